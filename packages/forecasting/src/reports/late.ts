import { weekdayPattern } from "../calendar/weekday.ts";
import type { HospitalHistory } from "../history/history.ts";
import { at, isKnown, meanOver, type Series, sumByDay, times, total } from "../math/series.ts";
import { REPORTS, WINDOW } from "../tuning.ts";
import { type Mended, type Repair, repairing } from "./fault.ts";

const ASSUMED =
  "admissions are far below the days before, and no fall in the census bears that out. They are taken to be incomplete, and are estimated from those days.";

type Counts = Pick<HospitalHistory, "admissions" | "census">;

/** How the last few days compare with what the days before them lead one to expect. */
interface Shortfall {
  /** The admissions of those days, had they been like the week before. */
  usual: Series;
  standardErrors: number;
  /** The last day's admissions over those expected. */
  lastShare: number;
  /** The share of the missing patients that the census has lost too; NaN without a census. */
  borneOut: number;
}

/** For the last day, the last two days, and so on. */
function shortfallsOf(counts: Counts): Shortfall[] {
  const admissions = counts.admissions.slice(-WINDOW.recentDays);
  const census = counts.census.slice(-WINDOW.recentDays);
  const end = admissions.length;
  const weekday = weekdayPattern(admissions.slice(0, -REPORTS.late.longestDays));
  const root = (day: number): number => 2 * Math.sqrt(at(admissions, day) / weekday(day));
  return times(REPORTS.late.longestDays, (i) => {
    const first = end - 1 - i;
    const week = meanOver(admissions, first - 7, first - 1);
    // A decline that is already under way is expected to go on, and one that has just happened to last.
    const decline = Math.min(1, (week + 1) / (meanOver(admissions, first - 14, first - 8) + 1) || 1);
    const justBefore = meanOver(
      times(3, (ago) => root(first - 1 - ago) ** 2 / 4),
      0,
      2,
    );
    const level = Math.min(week, 1.25 * justBefore);
    const expected = times(i + 1, (day) => level * decline ** ((day + 4) / 7) * weekday(first + day));
    const reported = (i + 1) * meanOver(admissions, first, end);
    // Noise beyond chance, as seen from day to day. Chance alone gives these changes a mean size of 1.13.
    const changes = times(28, (ago) => Math.abs(root(first - 1 - ago) - root(first - 2 - ago)));
    const daily = Math.max(1, meanOver(changes, 0, 28) / 1.13 || 1);
    const noise = Math.sqrt(daily ** 2 + REPORTS.late.levelError ** 2 * total(expected));
    const usualChange = (at(census, first - 1) - at(census, first - 8)) / 7 || 0;
    const lost = at(census, first - 1) + (i + 1) * usualChange - at(census, end - 1);
    return {
      usual: times(i + 1, (day) => week * weekday(first + day)),
      standardErrors: (2 * (Math.sqrt(total(expected)) - Math.sqrt(reported))) / noise,
      lastShare: at(admissions, end - 1) / at(expected, i),
      borneOut: lost / (total(expected) - reported),
    };
  });
}

/** The number of latest days that are incomplete, with the evidence asked for; 0 if none are. */
function lateDays(shortfalls: readonly Shortfall[], standardErrors: number): number {
  const { nearlyAsStrong, mostLastShare, mostBorneOut, extraWithoutCensus } = REPORTS.late;
  const strongest = Math.max(...shortfalls.map((shortfall) => shortfall.standardErrors || 0));
  // The first of the late days is the most complete, and so weakens the evidence a little.
  const index = shortfalls.findLastIndex((shortfall) => shortfall.standardErrors >= nearlyAsStrong * strongest);
  const found = shortfalls[index];
  if (!found || !(found.lastShare <= mostLastShare) || found.borneOut > mostBorneOut) return 0;
  return strongest >= standardErrors + (isKnown(found.borneOut) ? 0 : extraWithoutCensus) ? index + 1 : 0;
}

/** Lateness often runs through a whole feed, and shows in the sum before it does in any one hospital. */
function lateDaysOfSystem(hospitals: readonly HospitalHistory[]): number {
  const days = hospitals[0]?.admissions.length ?? 0;
  const isWhole = (series: Series): boolean => series.slice(-7 - REPORTS.late.longestDays).every(isKnown);
  const admitting = hospitals.filter(({ admissions }) => isWhole(admissions));
  const counting = admitting.filter(({ census }) => isWhole(census));
  const summed = counting.length > 0 ? counting : admitting;
  const admissions = sumByDay(
    summed.map((hospital) => hospital.admissions),
    days,
  );
  const census =
    counting.length > 0
      ? sumByDay(
          summed.map((hospital) => hospital.census),
          days,
        )
      : [];
  return lateDays(shortfallsOf({ admissions, census }), REPORTS.late.standardErrors.system);
}

export function mendLateAdmissions(hospitals: readonly HospitalHistory[]): Mended {
  const everywhere = lateDaysOfSystem(hospitals);
  return repairing("late", hospitals, (hospital): Repair[] => {
    const shortfalls = shortfallsOf(hospital);
    const sharesIt = (shortfalls[everywhere - 1]?.standardErrors ?? 0) >= REPORTS.late.standardErrors.member;
    const days = Math.max(sharesIt ? everywhere : 0, lateDays(shortfalls, REPORTS.late.standardErrors.alone));
    const usual = shortfalls[days - 1]?.usual;
    if (!usual) return [];
    const from = hospital.admissions.length - days;
    const valueOn = (day: number): number => Math.max(at(hospital.admissions, day), at(usual, day - from));
    return [{ target: "admissions", from, to: from + days - 1, valueOn, assumed: ASSUMED }];
  });
}
