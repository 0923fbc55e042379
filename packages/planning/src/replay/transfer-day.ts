import type { Problem } from "@surgeplan/domain";
import { at, type Series } from "@surgeplan/forecasting/math";
import type { Route } from "../advice/routes.ts";
import type { DayDecisions } from "../policies/policy.ts";

export type DayOrder = DayDecisions["orders"][number];

/** One day as it turned out, by hospital, before any of its transfers. */
export interface Day {
  census: Series;
  arrivals: Series;
  /** The share of a day's arrivals who are in that day's census. */
  counted: Series;
  /** What is left of the limit on all transfers. */
  budget: number;
}

/** Carries out a day's orders, one patient at a time, on those who really arrive and within the limits. */
export class TransferDay {
  /** The orders that moved anyone, with how many. */
  readonly made: DayOrder[] = [];
  cost = 0;
  readonly #ids: string[];
  readonly #routes: Route[][];
  readonly #counted: Series;
  readonly #census: number[];
  readonly #sendable: number[];
  readonly #carried = new Map<Route, number>();
  #budget: number;

  constructor({ hospitals, transfers }: Problem, routes: Route[][], day: Day) {
    this.#ids = hospitals.map(({ id }) => id);
    this.#routes = routes;
    this.#counted = day.counted;
    this.#census = [...day.census];
    this.#sendable = day.arrivals.map((patients) =>
      Math.min(Math.floor(patients), transfers?.maxPerHospitalDay ?? patients),
    );
    this.#budget = day.budget;
  }

  census(hospital: number): number {
    return Math.max(0, Math.round(at(this.#census, hospital)));
  }

  /** Returns how many went. */
  send(order: DayOrder): number {
    const { patients, above = -Infinity, below = Infinity } = order;
    const from = this.#ids.indexOf(order.from);
    const to = this.#ids.indexOf(order.to);
    const route = this.#routes[from]?.find((one) => one.to === to);
    if (!route) return 0;
    const most = Math.min(patients, at(this.#sendable, from), this.#budget, this.#roomOn(route));
    let sent = 0;
    for (; sent < most && this.census(from) > above && this.census(to) < below; sent++) {
      this.#census[from] = at(this.#census, from) - at(this.#counted, from);
      this.#census[to] = at(this.#census, to) + at(this.#counted, to);
    }
    this.#sendable[from] = at(this.#sendable, from) - sent;
    this.#carried.set(route, (this.#carried.get(route) ?? 0) + sent);
    this.#budget -= sent;
    this.cost += sent * route.cost;
    if (sent > 0) this.made.push({ ...order, patients: sent });
    return sent;
  }

  /** Each hospital that is full sends its arrivals to whichever has most beds free. Returns the orders that did so. */
  divertToMostRoom(beds: Series): DayOrder[] {
    const before = this.made.length;
    const free = ({ to }: Route): number => at(beds, to) - this.census(to);
    for (const [from, id] of this.#ids.entries()) {
      for (let sent = 1; sent > 0; ) {
        const open = (this.#routes[from] ?? []).filter((route) => this.#roomOn(route) > 0);
        if (open.length === 0) break;
        const { to } = open.reduce((best, route) => (free(route) > free(best) ? route : best));
        sent = this.send({
          from: id,
          to: this.#ids[to] ?? "",
          patients: 1,
          above: at(beds, from),
          below: at(beds, to),
        });
      }
    }
    return this.made.slice(before);
  }

  #roomOn(route: Route): number {
    return route.maxPerDay - (this.#carried.get(route) ?? 0);
  }
}
