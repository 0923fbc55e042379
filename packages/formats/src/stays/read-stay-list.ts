import { type DailyCount, dateOfDayNumber, dayNumber, formatCount, type ListedStay } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { isMissing, isTotal, keyOf, keysOf } from "../cells/words.ts";
import type { ReadOptions } from "../options.ts";
import { checkRowCount, type InputFile, type Row } from "../source/sheet.ts";
import { findTable, requireHospital } from "../table/find-table.ts";
import { filled } from "../table/header.ts";
import { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import type { ReadResult } from "../understanding.ts";
import { dailyCounts, type Span, type Stay, stayLengths } from "./count-stays.ts";
import { looksLikeStays, ROWS_LOOKED_AT, STAY_VOCABULARY } from "./stay-columns.ts";

export interface StayList extends ReadResult {
  counts: DailyCount[];
  /** Lengths only, without dates. */
  stays: ListedStay[];
}

const STILL_IN = keysOf(
  "open, current, ongoing, inpatient, in hospital, in house, still in, still admitted, not discharged, en cours",
);
/** What databases put where there is no date yet. */
const NO_DATE = /\b(9999|4000|2999|1900|1899|0000|0001|1753)\b|^(99991231|0+|2958465)$/;
const QUIET_DAYS = 3;

function stayIn(table: Table, dates: DateReader, row: Row): Stay {
  const admitted = dayNumber(dates.read(table, row, table.at.admitted));
  const end = table.cell(row, "discharged");
  const isOpen =
    !dates.find(table, row, table.at.discharged) &&
    (isMissing(end) || STILL_IN.has(keyOf(end)) || NO_DATE.test(String(end)));
  const discharged = isOpen ? null : dayNumber(dates.read(table, row, table.at.discharged));
  if (discharged !== null && discharged < admitted)
    throw table.fault(row, undefined, "the discharge is before the admission");
  return { admitted, discharged };
}

async function staysIn(table: Table): Promise<Map<string, Stay[]>> {
  const { reading, at } = table;
  const dates = new DateReader(reading, () => table.cellsIn([at.admitted, at.discharged]));
  const labels = new RowLabels(table);
  // Two patients can share their dates, so a row is a repeat only if it carries the same identifier too.
  const keyOfRow = (row: Row): string =>
    table.cell(row, "stayId") === "" ? String(row.number) : JSON.stringify(row.cells);
  const byHospital = new Map<string, Map<string, Stay>>();
  await eachRow(table, (row) => {
    const hasDate = [at.admitted, at.discharged].some((column) => dates.find(table, row, column));
    const isNote =
      filled(row).length === 1 ||
      filled(row).some(isTotal) ||
      !/\d/.test(`${table.cell(row, "admitted")}${table.cell(row, "discharged")}`);
    if (!hasDate && isNote) return reading.warn("note", `${table.place(row)}: skipped as a row with no dates`);
    const hospital = labels.requireHospital(row);
    if (!reading.roster.enrol(table, row, hospital)) return;
    const own = byHospital.get(hospital) ?? new Map<string, Stay>();
    const key = keyOfRow(row);
    if (own.has(key)) reading.warn("repeat", `${table.place(row)}: repeats an earlier row, and was counted once`);
    byHospital.set(hospital, own.set(key, stayIn(table, dates, row)));
  });
  reading.roster.checkChoice();
  reading.roster.joinSpellings(byHospital);
  return new Map([...byHospital].map(([hospital, own]) => [hospital, [...own.values()]]));
}

function spanOf(reading: Reading, stays: Stay[]): Span {
  const { fileName, options } = reading;
  const first = stays.reduce((day, { admitted }) => Math.min(day, admitted), Number.POSITIVE_INFINITY);
  const lastIn = stays.reduce((day, { admitted }) => Math.max(day, admitted), first);
  const last = options.asOf
    ? dayNumber(options.asOf)
    : stays.reduce((day, { discharged }) => Math.max(day, discharged ?? day), lastIn);
  if (last < first) throw reading.refusal(`nobody was admitted on or before ${options.asOf}`);
  reading.warn(
    "start",
    `${fileName}: the census leaves out anyone admitted before ${dateOfDayNumber(first)}, so its first weeks may be too low`,
  );
  if (last - lastIn > QUIET_DAYS && !options.asOf) {
    reading.warn(
      "end",
      `${fileName}: nobody is admitted in the last ${formatCount(last - lastIn, "day")}. If the list ends on ${dateOfDayNumber(lastIn)}, give that as its date`,
    );
  }
  if (stays.length >= 50 && stays.every(({ discharged }) => discharged !== null)) {
    reading.warn(
      "closed",
      `${fileName}: every stay has ended. If patients still in a bed were left out, the last weeks are too low`,
    );
  }
  return { first, last };
}

/**
 * Turns one row for each patient into daily counts and lengths of stay. Only `counts`, `stays` and
 * `understanding.remember` are free of patients' data: the samples in `understanding.tables` must stay where they are.
 */
export async function readStayList(file: InputFile, options: ReadOptions = {}): Promise<StayList> {
  const reading = await Reading.of(file, options);
  const table = await findTable(reading, STAY_VOCABULARY, ["admitted", "discharged"]);
  requireHospital(table);
  const byHospital = await staysIn(table);
  if (byHospital.size === 0) throw reading.refusal("there are no stays below the header");
  const span = spanOf(reading, [...byHospital.values()].flat());
  checkRowCount(file.name, byHospital.size * (span.last - span.first + 1));
  return {
    counts: dailyCounts(byHospital, span),
    stays: stayLengths(byHospital, span),
    ...reading.finish("long", [table]),
  };
}

/** Lets a page hold back a file of patients' rows that was dropped where counts were expected. */
export async function isStayList(file: InputFile): Promise<boolean> {
  const reading = await Reading.of(file, {}, ROWS_LOOKED_AT);
  for (const sheet of reading.source.sheets) if (looksLikeStays(reading, sheet.name, await sheet.rows())) return true;
  return false;
}
