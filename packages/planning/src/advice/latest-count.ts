// Being wrong about the latest count costs more one way than the other. A rise that turns out false costs a day's
// preparing; a false fall shuts wards that take days to get back. So a rise is believed at once, and a fall on its second day.
import { at, isKnown, type Series, total } from "@surgeplan/forecasting/math";
import type { Demand } from "./demand.ts";
import { errorGrowth } from "./lookahead/futures.ts";
import type { Tuning } from "./tuning.ts";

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
  const error = at(demand.above, 0) * Math.max(1, errorGrowth(today, before));
  const doubted = before - latest > tuning.drop * error;
  const floor = doubted ? today + tuning.dropBack * (before - today - error) : latest - tuning.rise * error;
  if (!(floor > today)) return { demand };
  const stillIn = (day: number): number => (total(demand.stay.slice(day)) / total(demand.stay)) ** tuning.fade;
  const middle = demand.middle.map((patients, day) => patients + (floor - today) * stillIn(day));
  return { demand: { ...demand, middle }, ...(doubted && { doubtedFrom: before }) };
}
