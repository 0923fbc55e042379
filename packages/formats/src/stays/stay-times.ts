// When a row's patient came or left: its date, with the time beside it or in a column of its own.
import { dayNumber } from "@surgeplan/domain";
import { timeOfDay } from "../cells/date-forms.ts";
import type { DateReader } from "../cells/dates.ts";
import { wordsOf } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import type { Table } from "../table/table.ts";
import { quoted } from "../wording.ts";
import { isOpenEnd } from "./open-ends.ts";
import { DAY_MINUTES, type Minute, NOON, offsetMinutes, type WallClock } from "./wall-clock.ts";

const TIME_WORD = /time|\btm\b|hour|(uhr)?zeit|heure|hora|\bora\b|tijd|時刻|時間|时间/;
const DATE_WORD = /date|\bdt\b|day|datum|fecha|data|日期|日/;
/** "Z", "UTC", "+01:00" or "GMT+0100", after a time. */
const ZONE = /(?<=:\d\d([.,]\d+)?( ?[ap]m)?|^\d{8}[T ]?\d{4,6}) ?((Z|UTC|GMT)|(UTC|GMT)?[+-]\d\d(:?\d\d)?)( \(.*\))?$/i;
const FEW_MIDNIGHTS = 3;
/** "Admit" and "admission" share this many. */
const STEM_LETTERS = 4;

/** In minutes, from "05:30", from 530, or from a workbook's share of a day. */
function timeAlone(cell: Cell | undefined): number | undefined {
  if (typeof cell === "number" && cell < 1) return Math.floor(cell * DAY_MINUTES + 0.01);
  if (!/^\d{1,4}$/.test(String(cell))) return timeOfDay(cell);
  const [hours, minutes] = [Math.floor(Number(cell) / 100), Number(cell) % 100];
  return hours <= 24 && minutes < 60 ? 60 * hours + minutes : undefined;
}

function holdsTimes(table: Table, column: number): boolean {
  const samples = table.samples(column);
  // Small numbers alone may be hours, or days in a bed.
  return (
    samples.every((cell) => timeAlone(cell) !== undefined) && !samples.every((cell) => /^\d\d?$/.test(String(cell)))
  );
}

/** "Admit time" for "Admit date", or else a plain "Time" that follows it. */
function timeColumnFor(table: Table, dateColumn: number): number | undefined {
  const words = (column: number): string => wordsOf(table.names[column] ?? "");
  const subject = (column: number, word: RegExp): string => words(column).replace(word, "").replaceAll(" ", "");
  const event = subject(dateColumn, DATE_WORD);
  const columns = table.unused().filter((column) => TIME_WORD.test(words(column)) && holdsTimes(table, column));
  // A repeated heading ends in its column's letter.
  const isPlain = (column: number): boolean => subject(column, TIME_WORD).length <= 2;
  const isOfEvent = (column: number): boolean =>
    !isPlain(column) && event.startsWith(subject(column, TIME_WORD).slice(0, STEM_LETTERS));
  return columns.find(isOfEvent) ?? columns.find((column) => column === dateColumn + 1 && isPlain(column));
}

/** A database writes a date that has no time as its midnight. In a short list, the other column shows if they are real. */
function isTimed(table: Table, column: number): boolean {
  const { admitted, discharged } = table.at;
  const telling = table.samples(column).length > FEW_MIDNIGHTS ? [column] : [admitted, discharged];
  return table.cellsIn(telling).some((cell = "") => timeOfDay(cell) && !isOpenEnd(cell));
}

export function stayTimeReader(
  table: Table,
  column: number,
  dates: DateReader,
  clock: WallClock,
): (row: Row) => Minute {
  const { reading, names } = table;
  const midnightOf = (row: Row): Minute => dayNumber(dates.read(table, row, column)) * DAY_MINUTES;

  if (isTimed(table, column)) {
    return (row) => {
      const cell = row.cells[column];
      return clock.onWall(midnightOf(row) + (timeOfDay(cell) ?? NOON), offsetMinutes(ZONE.exec(String(cell))?.[0]));
    };
  }

  const name = quoted(names[column] ?? "");
  const timeColumn = timeColumnFor(table, column);
  if (timeColumn !== undefined) {
    reading.warn("times", `${table.place()}: the times of ${name} were taken from ${quoted(names[timeColumn] ?? "")}`);
    return (row) => midnightOf(row) + (timeAlone(row.cells[timeColumn]) ?? NOON);
  }

  const { dayStartHour, censusHour = 0 } = reading.options;
  if (dayStartHour || censusHour % 24 > 0) {
    reading.warn(
      "noon",
      `${table.place()}: ${name} has no times of day, so noon was assumed for the hours that you set`,
    );
  }
  return (row) => midnightOf(row) + NOON;
}
