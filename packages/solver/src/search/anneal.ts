import type { Candidate } from "../model/evaluate.ts";
import { FREE, type Instance } from "../model/instance.ts";
import type { Budget } from "./budget.ts";
import type { Occupancy } from "./occupancy.ts";
import type { Random } from "./random.ts";
import { P } from "./tune.ts";
import { Walk } from "./walk.ts";

/** The size of a problem's costs, from which temperatures and prices are set. */
export interface Scale {
  wardDay: number;
  bedDay: number;
}

export function scaleOf({ wards, sites, days, network }: Instance): Scale {
  const mean = (values: Float64Array): number => values.reduce((sum, value) => sum + Math.abs(value), 0) / days;
  const priced = wards
    .filter(({ rule }) => rule.includes(FREE))
    .map(({ usableCost, reservedCost, conversionCost, beds, site }) => {
      const displacing = (sites[site]!.displacementCost * mean(beds)) / 2;
      const wardDay = mean(usableCost) + mean(reservedCost) + mean(conversionCost) / 10 + displacing;
      return { wardDay, bedDay: wardDay / Math.max(1, mean(beds)) };
    })
    .filter(({ wardDay }) => wardDay > 0);
  const fallback = network.routeCost.reduce((most, cost) => Math.max(most, cost), 0) || 1;
  const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1] ?? fallback;
  return { wardDay: median(priced.map(({ wardDay }) => wardDay)), bedDay: median(priced.map(({ bedDay }) => bedDay)) };
}

const between = (from: number, to: number, progress: number): number => from * (to / from) ** progress;

/** The share of the budget left for driving out the last shortages and settling. */
const SETTLING = 0.04;

/** One cooling, from `heat` (1 melts the plan completely) to frozen. The result is never worse than `start`. */
export function anneal(instance: Instance, start: Candidate, heat: number, random: Random, budget: Budget): Candidate {
  const scale = scaleOf(instance);
  const walk = new Walk(instance, start, random);
  const { occupancy } = walk;
  const floor = P.floor * scale.bedDay;
  occupancy.price.fill(floor * 8);
  occupancy.surcharge = P.surcharge;
  const batch = Math.max(200, 2 * occupancy.price.length);
  for (let used = 0; used < 1; ) {
    const progress = Math.min(1, 1 - heat + (heat * used) / (1 - SETTLING));
    walk.run(batch, scale.wardDay * between(P.hot, P.cold, progress) * (progress < 1 ? 1 : (1 - used) / SETTLING));
    budget.spend(batch);
    const step = budget.used - used;
    used += step;
    const rise = Math.min(1, Math.max(P.rise, P.rise * P.rounds * step));
    if (progress < 1) adjustPrices(occupancy, rise, between(P.shortHot, P.shortCold, progress), floor);
    else adjustPrices(occupancy, 1, 0, floor);
  }
  return walk.result();
}

/** Raises the price where beds are short and lowers it elsewhere, so that a cell is short `share` of the time. */
function adjustPrices(occupancy: Occupancy, rise: number, share: number, floor: number): void {
  const { price } = occupancy;
  const up = 1 + rise;
  const down = up ** (-share / (1 - share));
  for (let cell = 0; cell < price.length; cell++) {
    price[cell] = occupancy.isShort(cell)
      ? Math.min(price[cell]! * up, floor * 1e9)
      : Math.max(price[cell]! * down, floor);
  }
}
