// A forecast's error, and how much of it is left on the last morning on which beds can still be added.
import { at } from "@surgeplan/forecasting/math";
import type { Demand } from "../demand.ts";

/** A logistic distribution with this scale has a standard normal's 90th percentile. */
const LOGISTIC_SCALE = 0.583;
/** Errors grow more slowly than the census, and faster than its square root. */
const ERROR_GROWTH = 0.7;

/** How many times larger a forecast's error is at a census of `to` than at one of `from`. */
export function errorGrowth(from: number, to: number): number {
  return ((to + 1) / (from + 1)) ** ERROR_GROWTH;
}

/** The part of `day`'s error that no later morning can answer with beds, if the census is then expected at `census`. */
export function errorLeft(
  { middle, above }: Pick<Demand, "middle" | "above">,
  day: number,
  leadDays: number,
  census = at(middle, day),
): number {
  const lead = Math.max(0, Math.min(day - 1, leadDays));
  return at(above, lead) * errorGrowth(at(middle, lead), census);
}

/** The chance that a census with this standard error is above `capacity`. */
export function chanceAbove(capacity: number, census: number, error: number): number {
  return 1 / (1 + Math.exp((capacity - census) / (LOGISTIC_SCALE * error)));
}

/** The expected number of patients above `capacity`. */
export function expectedAbove(capacity: number, census: number, error: number): number {
  const scale = LOGISTIC_SCALE * error;
  return Math.max(0, census - capacity) + scale * Math.log1p(Math.exp(-Math.abs(census - capacity) / scale));
}
