import type { Candidate } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { ANNEALING, GUIDE, SEARCH } from "../tuning.ts";
import type { Budget } from "./budget.ts";
import { Guide, type ShadowPrices } from "./guide.ts";
import { MetropolisChain } from "./metropolis-chain.ts";
import type { Occupancy } from "./occupancy.ts";
import type { Random } from "./random.ts";
import { scaleOf, sizeOf } from "./scale.ts";

/** The settings that no one choice suits every problem for. */
export interface AnnealingParameters {
  /** 1 melts the plan completely; less starts partway through the cooling. */
  heat: number;
  transferShare: number;
  edgeShare: number;
  /** The first price of a missing bed and the lowest, in typical bed-days' costs. */
  firstPrice: number;
  leastPrice: number;
  surcharge: number;
  /** Keep the units' cost below the best so far, so that a shortage has to be mended some other way. */
  squeeze: boolean;
  /** If given, they guide the transfers while the plan is hot. */
  prices?: ShadowPrices | undefined;
}

export const USUAL: AnnealingParameters = {
  heat: 1,
  transferShare: SEARCH.transferShare.usual,
  edgeShare: SEARCH.edgeShare.usual,
  firstPrice: SEARCH.firstPrice.usual,
  ...SEARCH.firm,
  squeeze: false,
};

function between([from, to]: readonly [number, number], progress: number): number {
  return from * (to / from) ** progress;
}

/** One cooling. The result is never worse than `start`. */
export function anneal(
  instance: Instance,
  start: Candidate,
  parameters: AnnealingParameters,
  random: Random,
  budget: Budget,
): Candidate {
  const { unitDay, bedDay } = scaleOf(instance);
  const mustSave = parameters.squeeze ? unitDay / 10 : undefined;
  const guide = parameters.prices && new Guide(instance, parameters.prices, GUIDE.bonus * unitDay);
  const chain = new MetropolisChain(instance, start, random, { ...parameters, mustSave, guide });
  const { occupancy } = chain;
  const floor = parameters.leastPrice * bedDay;
  occupancy.price.fill(parameters.firstPrice * bedDay);
  occupancy.surcharge = parameters.surcharge;
  const effort = budget.movesLeft / sizeOf(instance);
  const heat = Math.min(parameters.heat, ANNEALING.leastHeat + effort / ANNEALING.effortForFullHeat);
  const batch = Math.max(200, 2 * occupancy.price.length);
  for (let used = 0; used < 1; ) {
    const progress = Math.min(1, 1 - heat + (heat * used) / (1 - ANNEALING.settling));
    const quench = Math.min(1, (1 - used) / ANNEALING.settling);
    if (guide) guide.weight = GUIDE.weight * Math.max(0, 1 - used / GUIDE.fadesBy);
    chain.run(batch, unitDay * between(ANNEALING.temperature, progress) * quench);
    budget.spend(batch);
    const before = used;
    used = budget.used;
    const rise = Math.min(1, Math.max(ANNEALING.slowestRise, ANNEALING.penaltyRange * (used - before)));
    if (progress < 1) adjustPrices(occupancy, rise, between(ANNEALING.timeShort, progress), floor);
    else adjustPrices(occupancy, 1, 0, floor);
  }
  return chain.result();
}

/** Raises the price where beds are short and lowers it elsewhere, so that a cell is short `share` of the time. */
function adjustPrices(occupancy: Occupancy, rise: number, share: number, floor: number): void {
  const { price } = occupancy;
  const up = 1 + rise;
  const down = up ** (-share / (1 - share));
  for (let cell = 0; cell < price.length; cell++) {
    const adjusted = price[cell]! * (occupancy.isShort(cell) ? up : down);
    price[cell] = Math.min(Math.max(adjusted, floor), floor * 1e9);
  }
}
