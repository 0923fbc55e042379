import type { Pricing } from "../bound/bed-prices.ts";
import { branchOnBeds } from "../bound/paths/branching.ts";
import { type Branch, type Pace, PathRelaxation } from "../bound/paths/path-relaxation.ts";
import type { Budget } from "../search/budget.ts";
import type { Desk } from "./desk.ts";

interface Climb {
  rounds: number;
  pace: Pace;
}

const FIRST_CLIMB: Climb = { rounds: 300, pace: [0.06, 0.003] };
const LONG_CLIMB: Climb = { rounds: 1200, pace: [0.015, 0.001] };
/** With fewer rounds than this, HiGHS on each hospital does better. */
const FEWEST_ROUNDS = 150;
/** The rest of a climb's budget goes to its proof. */
const CLIMBING_SHARE = 0.6;
const MOST_BEDS = 5000;
/** Branching is not begun from further behind the known bound than this share of the gap. */
const MOST_BEHIND = 0.3;

/** A path knows nothing of shortage, nor of which wards need which; and without transfers HiGHS is exact. */
export function pathsSuit({ instance, board }: Desk): boolean {
  return (
    instance.network.budget > 0 &&
    board.best.shortage === 0 &&
    instance.wards.every(({ needs }) => needs.length === 0) &&
    instance.mostBeds.every((beds) => beds <= MOST_BEDS)
  );
}

/** For a large problem, where time is better spent on prices than on branches. Returns false if the budget is too small. */
export function boundByPaths(desk: Desk, pricing: Pricing, budget: Budget): boolean {
  const start = begin(desk, pricing, budget);
  if (start) climbAndProve(desk, start.paths, start.root, LONG_CLIMB, budget);
  return start !== undefined;
}

/** For a small problem. It gives up at once if HiGHS is already well ahead. */
export function branchByPaths(desk: Desk, pricing: Pricing, budget: Budget): void {
  const start = begin(desk, pricing, budget);
  const { best, bound } = desk.board;
  if (!start || bound - start.bound > MOST_BEHIND * (best.cost - bound)) return;
  for (const cost of branchOnBeds(
    start.paths,
    start.root,
    { least: Math.max(0, start.bound), most: best.cost },
    budget,
  )) {
    report(desk, cost);
    if (desk.board.isOptimal) return;
  }
}

function begin(
  desk: Desk,
  pricing: Pricing,
  budget: Budget,
): { paths: PathRelaxation; root: Branch; bound: number } | undefined {
  const paths = new PathRelaxation(desk.instance, desk.random);
  const root = paths.root(pricing, desk.board.best);
  if (FEWEST_ROUNDS * paths.workOfRound(root) > budget.movesLeft) return undefined;
  return { paths, root, bound: climbAndProve(desk, paths, root, FIRST_CLIMB, budget) };
}

function climbAndProve(
  desk: Desk,
  paths: PathRelaxation,
  root: Branch,
  { rounds, pace }: Climb,
  available: Budget,
): number {
  const work = (rounds * paths.workOfRound(root)) / CLIMBING_SHARE;
  // What is left after a climb is wasted unless it is enough for a longer one.
  const budget = available.part(1, available.movesLeft < 3 * work ? Infinity : work);
  let bound = -Infinity;
  if (budget.isSpent || desk.board.isOptimal) return bound;
  paths.climb(root, pace, budget.part(CLIMBING_SHARE));
  for (bound of paths.prove(root, budget)) report(desk, bound);
  return bound;
}

function report(desk: Desk, bound: number): void {
  desk.report({ kind: "bound", cost: Math.min(bound, desk.board.best.cost) });
}
