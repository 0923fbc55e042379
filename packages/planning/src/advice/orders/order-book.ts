// A patient is worth moving when one fewer here saves more than one more there costs, and the transfer too.
import { at, type Series, total } from "@surgeplan/forecasting/math";
import { chanceAbove } from "../lookahead/futures.ts";
import type { HospitalPlan } from "../lookahead/look-ahead.ts";
import { budgetPriceOf } from "../lookahead/relief.ts";
import type { Prices } from "../prices.ts";
import type { Route } from "../routes.ts";
import type { Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { capacityToday, type Order } from "./order.ts";
import { bedPrices, laterCostOf } from "./patient-cost.ts";

/** Of one sender's receivers: those weighed with care, those it is told to try, and those it tries first with a margin kept. */
const RECEIVERS = { weighed: 6, named: 3, withMargin: 2 };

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

/** A shorter stay at the receiver is no gain: the same patient is as ill wherever the bed is. */
function longerOf(one: Series, other: Series): Series {
  return total(other) > total(one) ? other : one;
}

/** The highest census, within its beds, to which the receiver can be filled at no more than `price` a patient. */
function fillable({ receiver, costs }: Pair, price: number): number {
  let least = 0;
  let most = capacityToday(receiver);
  while (least < most) {
    const census = Math.ceil((least + most) / 2);
    if (costs(census) <= price) least = census;
    else most = census - 1;
  }
  return least;
}

/** Writes orders one sender at a time, each allowing for the patients that the earlier ones are likely to move. */
export class OrderBook {
  readonly #plans: readonly HospitalPlan[];
  readonly #prices: Prices;
  readonly #budgetPrice: number;
  readonly #tuning: Tuning;
  readonly #bedPrices: number[][];
  readonly #ownCost: CostAt[];
  /** By hospital, the patients that the orders so far are expected to bring it today. */
  readonly #inflow: number[];

  constructor(situation: Situation, plans: readonly HospitalPlan[], tuning: Tuning) {
    this.#plans = plans;
    this.#prices = situation.prices;
    this.#budgetPrice = budgetPriceOf(situation, tuning);
    this.#tuning = tuning;
    this.#bedPrices = plans.map((plan) => bedPrices(plan, situation.prices));
    this.#ownCost = plans.map((plan, h) => laterCostOf(plan, this.#bedPrices[h]!, plan.hospital.demand.stay, tuning));
    this.#inflow = plans.map(() => 0);
  }

  hardestPressedFirst(): number[] {
    return sortedBy([...this.#plans.keys()], (h) => {
      const plan = this.#plans[h]!;
      return -this.#ownCost[h]!(middleToday(plan)) - this.#prices.shortage * this.#chanceOver(h, capacityToday(plan));
    });
  }

  /** First while a receiver keeps a margin of its own, then for as long as the move still pays. */
  whenFull(from: number, patients: number): { withMargin: Order[]; toTheLast: Order[] } {
    const pairs = this.#pairsFrom(from, patients).slice(0, RECEIVERS.named);
    const above = capacityToday(this.#plans[from]!);
    const order = (pair: Pair, most: number): Order => {
      const worth = this.#prices.shortage + pair.saves(above + 1) - pair.route.cost - this.#budgetPrice;
      return { kind: "full", from, to: pair.route.to, patients, above, below: fillable(pair, Math.min(most, worth)) };
    };
    const best = pairs.slice(0, RECEIVERS.withMargin);
    const usual = Math.max(...best.map(({ costs, receiver }) => costs(middleToday(receiver))));
    const withMargin = best
      .map((pair) => order(pair, usual + this.#tuning.comfort * this.#prices.bedDay))
      .filter(({ to, below }) => this.#chanceOver(to, below - 1) < this.#tuning.hopeless);
    if (withMargin[0]) this.#expect(withMargin[0]);
    return { withMargin, toTheLast: pairs.map((pair) => order(pair, Infinity)) };
  }

  /** To the best receiver, at the two thresholds with the greatest expected gain, if that is worth anyone's attention. */
  early(from: number, most: number): Order | undefined {
    const [pair] = this.#pairsFrom(from, most);
    if (!pair) return undefined;
    const { route, sender, receiver, saves, costs } = pair;
    const hurdle = route.cost + this.#budgetPrice;
    const error = at(sender.hospital.demand.above, 0);
    const highest = Math.min(capacityToday(sender) - 1, middleToday(sender) + 3 * error);
    const lowest = Math.max(0, Math.floor(Math.min(middleToday(sender) - 3 * error, highest)));
    // The prices hold for only a few patients, and tomorrow can move more.
    const patients = Math.min(most, Math.ceil(error));
    let best: Order | undefined;
    let mostGain = this.#tuning.leastGain * route.cost;
    for (let above = lowest; above <= highest; above += Math.ceil(error / 4)) {
      const below = fillable(pair, saves(above + 1) - hurdle);
      const chance = this.#chanceOver(from, above) * (1 - this.#chanceOver(route.to, below - 1));
      const here = Math.min(capacityToday(sender), Math.max(above + 1 + error / 2, middleToday(sender)));
      const there = Math.min(below, middleToday(receiver) + this.#inflow[route.to]! + 1);
      const gain = chance * (saves(here) - costs(there) - hurdle);
      if (below === 0 || gain <= mostGain) continue;
      mostGain = gain;
      best = { kind: "early", from, to: route.to, patients, above, below };
    }
    if (best) this.#expect(best);
    return best;
  }

  /** Best first: cheap to reach, cheap to fill, and likely to have a bed. */
  #pairsFrom(from: number, patients: number): Pair[] {
    const sender = this.#plans[from]!;
    const burden = ({ to, cost }: Route, costs: CostAt): number => {
      const receiver = this.#plans[to]!;
      const full = this.#chanceOver(to, capacityToday(receiver) - 1 - patients / 2);
      return (
        cost + costs(middleToday(receiver) + this.#inflow[to]! + patients / 2) + (full * this.#prices.shortage) / 2
      );
    };
    const open = sender.hospital.routes.filter(({ to }) => this.#plans[to]!.hospital.receives[0]);
    const likeliest = sortedBy(open, (route) => burden(route, this.#ownCost[route.to]!)).slice(0, RECEIVERS.weighed);
    const pairs = likeliest.map((route): Pair => {
      const receiver = this.#plans[route.to]!;
      const stay = longerOf(sender.hospital.demand.stay, receiver.hospital.demand.stay);
      const costs = laterCostOf(receiver, this.#bedPrices[route.to]!, stay, this.#tuning);
      return { from, route, sender, receiver, saves: this.#ownCost[from]!, costs };
    });
    return sortedBy(pairs, ({ route, costs }) => burden(route, costs));
  }

  /** That a hospital has more than `census` patients today. */
  #chanceOver(hospital: number, census: number): number {
    const plan = this.#plans[hospital]!;
    return chanceAbove(census + 0.5, middleToday(plan) + this.#inflow[hospital]!, plan.strain.futures[0]!.doubt[0]!);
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
