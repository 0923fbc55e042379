import { probit } from "simple-statistics";
import { at, type Series, times } from "./series.ts";

/**
 * A day's quantiles as a function of a standard normal score: straight between the given levels, and continued in a
 * straight line past the outermost. A single level gives a constant.
 */
export function quantileFunction(levels: Series, values: Series): (z: number) => number {
  const scores = levels.map((level) => probit(level));
  if (scores.length === 1) return () => at(values, 0);
  return (z) => {
    let upper = 1;
    while (upper < scores.length - 1 && at(scores, upper) < z) upper++;
    const share = (z - at(scores, upper - 1)) / (at(scores, upper) - at(scores, upper - 1));
    return Math.max(0, at(values, upper - 1) + share * (at(values, upper) - at(values, upper - 1)));
  };
}

export function quantileAt(levels: Series, values: Series, level: number): number {
  return quantileFunction(levels, values)(probit(level));
}

const EVEN_SCORES = times(40, (slice) => probit((slice + 0.5) / 40));

export function meanOf(quantile: (z: number) => number): number {
  return EVEN_SCORES.reduce((sum, z) => sum + quantile(z), 0) / EVEN_SCORES.length;
}

export function varianceOf(quantile: (z: number) => number): number {
  const mean = meanOf(quantile);
  return meanOf((z) => (quantile(z) - mean) ** 2);
}
