import type { ForecastTarget } from "@surgeplan/domain";
import { at, clamp, times } from "@surgeplan/forecasting/math";
import type { Outlook } from "../problem/outlook.ts";

/** The share of the error in the trend that all hospitals have in common. */
const SHARED_TREND = 0.6;
/** Variance over mean of the chance in a day's admissions. */
const DAILY_NOISE = 1.2;
/** Draws stay within the range that a forecast's quantiles can speak for. */
const MOST_SCORE = 3;

/** A random walk, scaled so that each day is standard normal: near days are alike, and far days less so. */
export function wanderingScores(days: number, normal: () => number): number[] {
  let position = 0;
  return times(days, (day) => {
    position += normal();
    return position / Math.sqrt(day + 1);
  });
}

/**
 * Draws whole paths from a forecast that only describes each day alone (a Gaussian copula). A day's variance is split
 * into chance, which is new each day, and error in the trend, which lasts and is largely shared between hospitals.
 */
export function pathSampler(
  outlook: Outlook,
  target: ForecastTarget,
): (shared: number[], normal: () => number) => number[] {
  const chanceShare = outlook.map((quantile) => {
    const variance = ((quantile(1) - quantile(-1)) / 2) ** 2;
    return target === "census" ? 0 : clamp((DAILY_NOISE * Math.max(1, quantile(0))) / variance, 0, 1);
  });
  return (shared, normal) => {
    const own = wanderingScores(outlook.length, normal);
    return outlook.map((quantile, day) => {
      const trend = Math.sqrt(SHARED_TREND) * at(shared, day) + Math.sqrt(1 - SHARED_TREND) * at(own, day);
      const chance = at(chanceShare, day);
      return quantile(clamp(Math.sqrt(1 - chance) * trend + Math.sqrt(chance) * normal(), -MOST_SCORE, MOST_SCORE));
    });
  };
}
