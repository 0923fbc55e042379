import { dateForm, isWrittenDate } from "../cells/date-forms.ts";
import { isNumber } from "../cells/number-forms.ts";
import { isMissing, nameIn } from "../cells/words.ts";
import type { Measure } from "../options.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { type Block, filled, ROWS_SEARCHED } from "../table/header.ts";
import type { Reading } from "../table/reading.ts";
import { Table } from "../table/table.ts";
import { fit, HOSPITAL, HOSPITAL_NAME, MEASURE, type Vocabulary } from "../table/vocabulary.ts";
import { askForMeasure, measureIn, measureOfTable, measuresByLabel } from "./measures.ts";
import { figuresUnder, type Subheading } from "./subheadings.ts";
import type { FigureColumn, TablePlan } from "./table-plan.ts";

const LABELS: Vocabulary = [
  ["measure", MEASURE],
  ["hospital", HOSPITAL],
  ["hospitalName", HOSPITAL_NAME],
];

/** Bare serial numbers are dates only if they step by days or weeks. */
function dateColumns({ cells }: Row): number[] {
  const stepsTo = (cell: Cell, other: Cell | undefined): boolean =>
    [1, 7].includes(Math.abs(Number(cell) - Number(other)));
  const mayBeDate = (cell: Cell): boolean => (typeof cell === "number" ? cell > 9999 : cell.length > 4);
  const columns = [...cells.keys()].filter((at) => mayBeDate(cells[at] ?? "") && dateForm(cells[at]) !== undefined);
  const dates = columns.map((at) => cells[at] ?? "");
  const isRun = dates.some((cell, at) => stepsTo(cell, dates[at + 1]));
  return isRun ? columns : columns.filter((at) => isWrittenDate(cells[at]));
}

function isDateHeader(row: Row, below: Row[]): boolean {
  const columns = dateColumns(row);
  const [first] = columns;
  if (!first || columns.length * 2 < filled(row).filter(isNumber).length) return false;
  const label = row.cells.slice(0, first).findLast((cell) => cell !== "") ?? "";
  if (columns.length === 1 && (fit(HOSPITAL, label) < 30 || row.cells.slice(first + 1).some(isNumber))) return false;
  if (String(label).endsWith(":")) return false;
  const under = below.flatMap(({ cells }) => columns.slice(0, 50).map((at) => cells[at] ?? ""));
  return under.some((cell) => isNumber(cell) || (cell !== "" && isMissing(cell))) && !under.some(isWrittenDate);
}

/** The tables of a sheet that have their dates across. There may be several, one below the other. */
export function blocksWithDatesAcross(sheet: string | null, rows: Row[], headerRow: number | undefined): Block[] {
  const isHeader = (row: Row, at: number): boolean => {
    const below = rows.slice(at + 1, at + 6);
    const next = below.findIndex(
      (other) => dateColumns(other).length > 0 && (other.cells.some(isWrittenDate) || !row.cells.some(isWrittenDate)),
    );
    return isDateHeader(row, next < 0 ? below : below.slice(0, next));
  };
  const first = rows
    .slice(0, ROWS_SEARCHED)
    .findIndex((row, at) => row.number >= (headerRow ?? 0) && isHeader(row, at));
  if (first < 0) return [];
  // Under written dates, a row of large counts is not another header in serial numbers.
  const isWritten = (row: Row | undefined): boolean => row?.cells.some(isWrittenDate) ?? false;
  const written = isWritten(rows[first]);
  const startsAnother = (row: Row): boolean => dateColumns(row).length > 1 && (!written || isWritten(row));
  const starts = rows.flatMap((row, at) => (at === first || (at > first && startsAnother(row)) ? at : []));
  const blocks: Block[] = [];
  let titles = rows.slice(0, first);
  for (const [index, start] of starts.entries()) {
    const [header = { number: 0, cells: [] }, ...below] = rows.slice(start, starts[index + 1]);
    const end = below.findLastIndex((row) => filled(row).length > 1) + 1;
    blocks.push({ sheet, titles, header, body: below.slice(0, end) });
    titles = below.slice(end);
  }
  return blocks;
}

function underDates({ header, body: [second] }: Block, dates: number[]): Subheading[] {
  if (!second || !dates.every((at) => measureIn(second.cells[at] ?? "") || !isNumber(second.cells[at]))) return [];
  const isDate = new Set(dates);
  let dateAt: number | undefined;
  return second.cells.flatMap((label, column) => {
    if ((header.cells[column] ?? "") !== "") dateAt = isDate.has(column) ? column : undefined;
    return dateAt !== undefined && !isMissing(label) && !isNumber(label)
      ? { column, dateAt, label: nameIn(label) }
      : [];
  });
}

function labelledTable(reading: Reading, block: Block, figures: { column: number }[]): Table {
  const table = new Table(reading, block, LABELS, new Set(figures.map(({ column }) => column)));
  const labels = (): number[] => table.unused().filter((column) => column < (figures[0]?.column ?? 0));
  const namesMeasure = (column: number): boolean => table.samples(column).some((cell) => measureIn(cell));
  const measureColumn = table.at.measure ?? labels().find(namesMeasure);
  if (measureColumn !== undefined) table.at.measure = measureColumn;
  const [only, ...others] = labels();
  if (table.at.hospital === undefined && only !== undefined && others.length === 0) table.at.hospital = only;
  return table;
}

export interface WideTable {
  table: Table;
  figures: FigureColumn[];
  /** `undefined` if nothing says; `null` if rows or columns say. */
  measure: Measure | null | undefined;
  /** A second header row, with several columns under each date. It takes the place of `figures`. */
  subheadings?: Subheading[];
}

export function wideTable(reading: Reading, block: Block, alone: boolean): WideTable {
  const dates = dateColumns(block.header);
  // A mistyped date among the others must be refused, not passed over.
  const [first = 0, last = 0] = [dates[0], dates.at(-1)];
  const looksLikeDate = (cell: Cell, at: number): boolean =>
    at >= first &&
    (at <= last
      ? /\d.*\d/.test(String(cell)) && !/total|week/i.test(String(cell))
      : /^\d+[-/.]\d+[-/.]\d+$/.test(String(cell)));
  const columns = [...block.header.cells.keys()].filter((at) => looksLikeDate(block.header.cells[at] ?? "", at));
  const subheadings = underDates(block, columns);
  const namesMeasure = subheadings.some(({ label }) => measureIn(label));
  if (namesMeasure || subheadings.length > columns.length) {
    const [second, ...body] = block.body;
    const cells = block.header.cells.map((cell, at) => (at < first ? cell || (second?.cells[at] ?? "") : cell));
    const padding = Array.from({ length: (second?.cells.length ?? 0) - cells.length }, () => "");
    const header = { ...block.header, cells: [...cells, ...padding] };
    const table = labelledTable(reading, { ...block, header, body }, subheadings);
    return { table, figures: [], subheadings, measure: namesMeasure ? null : undefined };
  }
  const figures = columns.map((column) => ({ column, dateAt: column }));
  const table = labelledTable(reading, block, figures);
  return { table, figures, measure: table.at.measure === undefined ? measureOfTable(table, alone) : null };
}

export function planDatesAcross({ table, figures, measure, subheadings }: WideTable): TablePlan {
  if (subheadings) return { layout: "dates-across", table: table.confirm(), ...figuresUnder(table, subheadings) };
  if (measure === undefined) throw askForMeasure(table);
  table.confirm();
  table.measure = measure;
  return {
    layout: "dates-across",
    table,
    figures: measure ? figures.map((figure) => ({ ...figure, measure })) : figures,
    measuresByLabel: table.at.measure === undefined ? undefined : measuresByLabel(table),
  };
}
