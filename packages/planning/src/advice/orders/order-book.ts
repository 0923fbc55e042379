// A patient is worth moving when one fewer here saves more than one more there costs, and the transfer too.
import { at, total } from "@surgeplan/forecasting/math";
import { chanceAbove } from "../lookahead/errors.ts";
import type { HospitalPlan } from "../lookahead/look-ahead.ts";
import type { Prices } from "../prices.ts";
import type { Route } from "../routes.ts";
import type { Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import type { Order } from "./order.ts";

/** Of one sender's receivers: those weighed with care, and those that it is told to try. */
const RECEIVERS = { weighed: 6, named: 3 };

/** In standard errors of today's census: the most that it is taken to run high by, and the least that an order allows. */
const ORDER_SIZE = { surprise: 4, least: 2 };

type CostAt = (census: number) => number;

interface Pair {
  from: number;
  route: Route;
  sender: HospitalPlan;
  receiver: HospitalPlan;
  saves: CostAt;
  costs: CostAt;
}

function middleToday({ hospital }: HospitalPlan): number {
  return at(hospital.demand.middle, 0);
}

function sortedBy<Item>(items: readonly Item[], rank: (item: Item) => number): Item[] {
  const ranked = items.map((item) => ({ item, rank: rank(item) }));
  return ranked.sort((a, b) => a.rank - b.rank).map(({ item }) => item);
}

/** The days after today that a patient is expected to spend in a bed there, as far as the lookahead sees. */
function daysAhead({ hospital: { demand } }: HospitalPlan): number {
  return total(demand.stay.slice(1, demand.middle.length));
}

/** What a patient who stays `days` more days adds to a hospital's costs after today. */
function laterCost(plan: HospitalPlan, days: number): CostAt {
  return (census) => days * plan.patientDayCost(census);
}

/** The highest census, within its beds, to which the receiver can be filled at no more than `price` a patient. */
function fillable({ receiver, costs }: Pair, price: number): number {
  let least = 0;
  let most = receiver.capacity;
  while (least < most) {
    const census = Math.ceil((least + most) / 2);
    if (costs(census) <= price) least = census;
    else most = census - 1;
  }
  return least;
}

/** No more than the sender could at all well have past `above`, so that the number means something to its reader. */
function withinReason(patients: number, sender: HospitalPlan, above: number): number {
  const error = at(sender.hospital.demand.above, 0);
  const excess = middleToday(sender) + ORDER_SIZE.surprise * error - above;
  return Math.min(patients, Math.ceil(Math.max(excess, ORDER_SIZE.least * error)));
}

/** Writes orders one sender at a time, each allowing for the patients that the earlier ones are likely to move. */
export class OrderBook {
  readonly #plans: readonly HospitalPlan[];
  readonly #prices: Prices;
  readonly #budgetPrice: number;
  readonly #tuning: Tuning;
  readonly #ownCost: CostAt[];
  /** By hospital, the patients that the orders so far are expected to bring it today. */
  readonly #inflow: number[];

  constructor(situation: Situation, plans: readonly HospitalPlan[], tuning: Tuning) {
    this.#plans = plans;
    this.#prices = situation.prices;
    this.#budgetPrice = situation.budgetPrice;
    this.#tuning = tuning;
    this.#ownCost = plans.map((plan) => laterCost(plan, daysAhead(plan)));
    this.#inflow = plans.map(() => 0);
  }

  hardestPressedFirst(): number[] {
    return sortedBy([...this.#plans.keys()], (h) => {
      const plan = this.#plans[h]!;
      return -this.#ownCost[h]!(middleToday(plan)) - this.#prices.shortage * this.#chanceOver(h, plan.capacity);
    });
  }

  /** To each of the best receivers, for as long as the move still pays. */
  whenFull(from: number, most: number): Order[] {
    const sender = this.#plans[from]!;
    const above = sender.capacity;
    const patients = withinReason(most, sender, above);
    const pairs = this.#pairsFrom(from, patients).slice(0, RECEIVERS.named);
    return pairs.map((pair) => {
      const worth = this.#prices.shortage + pair.saves(above + 1) - pair.route.cost - this.#budgetPrice;
      return { kind: "full", from, to: pair.route.to, patients, above, below: fillable(pair, worth) };
    });
  }

  /** To the best receiver, at the two thresholds with the greatest expected gain, if that is worth anyone's attention. */
  early(from: number, most: number): Order | undefined {
    const [pair] = this.#pairsFrom(from, most);
    if (!pair) return undefined;
    const { route, sender, receiver, saves, costs } = pair;
    const hurdle = route.cost + this.#budgetPrice;
    const error = at(sender.hospital.demand.above, 0);
    const highest = Math.min(sender.capacity - 1, middleToday(sender) + 3 * error);
    const lowest = Math.max(0, Math.floor(Math.min(middleToday(sender) - 3 * error, highest)));
    let best: Order | undefined;
    let mostGain = this.#tuning.leastGain * route.cost;
    for (let above = lowest; above <= highest; above += Math.ceil(error / 4)) {
      const below = fillable(pair, saves(above + 1) - hurdle);
      const chance = this.#chanceOver(from, above) * (1 - this.#chanceOver(route.to, below - 1));
      const here = Math.min(sender.capacity, Math.max(above + 1 + error / 2, middleToday(sender)));
      const there = Math.min(below, middleToday(receiver) + this.#inflow[route.to]! + 1);
      const gain = chance * (saves(here) - costs(there) - hurdle);
      if (below === 0 || gain <= mostGain) continue;
      mostGain = gain;
      best = { kind: "early", from, to: route.to, patients: withinReason(most, sender, above), above, below };
    }
    if (best) this.#expect(best);
    return best;
  }

  /** Best first: cheap to reach, cheap to fill, and likely to have a bed. */
  #pairsFrom(from: number, patients: number): Pair[] {
    const sender = this.#plans[from]!;
    const burden = ({ to, cost }: Route, costs: CostAt): number => {
      const receiver = this.#plans[to]!;
      const full = this.#chanceOver(to, receiver.capacity - 1 - patients / 2);
      return (
        cost + costs(middleToday(receiver) + this.#inflow[to]! + patients / 2) + (full * this.#prices.shortage) / 2
      );
    };
    const open = sender.hospital.routes.filter(({ to }) => this.#plans[to]!.hospital.receives[0]);
    const likeliest = sortedBy(open, (route) => burden(route, this.#ownCost[route.to]!)).slice(0, RECEIVERS.weighed);
    const pairs = likeliest.map((route): Pair => {
      const receiver = this.#plans[route.to]!;
      // A shorter stay at the receiver is no gain: the same patient is as ill wherever the bed is.
      const costs = laterCost(receiver, Math.max(daysAhead(sender), daysAhead(receiver)));
      return { from, route, sender, receiver, saves: this.#ownCost[from]!, costs };
    });
    return sortedBy(pairs, ({ route, costs }) => burden(route, costs));
  }

  /** That a hospital has more than `census` patients today. */
  #chanceOver(hospital: number, census: number): number {
    const plan = this.#plans[hospital]!;
    return chanceAbove(census + 0.5, middleToday(plan) + this.#inflow[hospital]!, at(plan.hospital.demand.above, 0));
  }

  #expect({ from, to, patients, above, below }: Order): void {
    let moved = 0;
    for (let patient = 0; patient < patients; patient++) {
      moved += this.#chanceOver(from, above + patient) * (1 - this.#chanceOver(to, below - 1 - patient));
    }
    this.#inflow[to]! += moved;
    this.#inflow[from]! -= moved;
  }
}
