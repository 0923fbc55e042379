// A patient is worth moving when one fewer here saves more than one more there costs, and the transfer too.
import { at, type Series, total } from "@surgeplan/forecasting/math";
import { chanceAbove } from "../lookahead/futures.ts";
import type { HospitalPlan, Lookahead } from "../lookahead/look-ahead.ts";
import type { Route } from "../routes.ts";
import type { HospitalSituation, Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { laterCostOf } from "./patient-cost.ts";

export interface Order {
  /** `full`: the sender has no bed left. `early`: it has, but the move pays. `fixed`: an override asks for it. */
  kind: "fixed" | "full" | "early";
  from: number;
  to: number;
  patients: number;
  above: number;
  below: number;
  /** For each patient moved early, net of the transfer's own cost. */
  saving?: number;
}

/** Of one sender: the receivers that are weighed, and the most that it is told to try. */
const RECEIVERS_WEIGHED = 6;

interface Pair {
  from: number;
  route: Route;
  sender: HospitalPlan;
  receiver: HospitalPlan;
  /** After today, by today's census with the patient in it. */
  saves(census: number): number;
  costs(census: number): number;
}

const capacityToday = ({ capacity }: HospitalPlan): number => capacity[0]?.[0] ?? 0;
const middleToday = ({ hospital }: HospitalPlan): number => at(hospital.demand.middle, 0);

function chanceOver(plan: HospitalPlan, census: number, inflow = 0): number {
  return chanceAbove(census + 0.5, middleToday(plan) + inflow, plan.strain.futures[0]?.doubt[0] ?? 1);
}

/** A shorter stay at the receiver is no gain: the same patient is as ill wherever the bed is. */
function longerOf(one: Series, other: Series): Series {
  return total(other) > total(one) ? other : one;
}

/** The highest census, within its beds, to which the receiver can be filled at no more than `price` a patient. */
function fillable({ receiver, costs }: Pair, price: number): number {
  if (costs(1) > price) return 0;
  let least = 1;
  let most = capacityToday(receiver);
  while (least < most) {
    const census = Math.ceil((least + most) / 2);
    if (costs(census) <= price) least = census;
    else most = census - 1;
  }
  return most;
}

class OrderBook {
  readonly #situation: Situation;
  readonly #lookahead: Lookahead;
  readonly #tuning: Tuning;
  /** By hospital, the patients that the orders so far are expected to bring it today. */
  readonly #inflow: number[];
  readonly #ownCost: ((census: number) => number)[];

  constructor(situation: Situation, lookahead: Lookahead, tuning: Tuning) {
    this.#situation = situation;
    this.#lookahead = lookahead;
    this.#tuning = tuning;
    this.#inflow = lookahead.plans.map(() => 0);
    this.#ownCost = lookahead.plans.map((plan) => laterCostOf(plan, plan.hospital.demand.stay, tuning));
  }

  urgency(from: number): number {
    const plan = this.#lookahead.plans[from]!;
    return (
      this.#ownCost[from]!(middleToday(plan)) + this.#situation.prices.shortage * chanceOver(plan, capacityToday(plan))
    );
  }

  /** Best first: cheap to reach, cheap to fill, and likely to have a bed. */
  pairsFrom(from: number, patients: number): Pair[] {
    const { plans } = this.#lookahead;
    const sender = plans[from]!;
    const { stay } = sender.hospital.demand;
    const burden = (route: Route, costs: (census: number) => number): number => {
      const receiver = plans[route.to]!;
      const inflow = this.#inflow[route.to]! + patients / 2;
      const full = chanceOver(receiver, capacityToday(receiver) - 1, inflow);
      return route.cost + costs(middleToday(receiver) + inflow) + (full * this.#situation.prices.shortage) / 2;
    };
    const ranked = <Item>(items: Item[], rank: (item: Item) => number): Item[] =>
      items
        .map((item) => ({ item, rank: rank(item) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item);
    const open = sender.hospital.routes.filter(
      ({ to }) => plans[to]!.hospital.receives[0] && capacityToday(plans[to]!) > 0,
    );
    const pairs = ranked(open, (route) => burden(route, this.#ownCost[route.to]!))
      .slice(0, RECEIVERS_WEIGHED)
      .map((route): Pair => {
        const receiver = plans[route.to]!;
        const costs = laterCostOf(receiver, longerOf(stay, receiver.hospital.demand.stay), this.#tuning);
        return { from, route, sender, receiver, saves: this.#ownCost[from]!, costs };
      });
    return ranked(pairs, ({ route, costs }) => burden(route, costs));
  }

  /** First while a receiver keeps a margin of its own, then for as long as the move still pays. */
  whenFull(pairs: Pair[], patients: number): { comfortable: Order[]; last: Order[] } {
    const { prices } = this.#situation;
    const named = pairs.slice(0, this.#tuning.named);
    const order = (pair: Pair, price: number): Order => {
      const { from, route, sender } = pair;
      return { kind: "full", from, to: route.to, patients, above: capacityToday(sender), below: fillable(pair, price) };
    };
    const worth = ({ sender, saves, route }: Pair): number =>
      prices.shortage + saves(capacityToday(sender) + 1) - route.cost - this.#lookahead.budgetPrice;
    const last = pairs.slice(0, this.#tuning.last).map((pair) => order(pair, worth(pair)));
    const usual = Math.max(...named.map(({ costs, receiver }) => costs(middleToday(receiver))));
    const comfortable = named.map((pair) =>
      order(pair, Math.min(worth(pair), usual + this.#tuning.comfort * prices.bedDay)),
    );
    const [first] = [...comfortable, ...last];
    if (first) this.#expect(first, pairs[0]!);
    const repeats = (one: Order): boolean => comfortable.some(({ to, below }) => to === one.to && below >= one.below);
    return { comfortable, last: last.filter((one) => !repeats(one)) };
  }

  /** The two thresholds with the greatest expected saving, if that is worth anyone's attention. */
  early(pair: Pair, patients: number): Order | undefined {
    const { from, route, sender, receiver, saves, costs } = pair;
    const { earlyGain, earlyMin } = this.#tuning;
    const hurdle = (route.cost + this.#lookahead.budgetPrice) / earlyGain;
    const error = at(sender.hospital.demand.above, 0);
    const inflow = this.#inflow[route.to]!;
    const lowest = Math.max(0, Math.floor(Math.min(middleToday(sender) - 3 * error, capacityToday(sender) - 1)));
    const highest = Math.min(capacityToday(sender) - 1, middleToday(sender) + 3 * error);
    let best: Order | undefined;
    let mostGain = earlyMin * route.cost;
    for (let above = lowest; above <= highest; above += Math.ceil(error / 4)) {
      const below = fillable(pair, saves(above + 1) - hurdle);
      if (below === 0) continue;
      const chance = chanceOver(sender, above, this.#inflow[from]) * (1 - chanceOver(receiver, below - 1, inflow));
      const here = Math.max(above + 1 + error / 2, middleToday(sender));
      const there = Math.min(below, middleToday(receiver) + inflow + 1);
      const saving = saves(Math.min(here, capacityToday(sender))) - costs(there) - route.cost;
      const gain = chance * (saving + route.cost - hurdle);
      if (gain <= mostGain) continue;
      mostGain = gain;
      // The far price of a bed holds only for a few patients, and tomorrow can move more.
      const few = Math.min(patients, Math.ceil(error));
      best = { kind: "early", from, to: route.to, patients: few, above, below, saving };
    }
    if (best) this.#expect(best, pair);
    return best;
  }

  #expect({ from, to, patients, above, below }: Order, { sender, receiver }: Pair): void {
    let moved = 0;
    for (let patient = 0; patient < patients; patient++) {
      const room = 1 - chanceOver(receiver, below - 1 - patient, this.#inflow[to]);
      moved += room * chanceOver(sender, above + patient, this.#inflow[from]);
    }
    this.#inflow[to]! += moved;
    this.#inflow[from]! -= moved;
  }
}

function sentToday({ state, date }: Situation, from: string, to?: string): number {
  const made = state.transfers.filter((one) => one.date === date && one.from === from && one.to === (to ?? one.to));
  return total(made.map(({ patients }) => patients));
}

function fixedFrom({ settings, date }: Situation, id: string): { to: string; patients: number }[] {
  return (settings.rules.overrides ?? []).flatMap((one) =>
    one.kind === "transfer" && one.date === date && one.from === id ? [one] : [],
  );
}

export function mostToSend(situation: Situation, { id, demand, routes }: HospitalSituation): number {
  const limit = (situation.settings.rules.transfers?.maxPerHospitalDay ?? Infinity) - sentToday(situation, id);
  const wanted = Math.max(demand.mostArrivals, total(fixedFrom(situation, id).map(({ patients }) => patients)));
  return routes.length === 0 ? 0 : Math.max(0, Math.min(limit, situation.transfersLeft, wanted));
}

/** A transfer that an override fixes still goes only while the receiver has a bed. */
function fixedOrders(situation: Situation, { plans }: Lookahead): Order[] {
  return plans.flatMap(({ hospital }, from) =>
    fixedFrom(situation, hospital.id).flatMap((fixed): Order[] => {
      const to = plans.findIndex((plan) => plan.hospital.id === fixed.to);
      const receiver = plans[to];
      if (!receiver?.hospital.receives[0] || !hospital.routes.some((route) => route.to === to)) return [];
      const patients = Math.min(
        fixed.patients - sentToday(situation, hospital.id, fixed.to),
        mostToSend(situation, hospital),
      );
      return [{ kind: "fixed", from, to, patients, above: 0, below: capacityToday(receiver) }];
    }),
  );
}

/** Any of a route's orders may come true, so together they keep to its limit. The earlier ones have first claim. */
function withinRouteLimits(situation: Situation, orders: Order[]): Map<Order, number> {
  const { hospitals } = situation;
  const allowed = new Map<Order, number>();
  for (const shared of Map.groupBy(orders, ({ from, to }) => from * hospitals.length + to).values()) {
    const { from, to, kind } = shared[0]!;
    const limit = hospitals[from]!.routes.find((route) => route.to === to)!.maxPerDay;
    let left = limit - sentToday(situation, hospitals[from]!.id, hospitals[to]!.id);
    for (const [place, order] of shared.entries()) {
      const patients = kind === "fixed" && place > 0 ? 0 : Math.max(0, Math.min(order.patients, left));
      allowed.set(order, patients);
      left -= patients;
    }
  }
  return allowed;
}

/** Patients with no bed have the first claim on spare ones, and the hardest-pressed hospital goes first. */
export function standingOrders(situation: Situation, lookahead: Lookahead, tuning: Tuning): Order[] {
  const book = new OrderBook(situation, lookahead, tuning);
  const senders = situation.hospitals
    .map((hospital, from) => ({ from, patients: mostToSend(situation, hospital), urgency: book.urgency(from) }))
    .filter(({ patients }) => patients > 0)
    .sort((a, b) => b.urgency - a.urgency);
  const full = senders.map(({ from, patients }) => book.whenFull(book.pairsFrom(from, patients), patients));
  const early = senders.flatMap(({ from, patients }) => {
    const [pair] = book.pairsFrom(from, patients);
    return (pair && book.early(pair, patients)) ?? [];
  });
  const fixed = fixedOrders(situation, lookahead);
  const comfortable = full.flatMap((one) => one.comfortable);
  const last = full.flatMap((one) => one.last);
  const allowed = withinRouteLimits(situation, [...fixed, ...early, ...last, ...comfortable]);
  return [...fixed, ...comfortable, ...last, ...early]
    .map((order) => ({ ...order, patients: allowed.get(order) ?? 0 }))
    .filter(({ patients, below }) => patients > 0 && below > 0);
}
