import { at, meanOver, type Series, times, total } from "../math/series.ts";

/** Patients in a bed on `day` among these admissions. Days before the first are taken to have had `earlier` each. */
export function censusOn(day: number, admissions: Series, stay: Series, earlier = 0): number {
  let census = 0;
  const recorded = Math.max(0, Math.min(stay.length, day + 1));
  for (let age = Math.max(0, day - admissions.length + 1); age < recorded; age++) {
    census += (stay[age] ?? 0) * (admissions[day - age] ?? 0);
  }
  for (let age = recorded; age < stay.length && earlier > 0; age++) census += (stay[age] ?? 0) * earlier;
  return census;
}

export function censusFrom(admissions: Series, stay: Series): number[] {
  return admissions.map((_, day) => censusOn(day, admissions, stay));
}

/** Keeps the mix of ages defined for patients whom no recorded admission explains. */
const TRACE_OF_ADMISSIONS = 1e-3;

/**
 * How many of the `census` patients in a bed on the last day of `admissions` are still there on each of the next
 * `days` days. The admissions only say how long those patients have been in.
 */
export function carryoverFrom(census: number, admissions: Series, stay: Series, days: number): number[] {
  const earlier = meanOver(admissions, 0, 6) || 0;
  const byAge = stay.map((_, age) => (admissions[admissions.length - 1 - age] ?? earlier) + TRACE_OF_ADMISSIONS);
  const remaining = (ahead: number): number => {
    let patients = 0;
    for (let age = 0; age + ahead < stay.length; age++) patients += (byAge[age] ?? 0) * (stay[age + ahead] ?? 0);
    return patients;
  };
  const scale = census / remaining(0);
  return times(days, (day) => scale * remaining(day + 1));
}

/** The admissions that would explain a census without gaps, for hospitals that report none. */
export function impliedAdmissions(census: Series, stay: Series): number[] {
  const earlier = at(census, 0) / total(stay);
  const admissions: number[] = [];
  for (const [day, patients] of census.entries()) {
    admissions.push(Math.max(0, (patients - censusOn(day, admissions, stay, earlier)) / at(stay, 0)));
  }
  return admissions;
}
