import { gammaln } from "simple-statistics";
import { gammaCdf, normalCdf } from "../math/distributions.ts";
import { clamp } from "../math/series.ts";

export const STAY_FAMILIES = ["gamma", "log-normal", "weibull"] as const;
export type StayFamily = (typeof STAY_FAMILIES)[number];

export interface StayShape {
  family: StayFamily;
  meanDays: number;
  /** Standard deviation over mean. */
  spread: number;
}

/** What is assumed when there is nothing to fit. */
export const USUAL_STAY: StayShape = { family: "gamma", meanDays: 7, spread: 0.9 };

/** A curve is cut off here, or at this many mean stays if that is later. */
const LONGEST = { days: 180, meanStays: 6 };
const LONGEST_MEAN_DAYS = 180;
const NEGLIGIBLE_SHARE = 0.001;

/** The chance that a stay lasts longer than a number of days. */
export function survival({ family, meanDays, spread }: StayShape): (days: number) => number {
  switch (family) {
    case "gamma": {
      const shape = spread ** -2;
      const upTo = gammaCdf(shape);
      return (days) => 1 - upTo((days * shape) / meanDays);
    }
    case "log-normal": {
      const sigma = Math.sqrt(Math.log1p(spread ** 2));
      return (days) => (days <= 0 ? 1 : 1 - normalCdf(Math.log(days / meanDays) / sigma + sigma / 2));
    }
    case "weibull": {
      // Justus's approximation of the shape from the spread; the mean is exact.
      const shape = spread ** -1.086;
      const scale = meanDays / Math.exp(gammaln(1 + 1 / shape));
      return (days) => Math.exp(-((days / scale) ** shape));
    }
  }
}

/**
 * The share in a bed 0, 1, 2… days after admission. Patients arrive at any hour, so each entry is the mean of the
 * survival function over that day, and the entries add up to the mean stay.
 */
export function stayCurve(shape: StayShape): number[] {
  const longerThan = survival(shape);
  const longest = Math.max(LONGEST.days, LONGEST.meanStays * shape.meanDays);
  const curve: number[] = [];
  for (let day = 0, atStart = 1; day < longest && atStart > NEGLIGIBLE_SHARE; day++) {
    const atEnd = longerThan(day + 1);
    curve.push((atStart + 4 * longerThan(day + 0.5) + atEnd) / 6);
    atStart = atEnd;
  }
  return curve;
}

/** Shapes are searched and averaged as logarithms, within plausible limits. */
export function shapeAt(family: StayFamily, [logMean = 0, logSpread = 0]: readonly number[]): StayShape {
  return {
    family,
    meanDays: clamp(Math.exp(logMean), 0.5, LONGEST_MEAN_DAYS),
    spread: clamp(Math.exp(logSpread), 0.15, 1.8),
  };
}

export function pointOf({ meanDays, spread }: StayShape): number[] {
  return [Math.log(meanDays), Math.log(spread)];
}

/** A mean needs fewer patients to be trusted than a spread does: these many earn each half of the weight. */
export interface Trust {
  mean: number;
  spread: number;
}

/** Leans a shape fitted to few patients towards one fitted to more. */
export function borrowing(own: StayShape, wider: StayShape, patients: number, trust: Trust): StayShape {
  const lean = (key: "meanDays" | "spread", half: number): number =>
    wider[key] * (own[key] / wider[key]) ** (patients / (patients + half));
  return { family: own.family, meanDays: lean("meanDays", trust.mean), spread: lean("spread", trust.spread) };
}
