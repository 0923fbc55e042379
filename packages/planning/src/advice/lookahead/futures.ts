import { at, times, total } from "@surgeplan/forecasting/math";
import { probit } from "simple-statistics";
import type { Demand } from "../demand.ts";

/** A logistic distribution with this scale has a standard normal's 90th percentile. */
export const LOGISTIC_SCALE = 0.583;
/** Errors grow more slowly than the census, and faster than its square root. */
const ERROR_GROWTH = 0.7;

/** How many times larger a forecast's error is at a census of `to` than at one of `from`. */
export function errorGrowth(from: number, to: number): number {
  return ((to + 1) / (from + 1)) ** ERROR_GROWTH;
}

/** One way in which the forecast may be revised. By day: where the census is then expected, and the doubt that is left. */
export interface Future {
  census: number[];
  /** The scale of a logistic error around `census`. */
  doubt: number[];
}

/** Equally likely standard normal scores, stretched to keep the variance. */
function evenScores(count: number): number[] {
  const scores = times(count, (slice) => probit((slice + 0.5) / count));
  const deviation = Math.sqrt(total(scores.map((score) => score ** 2)) / count) || 1;
  return scores.map((score) => score / deviation);
}

/**
 * Splits each day's forecast error in two: news that will have come by the last morning on which beds can still be
 * added for that day, and what is left for a margin to cover. Lowest future first. `weights` scale the errors after
 * today, and the news beyond the lead time.
 */
export function futuresOf(
  { middle, above, below }: Demand,
  leadDays: number,
  count: number,
  weights = { near: 1, far: 1 },
): Future[] {
  return evenScores(count).map((score) => {
    const errors = score > 0 ? above : below;
    const future: Future = { census: [], doubt: [] };
    for (const [day, expected] of middle.entries()) {
      const lead = Math.max(0, Math.min(day - 1, leadDays));
      const left = at(errors, lead) * errorGrowth(at(middle, lead), expected);
      const news = Math.sqrt(Math.max(0, at(errors, day) ** 2 - left ** 2));
      const near = day === 0 ? 1 : weights.near;
      const census = Math.max(0, expected + score * news * (day > leadDays + 1 ? weights.far : near));
      future.census.push(census);
      future.doubt.push(LOGISTIC_SCALE * near * at(above, lead) * errorGrowth(at(middle, lead), census));
    }
    return future;
  });
}

/** The chance that the census is above `capacity`. */
export function chanceAbove(capacity: number, census: number, doubt: number): number {
  return 1 / (1 + Math.exp((capacity - census) / doubt));
}

/** Past this many scales from the middle, a logistic tail is too thin to count. */
const FAR = 12;
const STEPS_PER_SCALE = 64;
/** log(1 + e^x) from -FAR to FAR. Working it out each time would be most of a morning's work. */
const SOFTPLUS = Float64Array.from({ length: 2 * FAR * STEPS_PER_SCALE + 2 }, (_, step) =>
  Math.log1p(Math.exp(step / STEPS_PER_SCALE - FAR)),
);

/** The expected number of patients above `capacity`. */
export function expectedAbove(capacity: number, census: number, doubt: number): number {
  const excess = (census - capacity) / doubt;
  if (excess <= -FAR) return 0;
  if (excess >= FAR) return census - capacity;
  const place = (excess + FAR) * STEPS_PER_SCALE;
  const step = place | 0;
  return doubt * (SOFTPLUS[step]! + (place - step) * (SOFTPLUS[step + 1]! - SOFTPLUS[step]!));
}
