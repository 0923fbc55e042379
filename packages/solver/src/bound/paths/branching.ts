import type { Budget } from "../../search/budget.ts";
import { BRANCHING } from "../../tuning.ts";
import type { Branch, PathRelaxation } from "./path-relaxation.ts";

/** One hospital's rung on one day: at most `rung`, or above it. */
interface Split {
  hospital: number;
  day: number;
  rung: number;
  /** The bed-days by which the paths on its two sides differ, weighted by how evenly it parts them. */
  disagreement: number;
}

/** A bound that is known already, and the cost of the best plan. */
interface Range {
  least: number;
  most: number;
}

interface Leaf {
  branch: Branch;
  bound: number;
  /** The best for each hospital whose paths disagree. */
  splits: Split[];
}

/**
 * Branch and bound, lowest leaf first, yielding the bound as it rises. It splits on a hospital's open beds, whichever
 * units hold them, so like units cannot stand in for each other as they do when HiGHS splits on one unit's day.
 */
export function* branchOnBeds(paths: PathRelaxation, root: Branch, range: Range, budget: Budget): Generator<number> {
  const work = paths.workOfRound(root);
  const grow = (branch: Branch, inherited: number): Leaf => {
    const rounds = paths
      .ascend(branch, BRANCHING.stepSizes, budget.part(1, BRANCHING.rounds * work))
      .slice(-BRANCHING.roundsSeen);
    const proven = Math.max(inherited, ...paths.prove(branch, budget.part(1, BRANCHING.proofRounds * work)));
    const bound = Math.min(range.most, proven);
    const splits = paths.hospitals.flatMap(({ hospital, ladder }) =>
      bestSplit(
        hospital,
        ladder.step,
        rounds.map((rungs) => rungs[hospital]!),
      ),
    );
    return { branch, bound, splits };
  };
  // What splitting each hospital has gained for its disagreement. One that has not been split yet is tried first.
  const record = paths.hospitals.map(() => ({ gain: 1e-6, disagreement: 1e-9 }));
  const promise = ({ hospital, disagreement }: Split): number =>
    (disagreement * record[hospital]!.gain) / record[hospital]!.disagreement;

  const leaves = [grow(root, range.least)];
  while (leaves[0]!.splits.length > 0 && leaves[0]!.bound < range.most && !budget.isSpent) {
    const { branch, bound, splits } = leaves.shift()!;
    const split = splits.reduce((best, next) => (promise(next) > promise(best) ? next : best));
    const children = sidesOf(branch, split).map((side) => grow(side, bound));
    record[split.hospital]!.gain += worthOf(children, bound);
    record[split.hospital]!.disagreement += split.disagreement;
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

function sidesOf(branch: Branch, { hospital, day, rung }: Split): Branch[] {
  return [
    { hospital, day, lowest: 0, highest: rung },
    { hospital, day, lowest: rung + 1, highest: Infinity },
  ].map((limit) => ({ ...structuredClone(branch), limits: [...branch.limits, limit] }));
}

/** `trials` are one hospital's recent paths, as rungs by day. There is no split if they all agree. */
function bestSplit(hospital: number, step: number, trials: Int32Array[]): Split[] {
  const days = trials[0]?.length ?? 0;
  const mean = new Float64Array(days).map(
    (_, day) => trials.reduce((sum, rungs) => sum + rungs[day]!, 0) / trials.length,
  );
  let best: Split[] = [];
  for (const [day, usual] of mean.entries()) {
    const rung = Math.floor(usual);
    const above = trials.filter((rungs) => rungs[day]! > rung);
    let disagreement = 0;
    for (let other = 0; other < days; other++) {
      disagreement += step * Math.abs(above.reduce((sum, rungs) => sum + rungs[other]! - mean[other]!, 0));
    }
    if (disagreement > (best[0]?.disagreement ?? 0)) best = [{ hospital, day, rung, disagreement }];
  }
  return best;
}
