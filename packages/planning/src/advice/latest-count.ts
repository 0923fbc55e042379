// Being wrong about the latest count costs more one way than the other. A rise that turns out false costs a day's
// preparing; a false fall shuts wards that take days to get back. So a rise is believed at once, and a fall on its second day.
import { at, isKnown, type Series } from "@surgeplan/forecasting/math";
import type { Demand } from "./demand.ts";
import { errorGrowth } from "./lookahead/errors.ts";
import type { Tuning } from "./tuning.ts";

/** In standard errors: a fall that is worth telling someone about. */
const GLARING_FALL = 4;

/** In square roots of the census. A jump widens the forecast, and must not excuse itself by that. */
const WIDEST_ERROR = 0.7;

export interface Heeded {
  demand: Demand;
  /** The census before a fall that is too steep to act on in full yet. */
  doubtedFrom?: number;
}

/** `counts` ends with the latest census. */
export function heedLatestCount(demand: Demand, counts: Series, tuning: Tuning): Heeded {
  const [latest = Number.NaN, ...earlier] = counts.filter(isKnown).slice(-3).reverse();
  const today = at(demand.middle, 0);
  // The lower of two, so that coming back down from a spike is no fall.
  const before = earlier.length > 0 ? Math.min(...earlier) : latest;
  const forecastError = at(demand.above, 0) * Math.max(1, errorGrowth(today, before));
  const error = Math.min(forecastError, WIDEST_ERROR * Math.sqrt(before + 1));
  const doubted = before - latest > tuning.steepFall * error;
  const floor = doubted ? before - error : latest - tuning.steepRise * error;
  if (!(floor > today)) return { demand };
  const middle = demand.middle.map((patients) => patients + floor - today);
  const glaring = before - latest > GLARING_FALL * error;
  return { demand: { ...demand, middle }, ...(glaring && { doubtedFrom: before }) };
}
