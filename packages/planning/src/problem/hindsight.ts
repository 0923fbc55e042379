import {
  addDays,
  BadInput,
  type DailyCount,
  daysBetween,
  formatCount,
  type IsoDate,
  type ListedUnit,
  parseInput,
  type StaySource,
} from "@surgeplan/domain";
import {
  carryoverAt,
  type History,
  type HospitalHistory,
  knownOn,
  lastDate,
  listed,
  modelledAdmissions,
  named,
  stayWarnings,
  toHistory,
  withoutOddDays,
  withStays,
} from "@surgeplan/forecasting";
import { at, interpolated, isKnown, rounded, type Series, times } from "@surgeplan/forecasting/math";
import type { HospitalStay } from "@surgeplan/forecasting/schemas";
import {
  assembleProblem,
  type BuiltProblem,
  type Demand,
  type Location,
  matchHospitals,
  periodSchema,
  type Rules,
} from "./assemble.ts";

export interface HindsightRequest {
  counts: readonly DailyCount[];
  units: readonly ListedUnit[];
  locations?: readonly Location[];
  start: IsoDate;
  days: number;
  rules?: Rules;
  /** By default, fitted to the history. */
  stay?: StaySource;
}

/** The days of the plan, counted from the start of the history. */
interface Period {
  origin: IsoDate;
  first: number;
  days: number;
}

function periodIn(history: History, request: Pick<HindsightRequest, "start" | "days">): Period {
  const { start, days } = parseInput(periodSchema, request, "The plan's settings");
  const first = daysBetween(history.start, start);
  if (first < 0 || first + days > history.days) {
    throw new BadInput(
      `A plan of ${formatCount(days, "day")} from ${start} ends on ${addDays(start, days - 1)}, but the history runs from ${history.start} to ${lastDate(history)}. Choose dates within it, or plan from a forecast.`,
    );
  }
  return { origin: history.start, first, days };
}

function during(series: Series, { first, days }: Period): number[] {
  return series.slice(first, first + days).map((value) => rounded(value));
}

function gapWarnings(id: string, what: string, series: Series, { origin, first, days }: Period): string[] {
  const gaps = times(days, (day) => first + day).filter((day) => !isKnown(at(series, day)));
  if (gaps.length === 0) return [];
  const dates = listed(gaps.map((day) => addDays(origin, day)));
  return [
    `${named([id])} has no usable ${what} for ${formatCount(gaps.length, "day")} (${dates}). The plan uses estimates from the days around; the data is unchanged.`,
  ];
}

function anchorWarnings({ id, census }: HospitalHistory, { origin, first }: Period): string[] {
  const anchor = census.slice(0, first).findLastIndex(isKnown);
  if (anchor === first - 1 && anchor >= 0) return [];
  const source = anchor < 0 ? "the admissions and any later census" : `the census of ${addDays(origin, anchor)}`;
  return [
    `${named([id])} has no usable census for the day before the plan, so patients already in beds are estimated from ${source}.`,
  ];
}

function demandOf(
  hospital: HospitalHistory & { stay: HospitalStay },
  period: Period,
  transfers: boolean,
): { demand: Demand; warnings: string[] } {
  const { id, census } = hospital;
  const { stay } = hospital.stay;
  const hasAdmissions = during(hospital.admissions, period).some(isKnown);
  if (!hasAdmissions && !during(census, period).some(isKnown)) {
    const from = addDays(period.origin, period.first);
    throw new BadInput(`${named([id])} reported nothing in the ${formatCount(period.days, "day")} from ${from}.`);
  }
  const warnings = hasAdmissions
    ? gapWarnings(id, "admissions", hospital.admissions, period)
    : gapWarnings(id, "census", census, period);
  if (!hasAdmissions && !transfers) return { demand: { id, census: during(interpolated(census), period) }, warnings };

  if (!hasAdmissions) {
    warnings.push(
      `${named([id])} reports no admissions, so its arrivals are estimated from its census and the length of stay. Treat its transfers as rough.`,
    );
  }
  const admissions = modelledAdmissions(hasAdmissions ? hospital : { ...hospital, admissions: [] }, stay);
  // Only whole patients can be sent, so a filled gap is a whole number too.
  const arrivals = during(admissions, period).map((patients, day) =>
    hasAdmissions && !isKnown(at(hospital.admissions, period.first + day)) ? Math.round(patients) : patients,
  );
  const carryover = carryoverAt(period.first, period.days, admissions, census, stay).map((value) => rounded(value));
  return { demand: { id, arrivals, stay, carryover }, warnings: [...warnings, ...anchorWarnings(hospital, period)] };
}

/** A problem for days that have already happened, from the admissions that were observed. */
export function buildProblem(request: HindsightRequest): BuiltProblem {
  return buildProblemOn(withoutOddDays(toHistory(request.counts)), request);
}

/** The same, from a history whose faults have been dealt with. */
export function buildProblemOn(whole: History, request: Omit<HindsightRequest, "counts">): BuiltProblem {
  const matched = matchHospitals(whole, request.units);
  const period = periodIn(matched.history, request);
  const end = addDays(request.start, request.days - 1);
  const { history } = matchHospitals(knownOn(matched.history, end), request.units);
  const hospitals = withStays(history, request.stay ?? { from: "history" });
  const built = hospitals.map((hospital) => demandOf(hospital, period, request.rules?.transfers !== undefined));
  const demands = built.map(({ demand }) => demand);
  const stays = hospitals.filter((_, h) => demands[h]?.stay).map(({ stay }) => stay);
  return {
    problem: assembleProblem(request, demands),
    stays,
    warnings: [...matched.warnings, ...stayWarnings(stays), ...built.flatMap(({ warnings }) => warnings)],
  };
}
