import { type Candidate, evaluate, isBetter } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { ANNEALING, GUIDE, SEARCH } from "../tuning.ts";
import type { Budget } from "./budget.ts";
import { copyFloats, copySolution, kernel, loadInstance, readSolution } from "./kernel.ts";
import type { Random } from "./random.ts";
import { scaleOf, sizeOf } from "./scale.ts";

/** What the Lagrangian relaxation makes one more admission cost, by cell, and one more transfer in the budget worth. */
export interface ShadowPrices {
  admission: Float64Array;
  budgetPrice: number;
}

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
  const { transferShare, edgeShare, firstPrice, surcharge, prices } = parameters;
  const { unitDay, bedDay } = scaleOf(instance);
  const mustSave = parameters.squeeze ? unitDay / 10 : -Infinity;
  const loaded = loadInstance(instance, random);
  const best = copySolution(start.solution);
  const chain = kernel.newChain(
    loaded,
    best,
    start.shortage > 0,
    transferShare,
    edgeShare,
    firstPrice * bedDay,
    surcharge,
    mustSave,
  );
  if (prices) kernel.guideChain(chain, copyFloats(prices.admission), tollOf(prices, unitDay, random));

  const floor = parameters.leastPrice * bedDay;
  const effort = budget.movesLeft / sizeOf(instance);
  const heat = Math.min(parameters.heat, ANNEALING.leastHeat + effort / ANNEALING.effortForFullHeat);
  const batch = Math.max(200, 2 * instance.load.length);
  for (let used = 0; used < 1; ) {
    const progress = Math.min(1, 1 - heat + (heat * used) / (1 - ANNEALING.settling));
    const quench = Math.min(1, (1 - used) / ANNEALING.settling);
    const guideWeight = GUIDE.weight * Math.max(0, 1 - used / GUIDE.fadesBy);
    kernel.runChain(chain, batch, unitDay * between(ANNEALING.temperature, progress) * quench, guideWeight);
    budget.spend(batch);
    const before = used;
    used = budget.used;
    const rise = Math.min(1, Math.max(ANNEALING.slowestRise, ANNEALING.penaltyRange * (used - before)));
    if (progress < 1) kernel.adjustPrices(chain, rise, between(ANNEALING.timeShort, progress), floor);
    else kernel.adjustPrices(chain, 1, 0, floor);
  }

  const passed = evaluate(instance, readSolution(best));
  if (!kernel.isShort(chain)) return passed;
  const repaired = evaluate(instance, readSolution(kernel.prune(loaded, kernel.repaired(chain))));
  return isBetter(repaired, passed) ? repaired : passed;
}

/**
 * The relaxation is indifferent to its own transfers, so a bonus tips the balance. With no budget to stop it, that may
 * fill the plan with needless transfers, so then only some coolings get it.
 */
function tollOf({ budgetPrice }: ShadowPrices, unitDay: number, random: Random): number {
  const hasBonus = budgetPrice > 0 || random.chance(GUIDE.bonusChance);
  return hasBonus ? budgetPrice - GUIDE.bonus * unitDay : 0;
}
