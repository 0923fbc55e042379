import type { Budget } from "../../search/budget.ts";
import type { Branch, Pace, PathRelaxation } from "./path-relaxation.ts";

/** A branch starts from its parent's prices, so a few gentle rounds are enough. */
const ROUNDS = 50;
const PACE: Pace = [0.03, 0.004];
const PROOF_ROUNDS = 40;
/** A split is chosen from this many of the last rounds. */
const ROUNDS_SEEN = 40;

/** One hospital's rung on one day: at most `rung`, or above it. */
interface Split {
  site: number;
  day: number;
  rung: number;
  /** The bed-days by which the paths on its two sides differ, weighted by how evenly it parts them. */
  doubt: number;
}

/** A bound that is known already, and the cost of the best plan. */
interface Range {
  least: number;
  most: number;
}

interface Leaf {
  branch: Branch;
  bound: number;
  /** The best for each hospital that is in doubt. */
  splits: Split[];
}

/**
 * Branch and bound, lowest leaf first, yielding the bound as it rises. It splits on a hospital's open beds, whichever
 * wards hold them, so like wards cannot stand in for each other as they do when HiGHS splits on one ward's day.
 */
export function* branchOnBeds(paths: PathRelaxation, root: Branch, range: Range, budget: Budget): Generator<number> {
  const work = paths.workOfRound(root);
  const grow = (branch: Branch, inherited: number): Leaf => {
    const rounds = paths.climb(branch, PACE, budget.part(1, ROUNDS * work)).slice(-ROUNDS_SEEN);
    const proven = Math.max(inherited, ...paths.prove(branch, budget.part(1, PROOF_ROUNDS * work)));
    const bound = Math.min(range.most, proven);
    const splits = paths.sites.flatMap(({ site, ladder }) =>
      bestSplit(
        site,
        ladder.step,
        rounds.map((rungs) => rungs[site]!),
      ),
    );
    return { branch, bound, splits };
  };
  // What splitting each hospital has gained for its doubt. One that has not been split yet is tried first.
  const record = paths.sites.map(() => ({ gain: 1e-6, doubt: 1e-9 }));
  const promise = ({ site, doubt }: Split): number => (doubt * record[site]!.gain) / record[site]!.doubt;

  const leaves = [grow(root, range.least)];
  while (leaves[0]!.splits.length > 0 && leaves[0]!.bound < range.most && !budget.isSpent) {
    const { branch, bound, splits } = leaves.shift()!;
    const split = splits.reduce((best, next) => (promise(next) > promise(best) ? next : best));
    const children = sidesOf(branch, split).map((side) => grow(side, bound));
    record[split.site]!.gain += worthOf(children, bound);
    record[split.site]!.doubt += split.doubt;
    leaves.push(...children);
    leaves.sort((a, b) => a.bound - b.bound);
    yield leaves[0]!.bound;
  }
}

/** A split is worth little if only one side gains, so the better side counts for at most a few times the worse. */
function worthOf(children: Leaf[], before: number): number {
  const gains = children.map(({ bound }) => bound - before);
  const least = Math.min(...gains);
  return least + Math.min(Math.max(...gains), 4 * least + 1e-3 * Math.abs(before));
}

function sidesOf(branch: Branch, { site, day, rung }: Split): Branch[] {
  return [
    { site, day, lowest: 0, highest: rung },
    { site, day, lowest: rung + 1, highest: Infinity },
  ].map((fence) => ({ ...structuredClone(branch), fences: [...branch.fences, fence] }));
}

/** `trials` are one hospital's recent paths, as rungs by day. There is no split if they all agree. */
function bestSplit(site: number, step: number, trials: Int32Array[]): Split[] {
  const days = trials[0]?.length ?? 0;
  const mean = new Float64Array(days).map(
    (_, day) => trials.reduce((sum, rungs) => sum + rungs[day]!, 0) / trials.length,
  );
  let best: Split[] = [];
  for (const [day, usual] of mean.entries()) {
    const rung = Math.floor(usual);
    const above = trials.filter((rungs) => rungs[day]! > rung);
    let doubt = 0;
    for (let other = 0; other < days; other++) {
      doubt += step * Math.abs(above.reduce((sum, rungs) => sum + rungs[other]! - mean[other]!, 0));
    }
    if (doubt > (best[0]?.doubt ?? 0)) best = [{ site, day, rung, doubt }];
  }
  return best;
}
