import type { ForecastTarget } from "@surgeplan/domain";
import { weekdayPattern } from "../calendar/weekday.ts";
import type { History, HospitalHistory } from "../history/history.ts";
import { type LastYear, NO_LAST_YEAR } from "../history/last-year.ts";
import { at, interpolated, isKnown, meanOver, type Series, sumByDay } from "../math/series.ts";
import { modelledAdmissions } from "../stay/occupants.ts";
import type { HospitalStay } from "../stay/schema.ts";
import { WINDOW } from "../tuning.ts";
import { type Counts, systemGrowth } from "./trend.ts";

export const SILENT_DAYS = WINDOW.silentDays;

export interface HospitalSituation {
  id: string;
  stay: HospitalStay;
  /** The history as reported, with its gaps. A series that has fallen silent is empty. */
  reported: HospitalHistory;
  /** The history of admissions without gaps or absurd days. */
  admissions: Series;
  /** The latest days without gaps; the census is empty if the hospital reports none. */
  recent: { admissions: Series; census: Series };
}

/** Everything that a model may know at the end of one day. */
export interface Situation {
  history: History;
  hospitals: HospitalSituation[];
  lastYear: LastYear;
  /** The latest days, summed over hospitals, and the daily growth of admissions to expect from them. */
  system: { admissions: Counts; census: Counts; growth: number };
}

function unlessSilent(series: Series): Series {
  return series.slice(-SILENT_DAYS).some(isKnown) ? series : [];
}

/** A nil return from a busy hospital, or a backlog reported in one day, says nothing about the trend. */
function withoutAbsurdDays(admissions: Series): number[] {
  return admissions.map((value, day) => {
    const week = meanOver(admissions, day - 7, day - 1);
    // Comparing with the same weekday too spares hospitals that report the weekend's patients on Monday.
    const weekAgo = at(admissions, day - 7);
    if (value === 0 && week >= 12 && weekAgo > 0) return Number.NaN;
    const most = 4 * Math.max(week, weekAgo) + 10;
    return isKnown(most) ? Math.min(value, most) : value;
  });
}

/** `history` has been mended. Hospitals without a stay, or that have fallen silent, are left out. */
export function situationOf(history: History, stays: readonly HospitalStay[], lastYear = NO_LAST_YEAR): Situation {
  const hospitals = history.hospitals.flatMap(({ id, ...series }): HospitalSituation[] => {
    const stay = stays.find(({ hospital }) => hospital === id);
    const reported = { id, admissions: unlessSilent(series.admissions), census: unlessSilent(series.census) };
    if (!stay || reported.admissions.length + reported.census.length === 0) return [];
    const admissions = modelledAdmissions(
      { ...reported, admissions: withoutAbsurdDays(reported.admissions) },
      stay.stay,
    );
    const recent = {
      admissions: admissions.slice(-WINDOW.recentDays),
      census: interpolated(reported.census.slice(-WINDOW.recentDays)),
    };
    return [{ id, stay, reported, admissions, recent }];
  });
  return {
    history,
    hospitals,
    lastYear,
    system: systemOf(hospitals, Math.min(WINDOW.recentDays, history.days), weekdayPattern),
  };
}

export function systemOf(
  hospitals: readonly HospitalSituation[],
  days: number,
  patternOf: (values: Series) => Counts["weekday"],
): Situation["system"] {
  const summed = (target: ForecastTarget): Counts => {
    const values = sumByDay(
      hospitals.map(({ recent }) => recent[target]),
      days,
    );
    return { values, weekday: patternOf(values) };
  };
  const admissions = summed("admissions");
  const census = summed("census");
  return { admissions, census, growth: systemGrowth(admissions, census) };
}
