import { dateIn, type IsoDate } from "./calendar.ts";
import { onceEach } from "./once-each.ts";

// Written by hand, not by Intl, whose month names differ between a server and a browser.
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

const timeFormatIn = onceEach(
  (timeZone: string) => new Intl.DateTimeFormat("en-GB", { timeZone, hour: "2-digit", minute: "2-digit" }),
);
const numberFormatWith = onceEach(
  (decimals: number) => new Intl.NumberFormat("en", { maximumFractionDigits: decimals }),
);
const listFormatIn = onceEach((locale: string) => new Intl.ListFormat(locale));

/** "8 Mar" */
export function formatDay(date: IsoDate): string {
  return `${Number(date.slice(8))} ${MONTHS[Number(date.slice(5, 7)) - 1]}`;
}

/** "8 Mar 2026" */
export function formatDate(date: IsoDate): string {
  return `${formatDay(date)} ${date.slice(0, 4)}`;
}

export function formatDates(first: IsoDate, last: IsoDate): string {
  if (first === last) return formatDate(first);
  return `${first.slice(0, 4) === last.slice(0, 4) ? formatDay(first) : formatDate(first)} to ${formatDate(last)}`;
}

/** "8 Mar 2026, 14:05", on the health system's clock wherever the reader is. */
export function formatInstant(instant: string, timeZone: string): string {
  const moment = new Date(instant);
  const time = timeFormatIn(timeZone).format(moment);
  return `${formatDate(dateIn(timeZone, moment))}, ${time}`;
}

/** Decimals are dropped from 1,000 up, where they only get in the way. */
export function formatNumber(value: number, decimals = 0): string {
  return numberFormatWith(Math.abs(value) < 1000 ? decimals : 0).format(value);
}

export function formatPercent(fraction: number, decimals = 0): string {
  return `${formatNumber(fraction * 100, decimals)}%`;
}

/** "1 patient", "1,200 patients" */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count, 1)} ${count === 1 ? noun : plural}`;
}

export function formatList(items: readonly string[]): string {
  return listFormatIn("en-GB").format(items);
}

/** "A, B and 3 more" */
export function formatFew(items: readonly string[], most: number): string {
  const hidden = items.length - most;
  return items.slice(0, most).join(", ") + (hidden > 0 ? ` and ${hidden} more` : "");
}
