import { dateOfDayNumber, type IsoDate } from "@surgeplan/domain";
import type { ReadOptions } from "../options.ts";
import type { Cell } from "../source/sheet.ts";
import { isWeekday, monthNamed } from "./calendar-names.ts";

export type DateOrder = NonNullable<ReadOptions["dateOrder"]>;
/** The date under each order that gives a real one. */
export type DateReadings = Partial<Record<DateOrder, IsoDate>>;

const YEARS = { first: 1950, last: 2099 };
const SERIAL_OF_1970 = 25_569;
/** 1982 to 2064: narrow enough that few counts or codes pass for dates. */
const SERIALS = { first: 30_000, last: 60_000 };
const DAY_SECONDS = 86_400;
const LONGEST_DATE = 70;
const TIME =
  /(?:T|[\s,:_]+(?:at |um |a las |à )?)(?:\d{1,2}[:h]\d\d(?::\d\d(?:[.,:]\d+)?)?(?: ?[ap]\.?m\.?)?|\d{1,2} ?[ap]\.?m\.?)(?: ?(?:Z|Uhr|[A-Z]{3,4})?(?:[+-]\d\d(?::?\d\d)?)?)(?: \(.*\))?/i;

export function dateOfSerial(serial: number): IsoDate | undefined {
  if (serial < SERIALS.first || serial > SERIALS.last) return undefined;
  // A formula's midnight can fall a hair short.
  return dateOfDayNumber(Math.floor(serial + 1e-7) - SERIAL_OF_1970);
}

/** With the time of day, unless that is midnight. */
export function momentOfSerial(serial: number): string | undefined {
  const date = dateOfSerial(serial);
  const seconds = Math.round((serial % 1) * DAY_SECONDS) % DAY_SECONDS;
  return date && seconds > 0 ? `${date} ${new Date(seconds * 1000).toISOString().slice(11, 19)}` : date;
}

/** The minutes since midnight, as written beside a date or alone. */
export function timeOfDay(cell: Cell | undefined): number | undefined {
  const text = String(cell ?? "").normalize("NFKC");
  if (/^\d{5}[.,]\d+$/.test(text)) return Math.floor((Number(text.replace(",", ".")) % 1) * 1440 + 0.01);
  const match =
    /(?<![\d:])(\d\d?)[:h](\d\d)(?:[:.,\d]*)(?: ?([ap])\.?m)?/i.exec(text) ??
    /(?<!\d)(\d\d?)() ?([ap])\.?m\b/i.exec(text) ??
    /^\d{8}[T ]?(\d\d)(\d\d)/.exec(text) ??
    /\d{4} (\d\d?)\.(\d\d)/.exec(text);
  if (!match) return undefined;
  const [, hour, minute, half] = match;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return hours * 60 + Number(minute);
}

export function realDate(yearText: string, monthText: string | number, dayText: string): IsoDate | undefined {
  const short = Number(yearText);
  const year = yearText.length === 2 ? short + (short < 70 ? 2000 : 1900) : short;
  const [month, day] = [Number(monthText), Number(dayText)];
  if (!(year >= YEARS.first && year <= YEARS.last && month >= 1 && month <= 12 && day >= 1 && day <= 31)) return;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCDate() === day ? date.toISOString().slice(0, 10) : undefined;
}

function withMonthName(text: string): IsoDate | undefined {
  const numbers = text.match(/\d+/g) ?? [];
  if (numbers.length !== 2) return undefined;
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !/^(st|nd|rd|th|er|of|del?|den|r|г|o)$/i.test(word));
  // The last, since "mar." is also a Tuesday.
  const monthAt = words.findLastIndex((word) => monthNamed(word));
  const month = monthNamed(words[monthAt] ?? "");
  if (!month || !words.every((word, at) => at === monthAt || isWeekday(word))) return undefined;
  const [first = "", second = ""] = numbers;
  return first.length === 4 ? realDate(first, month, second) : realDate(second, month, first);
}

function inFigures(text: string): IsoDate | DateReadings | undefined {
  const match =
    /^(?:(\p{L}+)[.,]* )?(\d{1,4})[-/. 年년]+(\d\d?)[-/. 月월]+(\d{1,4})[.日일]?(?: ?\(?(\p{L}+)\.?\)?)?$/u.exec(text);
  if (!match) return undefined;
  const [, before, a = "", b = "", c = "", after] = match;
  if ([before, after].some((word) => word && word.length > 1 && !isWeekday(word))) return undefined;
  if (a.length === 4) return realDate(a, b, c);
  const readings = {
    "day-first": realDate(c, b, a),
    "month-first": realDate(c, a, b),
    "year-first": c.length <= 2 ? realDate(a, b, c) : undefined,
  };
  return Object.values(readings).some(Boolean) ? readings : undefined;
}

/** The date as written: any time and zone are dropped, never applied. */
export function dateForm(cell: Cell | undefined): IsoDate | DateReadings | undefined {
  const written = String(cell ?? "");
  if (written.length < 5 || written.length > LONGEST_DATE || !/\p{Nd}/u.test(written)) return undefined;
  const text = written
    .normalize("NFKC")
    .replace(/[‐-–−]/g, "-")
    .replace(/[\u200B-\u200F]|^['X](?=\d)/g, "");
  if (/^\d{5}([.,]\d+)?$/.test(text)) return dateOfSerial(Number(text.replace(",", ".")));
  const day = text
    .replace(TIME, "")
    .replace(/(?<=\d\d[./]\d{4}) \d\d?\.\d\d(\.\d\d)?$/, "")
    .trim();
  const compact = /^(\d{4})(\d\d)(\d\d)(?:\.0+|[T ]?\d{4}(?:\d\d)?(?:Z|[+-]\d{4})?)?$/.exec(day);
  if (compact) return realDate(compact[1] ?? "", compact[2] ?? "", compact[3] ?? "");
  return inFigures(day) ?? withMonthName(day);
}

/** A date by its look alone, so not a bare number that might be a count. */
export function isWrittenDate(cell: Cell | undefined): boolean {
  return typeof cell === "string" && !/^\d{5}([.,]\d+)?$/.test(cell) && dateForm(cell) !== undefined;
}
