import { waviness } from "../calendar/calendar.ts";
import { weekdayOf } from "../calendar/holidays.ts";
import type { AdjustedHospital } from "../combined/adjusted.ts";
import { at, differences, meanOver, type Series, times, total } from "../math/series.ts";
import { LEARNED } from "../tuning.ts";
import { type Scale, toLog } from "./scale.ts";

const DAYS_AHEAD = 5;

/** For the last three days and the next four. Few patients leave on a day off, so it weighs as much as a day's turnover. */
function daysOff({ hospital, own, today, holidays }: AdjustedHospital, { anchor, volatility }: Scale): number[] {
  const leaving = at(own.census, own.census.length - 1) / Math.max(2, hospital.stay.meanDays);
  const turnover = leaving / Math.exp(anchor) / volatility;
  return times(7, (day) => today + day - 2).flatMap((day) => {
    const weekend = weekdayOf(day) % 6 === 0;
    const holiday = !weekend && holidays.has(day);
    return [3 * turnover * (Number(weekend || holiday) - 2 / 7), 2 * turnover * Number(holiday)];
  });
}

/** What the hospital's own calendar will put back, so that it is not counted twice. */
function expectedByCalendar({ calendar, calendarToday }: AdjustedHospital, { unitAt }: Scale): number[] {
  const change = (ahead: number): number => Math.log(at(calendar.census, ahead) / calendarToday);
  return times(DAYS_AHEAD, (ahead) => (2 * change(ahead)) / unitAt(ahead + 1));
}

/** The weekly rhythm that was too faint for the calendar: its change by each coming day, and on the last two. */
function rhythmLeft(census: Series, { volatility }: Scale): number[] {
  const { weeks, memoryWeeks, priorWeeks } = LEARNED.rhythm;
  const changes = differences(census.slice(-7 * weeks - 1).map((patients) => toLog(patients, "census")));
  const weights = times(Math.floor(changes.length / 7), (ago) => Math.exp(-ago / memoryWeeks));
  const effects = times(7, (weekday) => {
    const weighted = weights.map((weight, ago) => {
      const first = changes.length - 7 * (ago + 1);
      return weight * (at(changes, first + weekday) - meanOver(changes, first, first + 6));
    });
    return (2 * total(weighted)) / (total(weights) + priorWeeks) / volatility;
  });
  return [...times(DAYS_AHEAD, (ahead) => total(effects.slice(0, ahead + 1))), ...effects.slice(-2)];
}

export function calendarFeatures(adjusted: AdjustedHospital, scale: Scale): number[] {
  // The season bears on an epidemic, and says nothing of steady demand.
  const inWave = waviness(adjusted.peers.census);
  return [
    ...daysOff(adjusted, scale),
    ...expectedByCalendar(adjusted, scale),
    ...rhythmLeft(adjusted.own.census, scale),
    ...rhythmLeft(adjusted.peers.census, scale),
    ...adjusted.timeOfYear.map((figure) => inWave * figure),
  ];
}
