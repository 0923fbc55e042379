import { datesFrom } from "@surgeplan/domain";

/** The day after the last count. */
export const START = "2026-01-31";

/** 30 days of the same admissions and census at each hospital, given as `{ A: [admissions, census] }`. */
export function steadyCounts(hospitals) {
  return datesFrom("2026-01-01", 30).flatMap((date) =>
    Object.entries(hospitals).map(([hospital, [admissions, census]]) => ({ date, hospital, admissions, census })),
  );
}

export function unit(hospital, name, beds, level, more = {}) {
  const times = { setupDays: 0, teardownDays: 0 };
  const costs = { bedDayCost: 0, unitDayCost: 5 * level, conversionCost: 0 };
  return { hospital, unit: name, beds, level, open: level === 0, ...times, ...costs, ...more };
}

/** A is over its baseline, and B has room. */
export const TWO_HOSPITALS = {
  counts: steadyCounts({ A: [3, 12], B: [1, 4] }),
  units: [unit("A", "ICU", 10, 0), unit("A", "Recovery", 10, 1), unit("B", "ICU", 20, 0)],
};
