// Why a table may have several rows for one hospital and day: wards, times of day, or versions.
import { timeOfDay } from "../cells/date-forms.ts";
import type { DateReader } from "../cells/dates.ts";
import { isNumber } from "../cells/number-forms.ts";
import { isTotal, nameIn, wordsOf } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { carryDown, carrySplit } from "../table/carry-down.ts";
import { RowLabels } from "../table/row-labels.ts";
import type { Table } from "../table/table.ts";

const VERSION =
  /\b(as of|asof|version|revis\w*|vintage|updated?|modif\w+|extract\w*|export\w*|submi\w+|publi\w+|issued?|release\w*|loaded|datenstand|stand|maj|report(ed)? date)\b/;
const MOMENT =
  /\b(shift|time|hour|hr|round|schicht|dienst|uhrzeit|stunde|zeit|heure|hora|ora|turno|quart|vagt|vakt|zmiana|смена|время)\b|時刻|時間|班次|时间|시간/;
const SHIFT_NAME = /^(day|evening|night|morning|afternoon|early|late|noon|midday|midnight|a ?m|p ?m)( shift)?$/;
const PART =
  /ward|unit|\bage|sex|gender|group|grupp?[eo]|dep(artmen)?t|specialt|station|servi[cz]|type|[ck]ateg|disease|abteilung|bereich|a[fv]del|reparto|unida|oddzia|病棟|病区/;
const ROWS_WEIGHED = 20_000;

function headerWords(table: Table, column: number): string {
  return wordsOf(table.names[column] ?? "");
}

function isMomentColumn(table: Table, column: number): boolean {
  const words = headerWords(table, column);
  if (VERSION.test(words)) return false;
  const samples = table.samples(column);
  const isMoment = (cell: Cell): boolean => SHIFT_NAME.test(wordsOf(cell)) || /^\d\d?:\d\d/.test(String(cell));
  return samples.length > 1 && (MOMENT.test(words) || samples.every(isMoment));
}

/** Reads a column's label, which a pivot table prints only once. */
export function labelIn(table: Table, column: number): (row: Row) => string {
  const carry = carrySplit(table, column);
  return (row) => nameIn(carry(row).cells[column]);
}

export interface Moments {
  column: number;
  of(row: Row): string;
}

/** A time beside each date is only a stamp, unless most days have several. */
function isSeveralADay(table: Table, dates: DateReader, momentOf: Moments["of"], partOf: Moments["of"]): boolean {
  const carryDate = carryDown(table, "date");
  const labels = new RowLabels(table);
  const days = new Map<string, Set<string>>();
  for (const row of table.block.body.slice(0, ROWS_WEIGHED)) {
    const date = table.at.date === undefined ? "" : dates.find(table, carryDate(row), table.at.date);
    if (date === undefined || isTotal(momentOf(row))) continue;
    const key = `${date} ${labels.hospital(row)} ${partOf(row)}`;
    days.set(key, (days.get(key) ?? new Set<string>()).add(momentOf(row)));
  }
  return 2 * [...days.values()].filter(({ size }) => size > 1).length >= Math.max(1, days.size);
}

/** The shift or time of each row, in a table that counts several times a day. */
export function findMoments(table: Table, dates: DateReader): Moments | undefined {
  const { date } = table.at;
  const columns = table.unused().filter((column) => isMomentColumn(table, column));
  const candidates = columns.map((column): Moments => ({ column, of: labelIn(table, column) }));
  if (date !== undefined && table.samples(date).some((cell) => timeOfDay(cell))) {
    candidates.unshift({ column: date, of: ({ cells }) => String(timeOfDay(cells[date]) ?? 0) });
  }
  // Wards that each report at their own time are not one ward reporting twice.
  const added = (table.reading.options.addUp ?? []).map((name) => table.columnCalled(name));
  const isPart = (column: number): boolean => added.includes(column) || PART.test(headerWords(table, column));
  const parts = table.unused().filter((column) => !columns.includes(column) && isPart(column));
  const partOf = (row: Row): string => [table.cell(row, "measure"), ...parts.map((column) => row.cells[column])].join();
  return candidates.find(({ column, of }) => added.includes(column) || isSeveralADay(table, dates, of, partOf));
}

/** The columns that say when a row was published, or which version it is. */
export function versionColumns(table: Table): number[] {
  return table.unused().filter((column) => VERSION.test(headerWords(table, column)));
}

/** Whether a column tells of different patients, and not merely of other figures for the same ones. */
export function namesAPart(table: Table, column: number): boolean {
  const words = headerWords(table, column);
  if (/note|comment|remark|status|\bby\b/.test(words)) return false;
  return PART.test(words) || !table.samples(column).some(isNumber);
}

/** Sorts as the versions do. `undefined` if the cell is neither a date nor a number. */
export function versionRank(table: Table, dates: DateReader, row: Row, column: number): number | undefined {
  const cell = row.cells[column] ?? "";
  const date = dates.find(table, row, column);
  if (date) return Date.parse(date) + 60_000 * (timeOfDay(cell) ?? 0);
  const number = /^v?(\d+)$/i.exec(String(cell))?.[1];
  return number === undefined ? undefined : Number(number);
}
