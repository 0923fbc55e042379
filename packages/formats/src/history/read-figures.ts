import { addDays, type IsoDate } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { isNumber } from "../cells/number-forms.ts";
import { NumberReader } from "../cells/numbers.ts";
import { isMissing } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { carryDown } from "../table/carry-down.ts";
import type { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import { CountBook } from "./count-book.ts";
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
  for (const { table, figures } of plans) yield* table.cellsIn(figures.map(({ column }) => column));
}

interface RowKeys {
  hospital: string;
  date?: IsoDate;
}

interface Readers {
  dates: DateReader;
  numbers: NumberReader;
  book: CountBook;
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

async function readPlan(plan: TablePlan, { dates, numbers, book }: Readers): Promise<void> {
  const { table, measuresByLabel } = plan;
  const figures = resolve(plan, dates);
  const keysOf = rowKeys(plan, dates);
  await eachRow(table, (row) => {
    const keys = keysOf(row);
    if (!keys) return;
    const { hospital, date } = keys;
    if (hospital !== "" && !table.reading.roster.enrol(table, row, hospital)) return;
    const rowMeasure = measuresByLabel?.get(table.cell(row, "measure"));
    for (const figure of figures) {
      const measure = figure.measure ?? rowMeasure;
      const day = figure.date ?? date;
      if (!measure || !day) continue;
      const value = numbers.read(table, row, figure.column);
      book.record(figure.hospital ?? hospital, figure.late ? addDays(day, -1) : day, measure, { value, table, row });
    }
  });
}

export async function readFigures(reading: Reading, plans: TablePlan[]): Promise<CountBook> {
  const readers = {
    dates: new DateReader(reading, () => dateCells(plans)),
    numbers: new NumberReader(reading, "counts", () => countCells(plans)),
    book: new CountBook(reading),
  };
  for (const plan of plans) await readPlan(plan, readers);
  return readers.book;
}
