import { FREE, type Instance, OPEN, type Ward } from "../../model/instance.ts";

/** The share of wards' daily costs that the path pays, knowing only their total beds. The wards' own paths pay the rest. */
export const PATH_SHARE = 0.7;

/**
 * A hospital's capacity as a ladder. Rung r is `r * step` beds in wards that are free to open or shut, whichever wards
 * those are. Opening one climbs by its size.
 */
export class Ladder {
  readonly step: number;
  /** The sizes that its wards come in, in beds, smallest first. */
  readonly sizes: number[];
  /** By day: the beds that must be open. */
  readonly fixedBeds: Float64Array;
  /** By day and rung: the least that the path pays to be there, or Infinity where no wards add up to it. */
  readonly rungCost: Float64Array[];
  /** At `size * days + day`: the least that opening a ward of that size costs, or Infinity where none can be. */
  readonly openingCost: Float64Array;
  /** The wards, with those of their costs that the path does not pay, and by day their place in `sizes` or -1. */
  readonly wards: { ward: Ward; size: Int32Array }[];

  constructor(instance: Instance, site: number) {
    const { days } = instance;
    const wards = instance.sites[site]!.wards.map((k) => instance.wards[k]!);
    const chosenBeds = ({ beds, rule }: Ward): number[] => Array.from(beds, (n, day) => (rule[day] === FREE ? n : 0));
    this.sizes = [...new Set(wards.flatMap(chosenBeds))].filter((beds) => beds > 0).sort((a, b) => a - b);
    this.step = this.sizes.reduce(commonFactor, 0) || 1;
    const sizes = wards.map((ward) => Int32Array.from(chosenBeds(ward), (beds) => this.sizes.indexOf(beds)));

    this.fixedBeds = new Float64Array(days);
    this.openingCost = new Float64Array(this.sizes.length * days).fill(Infinity);
    for (const [k, ward] of wards.entries()) {
      for (const [day, size] of sizes[k]!.entries()) {
        if (ward.rule[day] === OPEN) this.fixedBeds[day]! += ward.beds[day]!;
        if (size < 0) continue;
        const cost = joinsWhileOpen(ward, day) ? 0 : ward.conversionCost[day]!;
        this.openingCost[size * days + day] = Math.min(this.openingCost[size * days + day]!, cost);
      }
    }
    this.rungCost = Array.from({ length: days }, (_, day) => {
      const { freeBeds, displacementCost } = instance.sites[site]!;
      const choices = wards.filter((_, k) => sizes[k]![day]! >= 0);
      const displaced = (rung: number): number => Math.max(0, this.bedsAt(day, rung) - freeBeds[day]!);
      return this.cheapestSets(choices, day).map((cost, rung) => cost + displacementCost * displaced(rung));
    });
    this.wards = wards.map((ward, k) => ({ ward: this.remainderOf(ward, sizes[k]!), size: sizes[k]! }));
  }

  /** In beds. */
  get typicalSize(): number {
    return this.sizes[this.sizes.length >> 1] ?? 10;
  }

  bedsAt(day: number, rung: number): number {
    return this.fixedBeds[day]! + rung * this.step;
  }

  /** A knapsack for every rung. */
  private cheapestSets(wards: Ward[], day: number): Float64Array {
    const top = wards.reduce((rungs, { beds }) => rungs + beds[day]! / this.step, 0);
    const least = new Float64Array(top + 1).fill(Infinity, 1);
    for (const ward of wards) {
      const [rungs, cost] = [ward.beds[day]! / this.step, pathShareOf(ward, day)];
      for (let rung = top; rung >= rungs; rung--) least[rung] = Math.min(least[rung]!, least[rung - rungs]! + cost);
    }
    return least;
  }

  private remainderOf(ward: Ward, size: Int32Array): Ward {
    const days = size.length;
    const less = (costs: Float64Array, paid: (day: number) => number): Float64Array =>
      costs.map((cost, day) => (size[day]! < 0 ? cost : cost - paid(day)));
    return {
      ...ward,
      site: 0,
      usableCost: less(ward.usableCost, (day) => pathShareOf(ward, day)),
      conversionCost: less(ward.conversionCost, (day) => this.openingCost[size[day]! * days + day]!),
    };
  }
}

function pathShareOf({ usableCost, reservedCost }: Ward, day: number): number {
  return PATH_SHARE * (usableCost[day]! + reservedCost[day]!);
}

/** A ward can come onto the ladder with no conversion: when it stops being forced open, or its beds change. */
function joinsWhileOpen({ openAtStart, rule, beds }: Ward, day: number): boolean {
  return day === 0 ? openAtStart : rule[day - 1] === OPEN || beds[day - 1] !== beds[day];
}

function commonFactor(a: number, b: number): number {
  return b === 0 ? a : commonFactor(b, a % b);
}
