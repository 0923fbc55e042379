import { at, clamp, isKnown, type Series, times } from "../math/series.ts";
import { carryoverFrom, censusOn } from "../stay/census.ts";
import { LAGS } from "../stay/fit-to-census.ts";
import { FLOW } from "../tuning.ts";
import type { HospitalSituation, Situation } from "./situation.ts";

/** Admissions must be forecast this much further than the census, for hospitals that report them late. */
export const LONGEST_LAG = Math.max(...LAGS);

/**
 * The expected census: the last one observed, less those who leave, plus the expected admissions who stay. When the
 * last census is above or below what past admissions explain, new patients are taken to fill beds in that same ratio.
 */
export function expectedCensus(
  hospital: HospitalSituation,
  { system }: Situation,
  expected: Series,
  days: number,
): number[] {
  const { reported, stay } = hospital;
  const anchor = reported.census.findLastIndex(isKnown);
  const unreported = reported.census.length - 1 - anchor;
  const weekday = (ahead: number): number => system.census.weekday(system.census.values.length + ahead);
  const observed = at(reported.census, anchor) / weekday(-1 - unreported);

  const admissions = [...hospital.admissions, ...expected];
  const split = Math.max(1, anchor + 1 - stay.lagDays);
  const [counted, later] = [admissions.slice(0, split), admissions.slice(split)];
  const explained = censusOn(split - 1, counted, stay.stay, (reported.census.find(isKnown) ?? 0) / stay.meanDays);
  const drift = clamp(
    (observed + FLOW.steadyingPatients) / (explained + FLOW.steadyingPatients),
    1 / FLOW.mostDrift,
    FLOW.mostDrift,
  );
  const remaining = carryoverFrom(observed, counted, stay.stay, unreported + days);
  return times(days, (ahead) => {
    const day = unreported + ahead;
    return (at(remaining, day) + drift * censusOn(day, later, stay.stay)) * weekday(ahead);
  });
}
