import { addDays, type IsoDate } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { isNumber } from "../cells/number-forms.ts";
import { NumberReader } from "../cells/numbers.ts";
import { isMissing, nameIn } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { carryDown } from "../table/carry-down.ts";
import type { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import { CountBook } from "./count-book.ts";
import { isUnknownAge } from "./nhsn.ts";
import type { DailyBeds } from "./open-beds.ts";
import { isForDayBefore } from "./published.ts";
import type { FigureColumn, TablePlan } from "./table-plan.ts";

function* dateCells(plans: TablePlan[]): Generator<Cell | undefined> {
  for (const { table, figures, date } of plans) {
    yield date;
    yield* table.cellsIn([table.at.date]);
    yield* figures.map(({ dateAt = -1 }) => table.block.header.cells[dateAt]);
  }
}

function* countCells(plans: TablePlan[]): Generator<Cell | undefined> {
  for (const { table, figures, beds = [] } of plans) {
    yield* table.cellsIn(figures.flatMap(({ column, plus = [] }) => [column, ...plus]));
    yield* table.cellsIn(beds.map(({ column }) => column));
  }
}

interface RowKeys {
  hospital: string;
  date?: IsoDate;
}

export interface FiguresRead {
  book: CountBook;
  /** By date and hospital. */
  beds: Map<string, DailyBeds>;
}

interface Readers extends FiguresRead {
  dates: DateReader;
  numbers: NumberReader;
}

/** What a column tells of its figures, worked out once. */
function resolve(
  { table, figures, date }: TablePlan,
  dates: DateReader,
): (FigureColumn & { date?: IsoDate; late: boolean })[] {
  const { header } = table.block;
  const { roster } = table.reading;
  const dateOfAll = date === undefined ? undefined : dates.read(table, { number: 0, cells: [date] }, 0);
  return figures.flatMap((figure) => {
    const hospital = figure.hospital && roster.text(table, header, figure.hospital);
    if (hospital && !roster.enrol(table, header, hospital)) return [];
    const late = isForDayBefore(table.names[figure.column] ?? "");
    if (late)
      table.reading.warn(
        "late",
        `${table.place()}: the previous day's admissions were moved to the day that they happened`,
      );
    return {
      ...figure,
      hospital,
      late,
      date: figure.dateAt === undefined ? dateOfAll : dates.read(table, header, figure.dateAt),
    };
  });
}

/** Returns a function that gives a row's hospital and date, or `undefined` for a note or a total. */
function rowKeys({ table, figures }: TablePlan, dates: DateReader): (row: Row) => RowKeys | undefined {
  const { at } = table;
  const labels = new RowLabels(table);
  const carryDate = carryDown(table, "date");
  const hasFigures = ({ cells }: Row): boolean => figures.some(({ column }) => isNumber(cells[column]));
  const hasMarkers = ({ cells }: Row): boolean =>
    figures.some(({ column }) => cells[column] && isMissing(cells[column]));

  return (row) => {
    const dated = carryDate(row);
    if (labels.isTotal(row) || (dated !== row && labels.isTotal(dated))) return skip(table, row, "a total");
    const hospital = labels.hospital(row);
    const lacksHospital = at.hospital !== undefined && hospital === "";
    if (at.date === undefined) {
      if (!hasFigures(row) && !hasMarkers(row)) return skip(table, row, "a row with no figures");
      return lacksHospital ? skip(table, row, "a row with no hospital") : { hospital };
    }
    const date = dates.find(table, dated, at.date);
    if (date && !lacksHospital) return { hospital, date };
    if (!hasFigures(row)) return skip(table, row, "a row with no figures");
    if (date) throw table.fault(row, at.hospital, "the hospital is missing");
    return { hospital, date: dates.read(table, dated, at.date) };
  };
}

/** Reads a figure that is the sum of several columns. One that a hospital never fills in does not apply to it. */
function bandReader(table: Table, numbers: NumberReader): (row: Row, columns: number[]) => number | null {
  let rowsByHospital: Map<Cell, Row[]> | undefined;
  const applying = new Map<string, boolean>();
  const applies = (hospital: Cell, column: number): boolean => {
    rowsByHospital ??= Map.groupBy(table.block.body, (row) => table.cell(row, "hospital"));
    const key = `${column} ${hospital}`;
    const found = applying.get(key) ?? rowsByHospital.get(hospital)?.some(({ cells }) => (cells[column] ?? "") !== "");
    applying.set(key, Boolean(found));
    return Boolean(found);
  };
  return (row, columns) => {
    const values = columns
      .filter((column) => applies(table.cell(row, "hospital"), column))
      .filter((column) => (row.cells[column] ?? "") !== "" || !isUnknownAge(table.names[column] ?? ""))
      .map((column) => numbers.read(table, row, column));
    const known = values.filter((value) => value !== null);
    // It is then missing, with the usual warning.
    const negative = known.find((value) => value < 0);
    if (negative) return negative;
    return known.length > 0 && known.length === values.length ? known.reduce((a, b) => a + b) : null;
  };
}

function readBeds({ table, beds = [] }: TablePlan, readers: Readers, row: Row, keys: RowKeys): void {
  for (const { column, dateAt, kind } of beds) {
    const date = dateAt === undefined ? keys.date : readers.dates.read(table, table.block.header, dateAt);
    const hospital = keys.hospital || nameIn(table.reading.options.hospital);
    const value = isNumber(row.cells[column]) ? readers.numbers.read(table, row, column) : null;
    if (!date || value === null || value < 0) continue;
    const none = { date, hospital, beds: null, coreBeds: null, escalationBeds: null };
    readers.beds.set(date + hospital, { ...(readers.beds.get(date + hospital) ?? none), [kind]: value });
  }
}

async function readPlan(plan: TablePlan, readers: Readers): Promise<void> {
  const { dates, numbers, book } = readers;
  const { table, measuresByLabel } = plan;
  const figures = resolve(plan, dates);
  const keysOf = rowKeys(plan, dates);
  const readBands = bandReader(table, numbers);
  await eachRow(table, (row) => {
    const keys = keysOf(row);
    if (!keys) return;
    if (keys.hospital !== "" && !table.reading.roster.enrol(table, row, keys.hospital)) return;
    const rowMeasure = measuresByLabel?.get(table.cell(row, "measure"));
    for (const { column, plus, late, hospital = keys.hospital, measure = rowMeasure, date: own } of figures) {
      const day = own ?? keys.date;
      if (!measure || !day) continue;
      const date = late ? addDays(day, -1) : day;
      const value = plus ? readBands(row, [column, ...plus]) : numbers.read(table, row, column);
      book.record(hospital, date, measure, { value, table, row });
    }
    readBeds(plan, readers, row, keys);
  });
}

export async function readFigures(reading: Reading, plans: TablePlan[]): Promise<FiguresRead> {
  const dates = new DateReader(reading, () => dateCells(plans));
  const numbers = new NumberReader(reading, "counts", () => countCells(plans));
  const read: FiguresRead = { book: new CountBook(reading, dates), beds: new Map() };
  for (const plan of plans) await readPlan(plan, { dates, numbers, ...read });
  return read;
}
