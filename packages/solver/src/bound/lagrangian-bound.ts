import type { Instance } from "../model/instance.ts";
import type { Budget } from "../search/budget.ts";
import { kernel, loadInstance, readFloats } from "../search/kernel.ts";
import { scaleOf, sizeOf } from "../search/scale.ts";
import { LAGRANGIAN } from "../tuning.ts";

/** A bound, and the Lagrange multipliers (prices) that prove it. */
export interface DualSolution {
  bound: number;
  /** It holds for plans with at most this. */
  shortage: number;
  /** By cell: what one more patient in a bed would cost, and one more admission. */
  patient: Float64Array;
  admission: Float64Array;
  /** By hospital: its share of the bound if it neither sent nor received. */
  alone: Float64Array;
  budgetPrice: number;
  shortagePrice: number;
}

/**
 * Lagrangian relaxation, for plans with at most `shortage`. With a multiplier on each cell's beds in place of the rule
 * that there be enough, each unit and the transfers can be solved alone. Any multipliers give a bound, so the
 * subgradient ascent can stop at any time.
 */
export function lagrangianBound(
  instance: Instance,
  shortage: number,
  available: Budget,
  rounds: number = LAGRANGIAN.rounds,
): DualSolution {
  const { bedDay } = scaleOf(instance);
  const relaxation = kernel.newRelaxation(
    loadInstance(instance),
    shortage,
    bedDay,
    LAGRANGIAN.highestMultiplier * bedDay,
  );
  const solve = (): number => instance.fixedCost + kernel.solveRelaxation(relaxation);
  const solution = (bound: number): DualSolution => ({
    bound,
    shortage,
    patient: readFloats(kernel.patientPrices(relaxation)),
    admission: readFloats(kernel.admissionPrices(relaxation)),
    alone: readFloats(kernel.boundsAlone(relaxation)),
    budgetPrice: kernel.budgetPrice(relaxation),
    shortagePrice: kernel.shortagePrice(relaxation),
  });
  const work = sizeOf(instance) / 8;
  const budget = available.part(1, rounds * work);
  const [first, last] = LAGRANGIAN.stepSizes;
  let best = solution(solve());
  while (!budget.isSpent) {
    kernel.ascend(relaxation, first * (last / first) ** budget.used);
    const bound = solve();
    if (bound > best.bound) best = solution(bound);
    budget.spend(work);
  }
  return best;
}
