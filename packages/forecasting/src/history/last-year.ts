import type { ForecastTarget } from "@surgeplan/domain";
import { interpolated, isKnown, meanOver, type Series, sumByDay, times } from "../math/series.ts";
import { COMBINATION } from "../tuning.ts";
import type { History } from "./history.ts";

/** 52 weeks, so that weekdays match. */
const YEAR_DAYS = 364;
/** Past the longest forecast from the stalest data. */
const DAYS_AHEAD = 70;

/** For each day ahead, the factor by which the whole system had changed a year earlier. Empty without such a year. */
export type LastYear = Record<ForecastTarget, Series>;

export const NO_LAST_YEAR: LastYear = { admissions: [], census: [] };

export function lastYearFrom({ hospitals }: History, day: number): LastYear {
  const first = day - YEAR_DAYS - 6;
  if (first < 0) return NO_LAST_YEAR;
  const days = DAYS_AHEAD + 10;
  const changes = (target: ForecastTarget): Series => {
    const reported = hospitals
      .map((hospital) => hospital[target].slice(first, first + days))
      .filter((series) => series.filter(isKnown).length > days / 2);
    if (reported.length === 0) return [];
    const system = sumByDay(reported.map(interpolated), days);
    const week = (middle: number): number => meanOver(system, middle - 3, middle + 3) + COMBINATION.seasonCushion;
    // Like the forecasts that they scale, admissions start from the last week and the census from the last day.
    const then = week(target === "census" ? 6 : 3);
    return times(DAYS_AHEAD, (ahead) => week(7 + ahead) / then);
  };
  return { admissions: changes("admissions"), census: changes("census") };
}
