import type { ForecastTarget } from "@surgeplan/domain";
import { at, clamp, meanOver, type Series, times } from "../math/series.ts";
import { CALENDAR } from "../tuning.ts";
import { CHRISTMAS_DIP, christmasNear, weekdayOf } from "./holidays.ts";
import { censusPattern, comparableDays, FLAT, type Pattern, weekdayPattern } from "./weekday.ts";

type Counted = Record<ForecastTarget, Series>;

/** For each of the recent days and of the days ahead, how busy the calendar makes it, where an average day is 1. */
export type CalendarFactors = Record<ForecastTarget, number[]>;

export interface CalendarSpan {
  /** The day number of the first recent day. */
  firstDay: number;
  /** Recent days and days ahead together. */
  days: number;
  /** The logarithm of general wards' census over its usual level, on each day of `CHRISTMAS_DIP`. */
  christmasDip: Series;
  /** The day numbers of its public holidays. */
  holidays: ReadonlySet<number>;
}

/** The days of the dip that are far enough from usual to distort a weekly pattern. */
const DEEPEST = { first: -2, last: 2 };

/** From 0 for a census that has held level for weeks, to 1 for one that is in a wave. */
export function waviness(census: Series): number {
  const weeks = times(Math.min(6, Math.floor(census.length / 7)), (week) => {
    const last = census.length - 1 - 7 * week;
    return Math.log(meanOver(census, last - 6, last) + 1);
  });
  return clamp((Math.max(...weeks) - Math.min(...weeks)) / CALENDAR.steadyRange - 1, 0, 1);
}

/** How much of general wards' Christmas dip to expect. Beds that ignore the weekend ignore Christmas too. */
function shareOfDip(census: Series, weekly: Pattern): number {
  const factors = times(7, weekly);
  const managed = clamp((Math.max(...factors) - Math.min(...factors)) / CALENDAR.managedWeeklySwing, 0, 1);
  return managed * (1 - waviness(census) * (1 - CALENDAR.epidemicShareOfDip));
}

/** Gives each hospital's calendar, which leans on that of the system around it. */
export function calendarsWithin(system: Counted, span: CalendarSpan): (hospital: Counted) => CalendarFactors {
  const { firstDay, days, christmasDip, holidays } = span;
  const fromChristmas = times(days, (day) => firstDay + day - christmasNear(firstDay + day));
  const unusual = fromChristmas.map((since) => since >= DEEPEST.first && since <= DEEPEST.last);
  const ordinary = (series: Series): number[] =>
    comparableDays(series).map((value, day) => (unusual[day] ? Number.NaN : value));
  const sunday = 7 - weekdayOf(firstDay);
  const likeDay = times(days, (day) => (holidays.has(firstDay + day) ? sunday : day));

  const sharedAdmissions = weekdayPattern(ordinary(system.admissions), FLAT);
  const sharedCensus = censusPattern(ordinary(system.census));
  const depth = shareOfDip(system.census, sharedCensus);
  const dip = fromChristmas.map((since) => at(christmasDip, since - CHRISTMAS_DIP.first) || 0);

  return (hospital) => {
    const admissions = weekdayPattern(ordinary(hospital.admissions), sharedAdmissions, CALENDAR.evidenceForOwnPattern);
    const weekly = censusPattern(ordinary(hospital.census), sharedCensus, CALENDAR.evidenceForOwnPattern);
    const census: Pattern = (day) => clamp(weekly(day), 1 / CALENDAR.mostCensusFactor, CALENDAR.mostCensusFactor);
    return {
      admissions: likeDay.map(admissions),
      // The dip already holds the effect of its own holidays.
      census: dip.map((change, day) => (change ? census(day) * Math.exp(depth * change) : census(at(likeDay, day)))),
    };
  };
}
