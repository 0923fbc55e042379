// Dynamic programming over "how many of these units, in this order", for each future, with one decision for today.
import type { Tuning } from "../tuning.ts";
import type { UnitChoice } from "../unit-choices.ts";
import type { Strain } from "./strain.ts";

/** One hospital's choice of beds, whatever order its units are put in. */
export interface BedProblem {
  days: number;
  strain: Strain;
  /** By day, the beds that are open whatever is chosen. */
  forcedBeds: number[];
  /** The patients that this many beds may hold. */
  capacityOf(beds: number): number;
  /** No unit is stood down if that leaves room for fewer patients than this. */
  inBeds: number;
  wholeLevels: boolean;
  tuning: Tuning;
}

/** Today the first `used` units are open or as good as, and the others up to `held` are being prepared. */
export interface Step {
  used: number;
  held: number;
  /** Expected, over all the days ahead. */
  cost: number;
}

/** A step's first alternatives may be worse and a later one better, as units differ in size. */
const PATIENCE = 2;

/** Rung k of a ladder is its first k units. */
export class Ladder {
  readonly units: readonly UnitChoice[];
  readonly #problem: BedProblem;
  readonly #rungs: number;
  /** By day and rung: the cost of running it, and of climbing to it from the ground. */
  readonly #running: number[][] = [];
  readonly #climbing: number[][] = [];
  /** By rung, the cost of standing all of its units down. */
  readonly #leaving: number[];
  /** From this day on, any unit can be open whatever is done today. */
  readonly #unhurried: number;
  /** By future, day and rung: the least cost from that day on, for one who is on that rung that day. */
  readonly #costs: number[][][];

  constructor(problem: BedProblem, units: readonly UnitChoice[]) {
    this.units = units;
    this.#problem = problem;
    this.#rungs = units.length + 1;
    const { days, strain, wholeLevels } = problem;
    for (let day = 0; day < days; day++) {
      const running = this.#summed(({ unit, beds, forced }) =>
        forced[day] ? 0 : unit.unitDayCost + unit.bedDayCost * beds[day]!,
      );
      if (wholeLevels) this.#barPartLevels(running);
      this.#running.push(running);
      this.#climbing.push(
        this.#summed(({ unit }) => unit.conversionCost + unit.unitDayCost * Math.min(unit.setupDays, day - 1)),
      );
    }
    this.#leaving = this.#summed(({ unit }) => unit.teardownDays * unit.unitDayCost);
    const waits = units.map(({ readyOn, readyOnIfLeft }) => (readyOn < readyOnIfLeft ? readyOnIfLeft : 1));
    this.#unhurried = Math.min(days, Math.max(1, ...waits));
    this.#costs = strain.futures.map(() => this.#running.map(() => []));
    this.#workBack(days - 1, this.#unhurried, 0);
  }

  /** The best step, searched for on either side of the units that are held already. */
  bestStep(): Step {
    const kept = this.units.findLastIndex(({ state }) => state.status !== "shut") + 1;
    let best = this.#bestHolding(kept);
    for (const direction of [-1, 1]) {
      let worse = 0;
      for (let held = kept + direction; held >= 0 && held < this.#rungs && worse < PATIENCE; held += direction) {
        if (this.#running[0]![held] === Number.POSITIVE_INFINITY) continue;
        const step = this.#bestHolding(held);
        if (step.cost < best.cost) best = step;
        worse = step === best ? 0 : worse + 1;
      }
    }
    return best;
  }

  /** By future, the rung on each day after taking this step. */
  paths({ used, held }: Step): number[][] {
    this.#workBack(this.#unhurried - 1, 1, held);
    return this.#costs.map((costs) => {
      const path = [used];
      for (let day = 1; day < this.#problem.days; day++) {
        const from = path[day - 1]!;
        const through = (to: number): number => this.#moving(day, from, to) + costs[day]![to]!;
        let best = from;
        for (let to = 0; to < this.#rungs; to++) if (through(to) < through(best)) best = to;
        path.push(best);
      }
      return path;
    });
  }

  /** By rung, the beds that are open on `day` if the first `held` units are held today. */
  bedsOn(day: number, held: number): number[] {
    const chosen = ({ forced, beds }: UnitChoice, k: number): number =>
      this.isReady(k, day, held) && !forced[day] ? beds[day]! : 0;
    return this.#summed(chosen, this.#problem.forcedBeds[day]);
  }

  isReady(k: number, day: number, held: number): boolean {
    const { readyOn, readyOnIfLeft } = this.units[k]!;
    return day >= (k < held ? readyOn : readyOnIfLeft);
  }

  #summed(value: (choice: UnitChoice, k: number) => number, ground = 0): number[] {
    const sums = [ground];
    for (let k = 0; k < this.units.length; k++) sums.push(sums[k]! + value(this.units[k]!, k));
    return sums;
  }

  #barPartLevels(running: number[]): void {
    const lastOfLevel = new Map(this.units.map(({ unit }, k) => [unit.level, k]));
    let needed = 0;
    for (const [k, { unit }] of this.units.entries()) {
      needed = Math.max(needed, unit.level > 0 ? lastOfLevel.get(unit.level)! : k);
      if (needed > k) running[k + 1] = Number.POSITIVE_INFINITY;
    }
  }

  #moving(day: number, from: number, to: number): number {
    const climbing = this.#climbing[day]!;
    return to > from ? climbing[to]! - climbing[from]! : this.#leaving[from]! - this.#leaving[to]!;
  }

  /** By the rung of the day before, the least cost from `day` on. Moves add up, so a pass each way finds the best. */
  #onwards(future: number, day: number): number[] {
    if (day === this.#problem.days) return this.#leaving.map(() => 0);
    const least = this.#costs[future]![day]!.slice();
    const climbing = this.#climbing[day]!;
    const leaving = this.#leaving;
    for (let k = 1; k < least.length; k++) {
      const down = least[k - 1]! + leaving[k]! - leaving[k - 1]!;
      if (down < least[k]!) least[k] = down;
    }
    for (let k = least.length - 2; k >= 0; k--) {
      const up = least[k + 1]! + climbing[k + 1]! - climbing[k]!;
      if (up < least[k]!) least[k] = up;
    }
    return least;
  }

  #workBack(lastDay: number, firstDay: number, held: number): void {
    const { strain, capacityOf } = this.#problem;
    for (let day = lastDay; day >= firstDay; day--) {
      const capacities = this.bedsOn(day, held).map(capacityOf);
      const running = this.#running[day]!;
      for (let future = 0; future < this.#costs.length; future++) {
        const costs = this.#onwards(future, day + 1);
        for (let k = 0; k < costs.length; k++) costs[k]! += running[k]!;
        strain.addCosts(future, day, capacities, costs);
        this.#costs[future]![day] = costs;
      }
    }
  }

  #bestHolding(held: number): Step {
    this.#workBack(this.#unhurried - 1, 1, held);
    const onwards = this.#costs.map((_, future) => this.#onwards(future, 1));
    const beds = this.bedsOn(0, held);
    const best = { used: held, held, cost: Number.POSITIVE_INFINITY };
    for (let used = held; used >= 0; used--) {
      const later = onwards.reduce((sum, costs) => sum + costs[used]!, 0) / onwards.length;
      const cost = this.#costToday(used, held, this.#problem.capacityOf(beds[used]!)) + later;
      if (cost <= best.cost) Object.assign(best, { used, cost });
      // An open unit is not stood down in order to be prepared.
      if (this.units[used - 1]?.state.status === "open") break;
    }
    return best;
  }

  #costToday(used: number, held: number, capacity: number): number {
    const { strain, inBeds, tuning } = this.#problem;
    if (this.#running[0]![used] === Number.POSITIVE_INFINITY) return Number.POSITIVE_INFINITY;
    const strained = [0];
    strain.addCosts(0, 0, [capacity], strained);
    let cost = strained[0]!;
    for (const [k, { unit, state, forced, beds, readyOn }] of this.units.entries()) {
      if (forced[0] === "open") continue;
      const open = state.status === "open" && readyOn === 0;
      if (k < held) cost += unit.unitDayCost;
      if (k < used) cost += unit.bedDayCost * beds[0]! + (open ? 0 : unit.conversionCost);
      if (k < held && state.status === "shut" && state.days === 1) cost += tuning.reversal * unit.unitDayCost;
      if (k < held) continue;
      if (open && capacity < inBeds) return Number.POSITIVE_INFINITY;
      if (open) cost += unit.teardownDays * unit.unitDayCost;
      const begun = state.status === "preparing" ? readyOn > 0 : state.days === 1 && open;
      if (begun) cost += tuning.reversal * unit.unitDayCost;
    }
    return cost;
  }
}
