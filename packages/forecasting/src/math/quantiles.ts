import { probit } from "simple-statistics";
import { at, clamp, type Series, times } from "./series.ts";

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

const EVEN_SCORES = times(40, (slice) => probit((slice + 0.5) / 40));

function meanOf(quantile: (z: number) => number): number {
  return EVEN_SCORES.reduce((sum, z) => sum + quantile(z), 0) / EVEN_SCORES.length;
}

const MOST_SHORTFALL = 0.3;

/**
 * The median, raised by a fraction of a patient towards the mean. A unit that admits one patient every third day has
 * a median of 0, and would otherwise be planned as empty.
 */
export function middleValue(quantile: (z: number) => number): number {
  return clamp(meanOf(quantile), quantile(0), quantile(0) + MOST_SHORTFALL);
}
