import type { DualSolution } from "../bound/lagrangian-bound.ts";
import { branchOnBeds } from "../bound/paths/branching.ts";
import { type Branch, PathRelaxation } from "../bound/paths/path-relaxation.ts";
import type { Budget } from "../search/budget.ts";
import { BRANCHING, PATHS } from "../tuning.ts";
import type { ThreadContext } from "./thread-context.ts";

interface Proof {
  paths: PathRelaxation;
  root: Branch;
  bound: number;
}

/** A path knows nothing of shortage, nor of which units need which; and without transfers HiGHS is exact. */
export function pathsSuit({ instance, incumbent }: ThreadContext): boolean {
  return (
    instance.network.budget > 0 &&
    incumbent.best.shortage === 0 &&
    instance.units.every(({ needs }) => needs.length === 0) &&
    instance.mostBeds.every((beds) => beds <= PATHS.mostBeds)
  );
}

/** Does nothing if the budget is too small. */
export function boundByPaths(context: ThreadContext, dual: DualSolution, available: Budget): Proof | undefined {
  const paths = new PathRelaxation(context.instance, context.random);
  const root = paths.root(dual, context.incumbent.best);
  const round = paths.workOfRound(root);
  if (PATHS.fewestRounds * round > available.movesLeft || context.incumbent.isOptimal) return undefined;
  const budget = available.part(1, (PATHS.rounds * round) / PATHS.ascentShare);
  paths.ascend(root, PATHS.stepSizes, budget.part(PATHS.ascentShare));
  let bound = 0;
  for (bound of paths.prove(root, budget)) report(context, bound);
  return { paths, root, bound };
}

/** For a small problem. It gives up at once if HiGHS is already well ahead. */
export function branchByPaths(context: ThreadContext, dual: DualSolution, budget: Budget): void {
  const proof = boundByPaths(context, dual, budget);
  const { best, bound } = context.incumbent;
  if (!proof || bound - proof.bound > BRANCHING.mostBehind * (best.cost - bound)) return;
  for (const cost of branchOnBeds(proof.paths, proof.root, { least: proof.bound, most: best.cost }, budget)) {
    report(context, cost);
    if (context.incumbent.isOptimal) return;
  }
}

function report(context: ThreadContext, bound: number): void {
  context.report({ kind: "bound", cost: Math.min(bound, context.incumbent.best.cost) });
}
