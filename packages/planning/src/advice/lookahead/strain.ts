import { at } from "@surgeplan/forecasting/math";
import { chanceAbove, expectedAbove, type Future } from "./futures.ts";

/** What the neighbours can do for a hospital that fills up. */
export interface Relief {
  /** By future and day, the most patients that it can have away. */
  patients: number[][];
  /** Of having one patient away for a day. */
  cost: number;
}

/** The expected cost of a hospital's patients who exceed its capacity: the first are diverted, the rest have no bed. */
export class Strain {
  readonly futures: Future[];
  readonly relief: Relief;
  readonly #divertCost: number;
  readonly #furtherCost: number;

  constructor(futures: Future[], relief: Relief, shortageCost: number) {
    this.futures = futures;
    this.relief = relief;
    this.#divertCost = relief.cost;
    this.#furtherCost = shortageCost - relief.cost;
  }

  /** The same neighbours and prices, for other futures. */
  over(futures: Future[]): Strain {
    return new Strain(futures, this.relief, this.#divertCost + this.#furtherCost);
  }

  /** Adds to each of `costs` the cost at the matching one of `capacities`, which never fall. */
  addCosts(future: number, day: number, capacities: readonly number[], costs: number[]): void {
    const census = this.futures[future]!.census[day]!;
    const doubt = this.futures[future]!.doubt[day]!;
    const away = this.relief.patients[future]![day]!;
    for (let k = 0; k < capacities.length; k++) {
      const over = expectedAbove(capacities[k]!, census, doubt);
      if (over === 0) return;
      costs[k]! += this.#divertCost * over + this.#furtherCost * expectedAbove(capacities[k]! + away, census, doubt);
    }
  }

  withoutBed(future: number, day: number, capacity: number): number {
    const { census, doubt } = this.futures[future]!;
    return expectedAbove(capacity + this.relief.patients[future]![day]!, census[day]!, doubt[day]!);
  }

  /** What one more patient adds to the cost. */
  price(future: number, day: number, capacity: number): number {
    const { filling, runningOut } = this.chances(future, day, capacity);
    return this.#divertCost * filling + this.#furtherCost * runningOut;
  }

  chances(future: number, day: number, capacity: number): { filling: number; runningOut: number } {
    const { census, doubt } = this.futures[future]!;
    // Patients are whole: the first without a bed comes half a patient past the capacity.
    const above = (beds: number): number => chanceAbove(beds + 0.5, at(census, day), at(doubt, day));
    return { filling: above(capacity), runningOut: above(capacity + this.relief.patients[future]![day]!) };
  }
}
