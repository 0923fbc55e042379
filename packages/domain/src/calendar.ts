import { z } from "zod";
import { onceEach } from "./once-each.ts";

/** A calendar date as YYYY-MM-DD. Never a `Date`, so no time zone can move it; sorts as text. */
export type IsoDate = string;

export const isoDateSchema = z.iso.date({ error: "expected a real date written as YYYY-MM-DD" });

const DAY_MS = 86_400_000;

const parseDay = onceEach((date: IsoDate) => Date.parse(`${date}T00:00:00Z`) / DAY_MS);
const writeDay = onceEach((day: number) => new Date(day * DAY_MS).toISOString().slice(0, 10));

/** Days since 1970-01-01. */
export function dayNumber(date: IsoDate): number {
  return parseDay(date);
}

export function dateOfDayNumber(day: number): IsoDate {
  return writeDay(day);
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return dateOfDayNumber(dayNumber(date) + days);
}

export function daysBetween(from: IsoDate, to: IsoDate): number {
  return dayNumber(to) - dayNumber(from);
}

export function laterOf(one: IsoDate, other: IsoDate): IsoDate {
  return daysBetween(one, other) > 0 ? other : one;
}

export function datesFrom(start: IsoDate, days: number): IsoDate[] {
  const first = dayNumber(start);
  return Array.from({ length: days }, (_, day) => dateOfDayNumber(first + day));
}

const dateFormatIn = onceEach(
  (timeZone: string) => new Intl.DateTimeFormat("en", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" }),
);

/** The date on the wall at `instant`, in an IANA time zone. */
export function dateIn(timeZone: string, instant: Date): IsoDate {
  const parts = new Map(
    dateFormatIn(timeZone)
      .formatToParts(instant)
      .map(({ type, value }) => [type, value]),
  );
  return `${parts.get("year")}-${parts.get("month")}-${parts.get("day")}`;
}

const hourFormatIn = onceEach(
  (timeZone: string) => new Intl.DateTimeFormat("en", { timeZone, hour: "numeric", hourCycle: "h23" }),
);

/** The hour on the wall at `instant`, from 0 to 23. */
export function hourIn(timeZone: string, instant: Date): number {
  return Number(hourFormatIn(timeZone).format(instant));
}
