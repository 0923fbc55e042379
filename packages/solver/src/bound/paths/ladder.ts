import { type CompiledUnit, FREE, type Instance, OPEN } from "../../model/instance.ts";
import { PATHS } from "../../tuning.ts";

/**
 * A hospital's capacity as a ladder. Rung r is `r * step` beds in units that are free to open or shut, whichever units
 * those are. Opening one climbs by its size.
 */
export class Ladder {
  readonly step: number;
  /** The sizes that its units come in, in beds, smallest first. */
  readonly sizes: number[];
  /** By day: the beds that must be open. */
  readonly fixedBeds: Float64Array;
  /** By day and rung: the least that the path pays to be there, or Infinity where no units add up to it. */
  readonly rungCost: Float64Array[];
  /** At `size * days + day`: the least that opening a unit of that size costs, or Infinity where none can be. */
  readonly openingCost: Float64Array;
  /** The units, with those of their costs that the path does not pay, and by day their place in `sizes` or -1. */
  readonly units: { unit: CompiledUnit; size: Int32Array }[];

  constructor(instance: Instance, hospital: number) {
    const { days } = instance;
    const units = instance.hospitals[hospital]!.units.map((k) => instance.units[k]!);
    const chosenBeds = ({ beds, rule }: CompiledUnit): number[] =>
      Array.from(beds, (n, day) => (rule[day] === FREE ? n : 0));
    this.sizes = [...new Set(units.flatMap(chosenBeds))].filter((beds) => beds > 0).sort((a, b) => a - b);
    this.step = this.sizes.reduce(commonFactor, 0) || 1;
    const sizes = units.map((unit) => Int32Array.from(chosenBeds(unit), (beds) => this.sizes.indexOf(beds)));

    this.fixedBeds = new Float64Array(days);
    this.openingCost = new Float64Array(this.sizes.length * days).fill(Infinity);
    for (const [k, unit] of units.entries()) {
      for (const [day, size] of sizes[k]!.entries()) {
        if (unit.rule[day] === OPEN) this.fixedBeds[day]! += unit.beds[day]!;
        if (size < 0) continue;
        const cost = joinsWhileOpen(unit, day) ? 0 : unit.conversionCost[day]!;
        this.openingCost[size * days + day] = Math.min(this.openingCost[size * days + day]!, cost);
      }
    }
    this.rungCost = Array.from({ length: days }, (_, day) => {
      const { freeBeds, displacementCost } = instance.hospitals[hospital]!;
      const choices = units.filter((_, k) => sizes[k]![day]! >= 0);
      const displaced = (rung: number): number => Math.max(0, this.bedsAt(day, rung) - freeBeds[day]!);
      return this.cheapestSets(choices, day).map((cost, rung) => cost + displacementCost * displaced(rung));
    });
    this.units = units.map((unit, k) => ({ unit: this.remainderOf(unit, sizes[k]!), size: sizes[k]! }));
  }

  /** In beds. */
  get typicalSize(): number {
    return this.sizes[this.sizes.length >> 1] ?? 10;
  }

  bedsAt(day: number, rung: number): number {
    return this.fixedBeds[day]! + rung * this.step;
  }

  /** A knapsack for every rung. */
  private cheapestSets(units: CompiledUnit[], day: number): Float64Array {
    const top = units.reduce((rungs, { beds }) => rungs + beds[day]! / this.step, 0);
    const least = new Float64Array(top + 1).fill(Infinity, 1);
    for (const unit of units) {
      const rungs = unit.beds[day]! / this.step;
      const cost = pathShareOf(unit, day);
      for (let rung = top; rung >= rungs; rung--) least[rung] = Math.min(least[rung]!, least[rung - rungs]! + cost);
    }
    return least;
  }

  private remainderOf(unit: CompiledUnit, size: Int32Array): CompiledUnit {
    const days = size.length;
    const less = (costs: Float64Array, paid: (day: number) => number): Float64Array =>
      costs.map((cost, day) => (size[day]! < 0 ? cost : cost - paid(day)));
    return {
      ...unit,
      hospital: 0,
      usableCost: less(unit.usableCost, (day) => pathShareOf(unit, day)),
      conversionCost: less(unit.conversionCost, (day) => this.openingCost[size[day]! * days + day]!),
    };
  }
}

function pathShareOf({ usableCost, reservedCost }: CompiledUnit, day: number): number {
  return PATHS.costShare * (usableCost[day]! + reservedCost[day]!);
}

/** A unit can come onto the ladder with no conversion: when it stops being forced open, or its beds change. */
function joinsWhileOpen({ openAtStart, rule, beds }: CompiledUnit, day: number): boolean {
  return day === 0 ? openAtStart : rule[day - 1] === OPEN || beds[day - 1] !== beds[day];
}

function commonFactor(a: number, b: number): number {
  return b === 0 ? a : commonFactor(b, a % b);
}
