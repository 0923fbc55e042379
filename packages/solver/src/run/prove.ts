import type { Highs } from "highs";
import { HospitalBounds } from "../bound/by-hospital.ts";
import { formulateCost, formulateShortage } from "../milp/formulate.ts";
import { pooledPrice } from "../milp/formulate-transfers.ts";
import { BOUND_ONLY, runHighs } from "../milp/run-highs.ts";
import { everythingOpen } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { subproblemOf } from "../model/subproblem.ts";
import type { Budget } from "../search/budget.ts";
import { sizeOf } from "../search/scale.ts";
import { EFFORT, MILP, SHARE, SIZE } from "../tuning.ts";
import { boundByPaths, branchByPaths, pathsSuit } from "./prove-by-paths.ts";
import type { ThreadContext } from "./thread-context.ts";

/** Raises the bound until the plan is proven or the budget is spent, by the cheapest means first. */
export async function prove(context: ThreadContext, load: () => Promise<Highs>, budget: Budget): Promise<void> {
  const { instance } = context;
  const size = sizeOf(instance);
  const highs = await load();
  const fits = transferColumns(instance) <= MILP.mostTransferColumns;
  if (!context.incumbent.hasLeastShortage && fits) proveShortage(context, highs, budget.part(SHARE.shortage));
  const dual = context.relax(budget.part(SHARE.lagrangian));
  if (instance.network.budget === 0 || size > SIZE.small || !fits) {
    if (pathsSuit(context)) boundByPaths(context, dual, budget);
    boundEachHospital(context, highs, new HospitalBounds(instance, dual, dual.shortage), budget);
  } else if (size > SIZE.tiny) {
    boundWhole(context, highs, budget, true);
  }
  if (fits && size <= SIZE.wholeMilp) boundWhole(context, highs, budget, false);
}

/** Whether a second thread can raise the bound, in a way that the first does not. */
export function canAssist(context: ThreadContext, budget: Budget): boolean {
  const size = sizeOf(context.instance);
  return size <= SIZE.small && budget.movesLeft >= EFFORT.assisting * size && pathsSuit(context);
}

export function assist(context: ThreadContext, budget: Budget): void {
  if (budget.isSpent || context.incumbent.isOptimal) return;
  const dual = context.relax(budget.part(SHARE.lagrangian));
  branchByPaths(context, dual, budget);
}

function transferColumns(instance: Instance): number {
  const { network, days, load } = instance;
  if (network.budget === 0) return 0;
  return pooledPrice(instance) === undefined ? network.routeLimit.filter(Boolean).length * days : load.length;
}

function proveShortage(context: ThreadContext, highs: Highs, budget: Budget): void {
  const start = everythingOpen(context.instance, context.incumbent.best.solution.transfers);
  const { programme, read } = formulateShortage(context.instance, start);
  const { bound } = runHighs(highs, programme, budget, {
    options: { mip_rel_gap: 0 },
    onBound: (shortage) => context.report({ kind: "shortageBound", shortage }),
    onSolution: (values) => context.offer(read(values)),
    shouldStop: () => context.incumbent.hasLeastShortage,
  });
  context.report({ kind: "shortageBound", shortage: bound });
}

function boundWhole(context: ThreadContext, highs: Highs, budget: Budget, fractionalTransfers: boolean): void {
  if (budget.isSpent || context.incumbent.isOptimal) return;
  const { solution, shortage } = context.incumbent.best;
  const { programme, read } = formulateCost(context.instance, solution, { shortage, fractionalTransfers });
  const { bound } = runHighs(highs, programme, budget, {
    options: BOUND_ONLY,
    onBound: (cost) => context.report({ kind: "bound", cost }),
    onSolution: fractionalTransfers ? undefined : (values) => context.offer(read(values)),
    shouldStop: () => context.incumbent.isOptimal,
  });
  context.report({ kind: "bound", cost: bound });
}

/** Small hospitals go first, so that the time that they do not need passes to the large ones. */
function boundEachHospital(context: ThreadContext, highs: Highs, bounds: HospitalBounds, budget: Budget): void {
  const { instance } = context;
  const weight = (hospital: number): number => 5 + instance.hospitals[hospital]!.units.length;
  let open = [...instance.hospitals.keys()].sort((a, b) => weight(a) - weight(b));
  while (open.length > 0 && !budget.isSpent && !context.incumbent.isOptimal) {
    let weightLeft = open.reduce((sum, hospital) => sum + weight(hospital), 0);
    const { seconds, work } = MILP.leastForHospital;
    const least = Math.max(seconds / budget.secondsLeft, work / budget.workLeft);
    open = open.filter((hospital) => {
      if (budget.isSpent) return true;
      const share = Math.min(1, Math.max(least, weight(hospital) / weightLeft));
      weightLeft -= weight(hospital);
      const { finished, usable } = bounds.raise(highs, hospital, context.incumbent.best, budget.part(share));
      context.report({ kind: "bound", cost: bounds.total });
      if (usable && instance.network.budget === 0) {
        context.offer(
          subproblemOf(instance, context.incumbent.best.solution, [hospital]).merge({ usable, transfers: new Map() }),
        );
      }
      return !finished;
    });
  }
}
