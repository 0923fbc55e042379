import { type Candidate, loadAfter } from "../../model/evaluate.ts";
import type { Instance } from "../../model/instance.ts";
import type { Budget } from "../../search/budget.ts";
import type { Random } from "../../search/random.ts";
import { scaleOf, sizeOf } from "../../search/scale.ts";
import { PATHS } from "../../tuning.ts";
import type { DualSolution } from "../lagrangian-bound.ts";
import { cheapestTransfers, type PricedTransfers } from "../transfer-subproblem.ts";
import { CheapestPath, Scratch, type Terms } from "./cheapest-path.ts";
import { RelaxedHospital } from "./relaxed-hospital.ts";
import { type BranchLimit, layStages } from "./stages.ts";

/** The plans within some limits, and what has been learnt about them. Arrays are by hospital. */
export interface Branch {
  limits: BranchLimit[];
  prices: Terms[];
  /** By day: the change in load that recent paths have kept near. */
  near: Float64Array[];
}

/** In typical bed-days: how far a price moves in the first round and in the last. */
export type StepSizes = readonly [number, number];

/**
 * A Lagrangian relaxation by hospital, for plans with no shortage. Each hospital is a cheapest path over days, whose
 * state is its open beds and the load that transfers have added. Unlike the linear relaxation, it has to open whole units.
 */
export class PathRelaxation {
  readonly hospitals: RelaxedHospital[];
  private readonly instance: Instance;
  private readonly random: Random;
  private readonly scratch = new Scratch();
  private readonly bedDay: number;
  private readonly workBesidePaths: number;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.hospitals = instance.hospitals.map((_, hospital) => new RelaxedHospital(instance, hospital));
    this.random = random;
    this.bedDay = scaleOf(instance).bedDay;
    this.workBesidePaths = sizeOf(instance) / 8 + 3 * instance.load.length;
  }

  /** All plans, starting from the linear relaxation's prices and the best plan's loads. */
  root({ patient }: DualSolution, { solution }: Candidate): Branch {
    const { days, load } = this.instance;
    const change = loadAfter(this.instance, solution.transfers).map((after, cell) => after - load[cell]!);
    return {
      limits: [],
      prices: this.hospitals.map((hospital) => hospital.firstPrices(patient, this.bedDay)),
      near: this.hospitals.map(({ hospital }) => change.slice(hospital * days, (hospital + 1) * days)),
    };
  }

  workOfRound(branch: Branch): number {
    return this.hospitals.reduce((sum, hospital) => sum + this.trialPath(hospital, branch).work, this.workBesidePaths);
  }

  /** Improves the branch's prices by quick trials, which prove nothing. Returns each round's rungs, by hospital and day. */
  ascend(branch: Branch, [first, last]: StepSizes, budget: Budget): Int32Array[][] {
    const rounds: Int32Array[][] = [];
    let paths: CheapestPath[] = [];
    while (!budget.isSpent) {
      if (rounds.length % PATHS.roundsALayout === 0)
        paths = this.hospitals.map((hospital) => this.trialPath(hospital, branch));
      const stepSize = this.bedDay * first * (last / first) ** budget.used;
      const rungs: Int32Array[] = [];
      const { transfers } = this.solveUnitsAndTransfers(branch.prices);
      budget.spend(paths.reduce((sum, { work }) => sum + work, this.workBesidePaths));
      for (const [i, hospital] of this.hospitals.entries()) {
        const prices = branch.prices[i]!;
        const near = branch.near[i]!;
        const path = paths[i]!.follow(prices, hospital.used, this.scratch, this.random);
        if (!path) return rounds;
        rungs.push(path);
        hospital.adjust(prices, transfers, stepSize);
        for (let day = 0; day < near.length; day++)
          near[day]! += PATHS.nearMemory * (hospital.used.load[day]! - near[day]!);
      }
      rounds.push(rungs);
    }
    return rounds;
  }

  /** Bounds on the branch at its present prices, rising as the grids get finer wherever that is cheapest. */
  *prove({ limits, prices }: Branch, budget: Budget): Generator<number> {
    const shared = this.solveUnitsAndTransfers(prices).value;
    const proofs = this.hospitals.map((hospital) => ({ hospital, gap: PATHS.gap.first, work: 0, bound: -Infinity }));
    const promise = ({ hospital, gap, work }: (typeof proofs)[number]): number =>
      (gap * hospital.ladder.typicalSize) / work;
    for (let open = proofs; open.length > 0 && !budget.isSpent; ) {
      const proof = open.reduce((best, next) => (promise(next) > promise(best) ? next : best));
      const { ladder, hospital } = proof.hospital;
      const path = new CheapestPath(ladder, layStages(proof.hospital, limits, proof.gap * ladder.typicalSize));
      proof.bound = Math.max(proof.bound, path.leastCost(prices[hospital]!, this.scratch, budget));
      proof.work = path.work;
      proof.gap /= PATHS.refinement;
      budget.spend(path.work);
      if (proofs.every(({ bound }) => bound > -Infinity)) yield proofs.reduce((sum, { bound }) => sum + bound, shared);
      const mostWork = Math.min(budget.workLeft, PATHS.mostWorkADay * this.instance.days);
      open = open.filter(({ gap, work }) => gap >= PATHS.gap.finest && PATHS.refinement * work <= mostWork);
    }
  }

  private trialPath(hospital: RelaxedHospital, { limits, near }: Branch): CheapestPath {
    const { ladder } = hospital;
    return new CheapestPath(
      ladder,
      layStages(hospital, limits, PATHS.gap.trial * ladder.typicalSize, near[hospital.hospital]),
    );
  }

  private solveUnitsAndTransfers(prices: Terms[]): { value: number; transfers: PricedTransfers } {
    const { load, fixedCost } = this.instance;
    const price = new Float64Array(load.length);
    const saving = new Float64Array(load.length);
    let total = fixedCost;
    for (const [i, hospital] of this.hospitals.entries()) {
      total += hospital.solveUnits(prices[i]!);
      hospital.quote(prices[i]!, price, saving);
    }
    const transfers = cheapestTransfers(this.instance, price, saving);
    return { value: total + transfers.value, transfers };
  }
}
