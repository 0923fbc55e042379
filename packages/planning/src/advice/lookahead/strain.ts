// What a choice of beds is charged for the patients who may not fit. The first are diverted; the rest have no bed.
import { at, type Series } from "@surgeplan/forecasting/math";
import type { Tuning } from "../tuning.ts";
import { expectedAbove } from "./errors.ts";
import type { Relief } from "./relief.ts";

export interface StrainTerms {
  /** By day, the standard error that the beds have to cover. */
  errors: Series;
  /** Scales the doubt about them. */
  width: number;
  relief: Relief;
  /** By day, the most patients whom the plain charge counts. */
  counted: Series;
  /** Of a patient-day without a bed, in each of the two charges. */
  prices: { shortage: number; doubt: number };
  /** The days from this one on are for later mornings to decide. */
  firstLaterDay: number;
  tuning: Tuning;
}

/** The mean of max(0, excess + scale × T), where T is Student's t with two degrees of freedom. */
function heavyTailedExcess(excess: number, scale: number): number {
  return (excess + Math.sqrt(excess * excess + 2 * scale * scale)) / 2;
}

/**
 * The greater of two charges. The plain one is the expected shortage at its price. The charge for doubt has a wide
 * spread and a low price: it sets the margin without trusting the edges of units, which tomorrow's forecast moves.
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
    const { errors, width, counted, prices, firstLaterDay, tuning } = this.#terms;
    const later = day >= firstLaterDay;
    const error = at(errors, day);

    const patients = Math.min(census, at(counted, day));
    // A later morning can still answer its own day's error.
    const short = (beds: number): number =>
      later ? Math.max(0, patients - beds) : expectedAbove(beds, patients, error);
    const plain = this.#charge(day, capacity, prices.shortage, short);

    const scale = width * error * tuning.doubt * (later ? tuning.laterDoubt : 1);
    const doubt = this.#charge(day, capacity, prices.doubt, (beds) => heavyTailedExcess(census - beds, scale));
    return Math.max(plain, later ? tuning.laterWeight * doubt : doubt);
  }

  #charge(day: number, capacity: number, price: number, patientsAbove: (beds: number) => number): number {
    const { patients, cost } = this.#terms.relief;
    const diverting = Math.min(cost, price);
    return diverting * patientsAbove(capacity) + (price - diverting) * patientsAbove(capacity + at(patients, day));
  }
}
