// What a choice of beds is charged for the patients who may not fit. The first are diverted; the rest have no bed.
import { at, type Series } from "@surgeplan/forecasting/math";
import type { Tuning } from "../tuning.ts";
import type { Relief } from "./relief.ts";

export interface StrainTerms {
  /** By day, the standard error that the beds have to cover. */
  errors: Series;
  /** Scales the doubt about them. */
  width: number;
  relief: Relief;
  /** By day, the most patients who count as certain. */
  certain: Series;
  /** Of a patient-day above the beds that is certain, and of one that is only feared. */
  prices: { certain: number; doubted: number };
  /** The days from this one on are for later mornings to decide. */
  firstLaterDay: number;
  tuning: Tuning;
}

/** The mean of max(0, excess + scale × T), where T is Student's t with two degrees of freedom. */
function heavyTailedExcess(excess: number, scale: number): number {
  return (excess + Math.sqrt(excess * excess + 2 * scale * scale)) / 2;
}

/**
 * The doubt is wider than the forecast's and has a lower price, which leaves about the same margin. A sharper charge
 * trusts the edges of units that tomorrow's forecast moves, and loses more in real surges. Patients who are certain
 * have the whole price, or a small and lasting shortage would never seem worth a large unit.
 */
export class Strain {
  /** By day, the census in each of the cases that are weighed. */
  readonly #census: readonly Series[];
  readonly #terms: StrainTerms;
  /** By day and capacity. Every order of the units asks for much the same ones. */
  readonly #known: Map<number, number[]>[];

  constructor(census: readonly Series[], terms: StrainTerms) {
    this.#census = census;
    this.#terms = terms;
    this.#known = census.map(() => new Map());
  }

  /** In each case. */
  costs(day: number, capacity: number): Series {
    const known = this.#known[day]!;
    const costs = known.get(capacity) ?? this.#census[day]!.map((census) => this.costOf(day, census, capacity));
    known.set(capacity, costs);
    return costs;
  }

  costOf(day: number, census: number, capacity: number): number {
    const { errors, width, certain, prices, firstLaterDay, tuning } = this.#terms;
    const later = day >= firstLaterDay;
    const scale = width * at(errors, day) * tuning.doubt * (later ? tuning.laterDoubt : 1);
    const feared = this.#charge(day, capacity, prices.doubted, (beds) => heavyTailedExcess(census - beds, scale));
    const sure = Math.min(census, at(certain, day));
    const known = this.#charge(day, capacity, prices.certain, (beds) => Math.max(0, sure - beds));
    return Math.max(known, later ? tuning.laterWeight * feared : feared);
  }

  #charge(day: number, capacity: number, price: number, patientsAbove: (beds: number) => number): number {
    const { patients, cost } = this.#terms.relief;
    const diverting = Math.min(cost, price);
    return diverting * patientsAbove(capacity) + (price - diverting) * patientsAbove(capacity + at(patients, day));
  }
}
