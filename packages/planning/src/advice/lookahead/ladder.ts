// Dynamic programming over "how many of these units, in this order", for every case of demand at once.
import type { Series } from "@surgeplan/forecasting/math";
import type { Tuning } from "../tuning.ts";
import type { UnitChoice } from "../unit-choices.ts";
import type { News } from "./news.ts";
import type { Strain } from "./strain.ts";

/** One hospital's choice of beds, whatever order its units are put in. */
export interface BedProblem {
  days: number;
  /** The last day is taken to come this many times more. */
  lastDayRepeats: number;
  strain: Strain;
  /** By day, the beds that are open whatever is chosen. */
  forcedBeds: number[];
  /** The patients that this many beds may hold. */
  capacityOf(beds: number): number;
  wholeLevels: boolean;
  tuning: Tuning;
}

/** Today the first `used` units are open or as good as, and the others up to `held` are being prepared. */
export interface Rungs {
  used: number;
  held: number;
}

/** The cheapest way through one case. */
export interface Path {
  /** By day: the chosen units that are open, and the patients that all open beds may hold. */
  open: Set<UnitChoice>[];
  capacity: number[];
  /** Of the chosen units, from tomorrow on. */
  unitCost: number;
}

/** The first days that a morning decides, which it charges more fully than the rest. */
export interface NearDays {
  days: number;
  strain: Strain;
  /** By day and case. No unit is stood down if the patients of the day before would not fit in the rest. */
  census: readonly Series[];
}

/** By rung and case. */
type Costs = number[][];

/** Lowers each of `costs` to the matching one of `others` plus `extra`, where that is less. */
function lowerTo(costs: number[], others: Series, extra: number): void {
  for (let k = 0; k < costs.length; k++) if (others[k]! + extra < costs[k]!) costs[k] = others[k]! + extra;
}

/** Rung k of a ladder is its first k units. */
export class Ladder {
  readonly units: readonly UnitChoice[];
  readonly #problem: BedProblem;
  readonly #news: News | undefined;
  /** By day and rung: the cost of running it, and of climbing to it from the ground. */
  readonly #running: number[][] = [];
  readonly #climbing: number[][] = [];
  /** By rung, the cost of standing all of its units down. */
  readonly #leaving: number[];
  /** From this day on, any unit can be open whatever is done today. */
  readonly #unhurried: number;
  /** By day: the least cost from that day on, for one who is on each rung the day before. */
  readonly #onwards: Costs[] = [];

  /** With `news` the cases are its revisions, and one can turn into another. Without, each is known from tomorrow. */
  constructor(problem: BedProblem, units: readonly UnitChoice[], news?: News) {
    this.units = units;
    this.#problem = problem;
    this.#news = news;
    const { days, wholeLevels } = problem;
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
    this.#onwards[days] = this.#afterwards();
    this.#workBack(days - 1, this.#unhurried, 0);
  }

  /** A rung that splits a level is not, where levels open whole. */
  isAllowed(rung: number): boolean {
    return this.#running[0]![rung] !== Number.POSITIVE_INFINITY;
  }

  isReady(k: number, day: number, held: number): boolean {
    const { readyOn, readyOnIfLeft } = this.units[k]!;
    return day >= (k < held ? readyOn : readyOnIfLeft);
  }

  /** By rung, the patients that the beds may hold on `day` if the first `held` units are held today. */
  capacitiesOn(day: number, held: number): number[] {
    const { forcedBeds, capacityOf } = this.#problem;
    const chosen = ({ forced, beds }: UnitChoice, k: number): number =>
      this.isReady(k, day, held) && !forced[day] ? beds[day]! : 0;
    return this.#summed(chosen, forcedBeds[day]).map(capacityOf);
  }

  /** By today's rung and by case, the least cost from tomorrow on if the first `held` units are held today. */
  fromTomorrow(held: number): Costs {
    this.#workBack(this.#unhurried - 1, 1, held);
    return this.#onwards[1]!;
  }

  /** By case, after today's step. Each day's rung is chosen afresh, with `near` as the charge for the first days. */
  paths({ used, held }: Rungs, near: NearDays): Path[] {
    const tomorrow = this.fromTomorrow(held);
    const capacities = this.#running.map((_, day) => this.capacitiesOn(day, held));
    const seen = this.#running.map((_, day) => (day === 0 ? [] : this.#seenOn(day, held, near)));
    const openOn = (rung: number, day: number): Set<UnitChoice> =>
      new Set(this.units.slice(0, rung).filter((_, k) => this.isReady(k, day, held)));
    return tomorrow[used]!.map((_, one) => {
      const path = [used];
      let unitCost = 0;
      for (let day = 1; day < this.#problem.days; day++) {
        const from = path[day - 1]!;
        const through = (to: number): number => this.#moving(day, from, to) + seen[day]![to]![one]!;
        const fits = (to: number): boolean => to >= from || capacities[day]![to]! >= near.census[day - 1]![one]!;
        let best = from;
        for (let to = 0; to <= this.units.length; to++) if (fits(to) && through(to) < through(best)) best = to;
        path.push(best);
        unitCost += this.#moving(day, from, best) + this.#running[day]![best]!;
      }
      return { open: path.map(openOn), capacity: path.map((rung, day) => capacities[day]![rung]!), unitCost };
    });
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

  /** The surge goes on past the last day, so a unit that is open then need not have paid for its opening yet. */
  #afterwards(): Costs {
    const { days, lastDayRepeats, strain, tuning } = this.#problem;
    const worth = this.#summed(({ unit: { conversionCost, setupDays, unitDayCost, bedDayCost, beds } }) =>
      Math.min(conversionCost + setupDays * unitDayCost, tuning.salvageDays * (unitDayCost + bedDayCost * beds)),
    );
    const nothing = worth.map(() => strain.costs(0, 0).map(() => 0));
    const lastDay = lastDayRepeats > 0 ? this.#from(days - 1, this.units.length, strain, nothing) : nothing;
    return lastDay.map((costs, rung) => costs.map((cost) => lastDayRepeats * cost - worth[rung]!));
  }

  #moving(day: number, from: number, to: number): number {
    const climbing = this.#climbing[day]!;
    return to > from ? climbing[to]! - climbing[from]! : this.#leaving[from]! - this.#leaving[to]!;
  }

  /** By the rung of the day before, the least cost from `day` on. Moves add up, so a pass each way finds the best. */
  #bestMoves(day: number, from: Costs): Costs {
    const least = from.map((costs) => costs.slice());
    for (let k = 1; k < least.length; k++) lowerTo(least[k]!, least[k - 1]!, this.#moving(day, k, k - 1));
    for (let k = least.length - 2; k >= 0; k--) lowerTo(least[k]!, least[k + 1]!, this.#moving(day, k, k + 1));
    return least;
  }

  /** By the rung of `day`, its own cost and `later`. */
  #from(day: number, held: number, strain: Strain, later: Costs): Costs {
    const running = this.#running[day]!;
    return this.capacitiesOn(day, held).map((capacity, rung) =>
      strain.costs(day, capacity).map((cost, one) => cost + running[rung]! + later[rung]![one]!),
    );
  }

  #workBack(lastDay: number, firstDay: number, held: number): void {
    for (let day = lastDay; day >= firstDay; day--) {
      const from = this.#from(day, held, this.#problem.strain, this.#onwards[day + 1]!);
      this.#onwards[day] = this.#bestMoves(day, from).map((costs) => this.#news?.before(day, costs) ?? costs);
    }
  }

  /** By the rung of `first`, the least cost from that day on as the morning that decides it will see it. */
  #seenOn(first: number, held: number, { strain, days }: NearDays): Costs {
    const end = Math.min(this.#problem.days, first + days);
    let later = this.#onwards[end]!;
    for (let day = end - 1; day > first; day--) later = this.#bestMoves(day, this.#from(day, held, strain, later));
    return this.#from(first, held, strain, later);
  }
}
