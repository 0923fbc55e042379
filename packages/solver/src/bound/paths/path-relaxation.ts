import { type Candidate, loadAfter } from "../../model/evaluate.ts";
import type { Instance } from "../../model/instance.ts";
import type { Budget } from "../../search/budget.ts";
import type { Random } from "../../search/random.ts";
import { scaleOf, sizeOf } from "../../search/scale.ts";
import type { Pricing } from "../bed-prices.ts";
import { TransferMarket } from "../transfer-market.ts";
import { CheapestPath, Scratch, type Terms } from "./cheapest-path.ts";
import { PricedSite } from "./priced-site.ts";
import { type Fence, layStages } from "./stages.ts";

/** The plans within some fences, and what has been learnt about them. Arrays are by hospital. */
export interface Branch {
  fences: Fence[];
  prices: Terms[];
  /** By day: the change in load that recent paths have kept near. */
  near: Float64Array[];
}

/** In typical bed-days: how far a price moves in the first round and in the last. */
export type Pace = readonly [number, number];

/** In typical wards: the gap between points in a trial, in the first proof, and in the finest. */
const GAP = { trial: 1 / 12, first: 1 / 5, finest: 1 / 1000 };
const REFINEMENT = 3;
const ROUNDS_A_LAYOUT = 12;
const NEAR_MEMORY = 0.03;
/** In moves. It keeps a proof's tables to about 100 MB. */
const MOST_WORK_A_DAY = 6e5;

/**
 * A Lagrangian relaxation by hospital, for plans with no shortage. Each hospital is a cheapest path over days, whose
 * state is its open beds and the load that transfers have added. Unlike the linear relaxation, it has to open whole wards.
 */
export class PathRelaxation {
  readonly sites: PricedSite[];
  private readonly instance: Instance;
  private readonly market: TransferMarket;
  private readonly random: Random;
  private readonly scratch = new Scratch();
  private readonly bedDay: number;
  private readonly workBesidePaths: number;

  constructor(instance: Instance, random: Random) {
    this.instance = instance;
    this.sites = instance.sites.map((_, site) => new PricedSite(instance, site));
    this.market = new TransferMarket(instance);
    this.random = random;
    this.bedDay = scaleOf(instance).bedDay;
    this.workBesidePaths = sizeOf(instance) / 8 + 3 * instance.load.length;
  }

  /** All plans, starting from the linear relaxation's prices and the best plan's loads. */
  root({ patient }: Pricing, { solution }: Candidate): Branch {
    const { days, load } = this.instance;
    const change = loadAfter(this.instance, solution.transfers).map((after, cell) => after - load[cell]!);
    return {
      fences: [],
      prices: this.sites.map((site) => site.firstPrices(patient, this.bedDay)),
      near: this.sites.map(({ site }) => change.slice(site * days, (site + 1) * days)),
    };
  }

  workOfRound(branch: Branch): number {
    return this.sites.reduce((sum, site) => sum + this.trialPath(site, branch).work, this.workBesidePaths);
  }

  /** Improves the branch's prices by quick trials, which prove nothing. Returns each round's rungs, by hospital and day. */
  climb(branch: Branch, [first, last]: Pace, budget: Budget): Int32Array[][] {
    const rounds: Int32Array[][] = [];
    let paths: CheapestPath[] = [];
    while (!budget.isSpent) {
      if (rounds.length % ROUNDS_A_LAYOUT === 0) paths = this.sites.map((site) => this.trialPath(site, branch));
      const pace = this.bedDay * first * (last / first) ** budget.used;
      const rungs: Int32Array[] = [];
      this.solveWardsAndMarket(branch.prices);
      budget.spend(paths.reduce((sum, { work }) => sum + work, this.workBesidePaths));
      for (const [i, site] of this.sites.entries()) {
        const [prices, near] = [branch.prices[i]!, branch.near[i]!];
        const path = paths[i]!.follow(prices, site.used, this.scratch, this.random);
        if (!path) return rounds;
        rungs.push(path);
        site.adjust(prices, this.market, pace);
        for (let day = 0; day < near.length; day++) near[day]! += NEAR_MEMORY * (site.used.load[day]! - near[day]!);
      }
      rounds.push(rungs);
    }
    return rounds;
  }

  /** Bounds on the branch at its present prices, rising as the grids get finer wherever that is cheapest. */
  *prove({ fences, prices }: Branch, budget: Budget): Generator<number> {
    const shared = this.solveWardsAndMarket(prices);
    const proofs = this.sites.map((site) => ({ site, gap: GAP.first, work: 0, bound: -Infinity }));
    const promise = ({ site, gap, work }: (typeof proofs)[number]): number => (gap * site.ladder.typicalSize) / work;
    for (let open = proofs; open.length > 0 && !budget.isSpent; ) {
      const proof = open.reduce((best, next) => (promise(next) > promise(best) ? next : best));
      const { ladder, site } = proof.site;
      const path = new CheapestPath(ladder, layStages(proof.site, fences, proof.gap * ladder.typicalSize));
      proof.bound = Math.max(proof.bound, path.leastCost(prices[site]!, this.scratch, budget));
      proof.work = path.work;
      proof.gap /= REFINEMENT;
      budget.spend(path.work);
      if (proofs.every(({ bound }) => bound > -Infinity)) yield proofs.reduce((sum, { bound }) => sum + bound, shared);
      const mostWork = Math.min(budget.workLeft, MOST_WORK_A_DAY * this.instance.days);
      open = open.filter(({ gap, work }) => gap >= GAP.finest && REFINEMENT * work <= mostWork);
    }
  }

  private trialPath(site: PricedSite, { fences, near }: Branch): CheapestPath {
    const { ladder } = site;
    return new CheapestPath(ladder, layStages(site, fences, GAP.trial * ladder.typicalSize, near[site.site]));
  }

  private solveWardsAndMarket(prices: Terms[]): number {
    const { load, fixedCost } = this.instance;
    const [price, saving] = [new Float64Array(load.length), new Float64Array(load.length)];
    let total = fixedCost;
    for (const [i, site] of this.sites.entries()) {
      total += site.solveWards(prices[i]!);
      site.quote(prices[i]!, price, saving);
    }
    return total + this.market.solve(price, saving);
  }
}
