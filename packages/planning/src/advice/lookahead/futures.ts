// What the days ahead may bring, and what later mornings would then do. The outlook is told from these.
import { at, times, total } from "@surgeplan/forecasting/math";
import { probit } from "simple-statistics";
import type { Demand } from "../demand.ts";
import type { UnitChoice } from "../unit-choices.ts";
import { errorLeft } from "./errors.ts";
import { type BedProblem, Ladder, type Path, type Rungs } from "./ladder.ts";
import { Strain, type StrainTerms } from "./strain.ts";

export interface Future extends Path {
  census: number[];
}

/** An odd number, so that one is the middle. */
const FUTURES = 7;
/** The days that each charges in full, and those that it will see past the last that this morning does. */
const LATER_MORNINGS = { daysInFull: 3, daysPastLast: 7 };

/** Equally likely standard normal scores, stretched to keep the variance. */
function evenScores(count: number): number[] {
  const scores = times(count, (slice) => probit((slice + 0.5) / count));
  const deviation = Math.sqrt(total(scores.map((score) => score ** 2)) / count);
  return scores.map((score) => score / deviation);
}

/**
 * Equally likely courses of the surge, lowest first. Each gives the census that will be expected for a day, on the last
 * morning on which beds can still be added for it.
 */
export function coursesOfDemand({ middle, above, below }: Demand, leadDays: number): number[][] {
  return evenScores(FUTURES).map((score) => {
    const errors = score > 0 ? above : below;
    return middle.map((expected, day) => {
      const left = errorLeft({ middle, above: errors }, day, leadDays);
      const news = Math.sqrt(Math.max(0, at(errors, day) ** 2 - left ** 2));
      return Math.max(0, expected + score * news);
    });
  });
}

interface Decided {
  problem: BedProblem;
  terms: StrainTerms;
  order: readonly UnitChoice[];
  step: Rungs;
}

/**
 * After today's step. Each later morning knows which course has come and, like this one, charges only its first days in
 * full. Were every day charged in full, units would be shown opening days before any morning asks for them.
 */
export function livedThrough(courses: number[][], { problem, terms, order, step }: Decided): Future[] {
  const { days } = problem;
  const census = times(days, (day) => courses.map((course) => at(course, day)));
  const later = new Strain(census, { ...terms, firstLaterDay: 0 });
  const inFull = new Strain(census, { ...terms, counted: times(days, () => Infinity), firstLaterDay: days });
  const ladder = new Ladder({ ...problem, strain: later, lastDayRepeats: LATER_MORNINGS.daysPastLast }, order);
  const paths = ladder.paths(step, { days: LATER_MORNINGS.daysInFull, strain: inFull, census });
  return paths.map((path, k) => ({ ...path, census: courses[k]! }));
}

export function middleOf(futures: readonly Future[]): Future {
  return futures[futures.length >> 1]!;
}
