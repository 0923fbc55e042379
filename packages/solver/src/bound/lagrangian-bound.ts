import { addStay } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import type { Budget } from "../search/budget.ts";
import { scaleOf, sizeOf } from "../search/scale.ts";
import { LAGRANGIAN } from "../tuning.ts";
import { Multipliers } from "./multipliers.ts";
import { TransferSubproblem } from "./transfer-subproblem.ts";
import { UnitPath } from "./unit-path.ts";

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
  const relaxation = new Relaxation(instance, shortage);
  const work = sizeOf(instance) / 8;
  const budget = available.part(1, rounds * work);
  const [first, last] = LAGRANGIAN.stepSizes;
  let best = relaxation.solve();
  while (!budget.isSpent) {
    relaxation.updateMultipliers(first * (last / first) ** budget.used);
    const next = relaxation.solve();
    if (next.bound > best.bound) best = next;
    budget.spend(work);
  }
  return best;
}

class Relaxation {
  private readonly instance: Instance;
  private readonly shortage: number;
  private readonly highestMultiplier: number;
  /** By cell, the multipliers of: load above capacity, load above the fair share, and beds above the free ones. */
  private readonly capacity: Multipliers;
  private readonly uneven: Multipliers;
  private readonly displaced: Multipliers;
  /** One multiplier, which caps the others: no bed is worth more than going without. */
  private readonly goingWithout: Multipliers;
  private readonly path: UnitPath;
  private readonly transfers: TransferSubproblem;
  private readonly beds: Float64Array;

  constructor(instance: Instance, shortage: number) {
    const cells = instance.load.length;
    const { bedDay } = scaleOf(instance);
    this.instance = instance;
    this.shortage = shortage;
    this.highestMultiplier = LAGRANGIAN.highestMultiplier * bedDay;
    this.capacity = new Multipliers(cells, bedDay, bedDay / 2);
    this.uneven = new Multipliers(cells, bedDay, 0);
    this.displaced = new Multipliers(cells, bedDay, 0);
    this.goingWithout = new Multipliers(1, bedDay, 4 * bedDay);
    this.path = new UnitPath(instance.days);
    this.transfers = new TransferSubproblem(instance);
    this.beds = new Float64Array(cells);
  }

  solve(): DualSolution {
    const { days, hospitals, units, load, fairLoad, maxOccupancy, fixedCost } = this.instance;
    const capacity = this.capacity.values;
    const uneven = this.uneven.values;
    const displaced = this.displaced.values;
    const bedPay = new Float64Array(load.length);
    const patient = capacity.map((price, cell) => price + uneven[cell]!);
    const admission = new Float64Array(load.length);
    const alone = new Float64Array(hospitals.length);
    let shortagePrice = 0;
    for (const [hospital, { stay, freeBeds }] of hospitals.entries()) {
      for (let day = 0, cell = hospital * days; day < days; day++, cell++) {
        const loadPrice = patient[cell]!;
        bedPay[cell] = maxOccupancy * capacity[cell]! - displaced[cell]!;
        alone[hospital]! +=
          loadPrice * load[cell]! - uneven[cell]! * fairLoad[cell]! - displaced[cell]! * freeBeds[day]!;
        for (let ago = Math.min(day, stay.length - 1); ago >= 0; ago--)
          admission[cell - ago]! += stay[ago]! * loadPrice;
        shortagePrice = Math.max(shortagePrice, capacity[cell]!);
      }
    }
    this.beds.fill(0);
    for (const unit of units) alone[unit.hospital]! += this.path.solve(unit, bedPay, this.beds);
    const shared = fixedCost + this.transfers.solve(admission) - shortagePrice * this.shortage;
    const bound = alone.reduce((sum, value) => sum + value, shared);
    return {
      bound,
      shortage: this.shortage,
      patient,
      admission,
      alone,
      budgetPrice: this.transfers.budgetPrice,
      shortagePrice,
    };
  }

  /** One subgradient step: raises each multiplier where the last solution broke its rule, and lowers it where there was room. */
  updateMultipliers(stepSize: number): void {
    const { instance, beds, shortage } = this;
    const { days, hospitals, maxOccupancy, fairLoad, unevenLoadCost } = instance;
    const load = instance.load.slice();
    for (const [cell, received] of this.transfers.received.entries()) {
      const net = received - this.transfers.sent[cell]!;
      if (net !== 0) addStay(instance, load, Math.floor(cell / days), cell % days, net);
    }
    const ceiling = shortage > 0 ? this.goingWithout.values[0]! : this.highestMultiplier;
    let lackAtCeiling = 0;
    for (const [hospital, { displacementCost, freeBeds }] of hospitals.entries()) {
      for (let day = 0, cell = hospital * days; day < days; day++, cell++) {
        const lack = load[cell]! - maxOccupancy * beds[cell]!;
        this.capacity.ascend(cell, lack, stepSize, ceiling);
        if (this.capacity.values[cell] === ceiling) lackAtCeiling += lack;
        if (unevenLoadCost > 0) this.uneven.ascend(cell, load[cell]! - fairLoad[cell]!, stepSize, unevenLoadCost);
        if (displacementCost > 0) this.displaced.ascend(cell, beds[cell]! - freeBeds[day]!, stepSize, displacementCost);
      }
    }
    this.goingWithout.ascend(0, lackAtCeiling - shortage, stepSize / 4, this.highestMultiplier);
  }
}
