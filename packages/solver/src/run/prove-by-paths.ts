import type { Pricing } from "../bound/bed-prices.ts";
import { branchOnBeds } from "../bound/paths/branching.ts";
import { type Branch, type Pace, PathRelaxation } from "../bound/paths/path-relaxation.ts";
import type { Budget } from "../search/budget.ts";
import type { Desk } from "./desk.ts";

/** More rounds, or a faster pace, prove no more: the prices come to favour paths that the trials do not look at. */
const ROUNDS = 300;
const PACE: Pace = [0.04, 0.002];
/** With fewer rounds than this, the time is left to HiGHS. */
const FEWEST_ROUNDS = 150;
/** The rest of the budget goes to the proof. */
const CLIMBING_SHARE = 0.6;
const MOST_BEDS = 5000;
/** Branching is not begun from further behind the known bound than this share of the gap. */
const MOST_BEHIND = 0.3;

interface Proof {
  paths: PathRelaxation;
  root: Branch;
  bound: number;
}

/** A path knows nothing of shortage, nor of which wards need which; and without transfers HiGHS is exact. */
export function pathsSuit({ instance, board }: Desk): boolean {
  return (
    instance.network.budget > 0 &&
    board.best.shortage === 0 &&
    instance.wards.every(({ needs }) => needs.length === 0) &&
    instance.mostBeds.every((beds) => beds <= MOST_BEDS)
  );
}

/** Does nothing if the budget is too small. */
export function boundByPaths(desk: Desk, pricing: Pricing, available: Budget): Proof | undefined {
  const paths = new PathRelaxation(desk.instance, desk.random);
  const root = paths.root(pricing, desk.board.best);
  const round = paths.workOfRound(root);
  if (FEWEST_ROUNDS * round > available.movesLeft || desk.board.isOptimal) return undefined;
  const budget = available.part(1, (ROUNDS * round) / CLIMBING_SHARE);
  paths.climb(root, PACE, budget.part(CLIMBING_SHARE));
  let bound = 0;
  for (bound of paths.prove(root, budget)) report(desk, bound);
  return { paths, root, bound };
}

/** For a small problem. It gives up at once if HiGHS is already well ahead. */
export function branchByPaths(desk: Desk, pricing: Pricing, budget: Budget): void {
  const proof = boundByPaths(desk, pricing, budget);
  const { best, bound } = desk.board;
  if (!proof || bound - proof.bound > MOST_BEHIND * (best.cost - bound)) return;
  for (const cost of branchOnBeds(proof.paths, proof.root, { least: proof.bound, most: best.cost }, budget)) {
    report(desk, cost);
    if (desk.board.isOptimal) return;
  }
}

function report(desk: Desk, bound: number): void {
  desk.report({ kind: "bound", cost: Math.min(bound, desk.board.best.cost) });
}
