import { isWrittenDate } from "../cells/date-forms.ts";
import { isNumber } from "../cells/number-forms.ts";
import { nameIn } from "../cells/words.ts";
import { letterOf } from "../source/column-letters.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { FIT, fit, type Vocabulary } from "./vocabulary.ts";

/** A sheet, or a stretch of one, divided at its header. */
export interface Block {
  sheet: string | null;
  titles: Row[];
  header: Row;
  body: Row[];
}

export const ROWS_SEARCHED = 100;
const COLUMNS_SEARCHED = 400;

export function filled(row: Row): Cell[] {
  return row.cells.filter((cell) => cell !== "");
}

export function commonest<Value>(values: Value[]): Value | undefined {
  return [...Map.groupBy(values, (value) => value)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

function isOnlyWords({ cells }: Row): boolean {
  return !cells.some((cell) => isNumber(cell) || isWrittenDate(cell));
}

/** How much a row looks like the header. "Date:" starts a line of export details, not a column. */
function score({ cells }: Row, vocabulary: Vocabulary): number {
  const labels = cells.slice(0, COLUMNS_SEARCHED).filter((cell) => cell !== "" && !isNumber(cell));
  if (labels.some(isWrittenDate) || (String(labels[0]).endsWith(":") && !String(labels[1]).endsWith(":"))) return 0;
  const fits = vocabulary.map(([, term]) => Math.max(0, ...labels.map((label) => fit(term, label))));
  const total = fits.reduce((sum, best) => sum + (best >= FIT.named ? 2 : Math.sign(best)), 0);
  return Math.min(total, 2 * labels.length);
}

/** One header from two rows. A name that repeats below takes the group name above it. */
function joinRows(upper: Row, lower: Row): Row {
  const repeats = Map.groupBy(lower.cells, (cell) => cell);
  let group: Cell = "";
  const cells = Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, at) => {
    const [above = "", below = ""] = [upper.cells[at], lower.cells[at]];
    if (above !== "") group = above;
    if (below === "") return above;
    return (repeats.get(below)?.length ?? 0) > 1 ? `${group} ${below}`.trim() : below;
  });
  return { number: lower.number, cells };
}

function divide(sheet: string | null, rows: Row[], at: number, vocabulary: Vocabulary): Block {
  const [above, row = { number: 0, cells: [] }, below] = [rows[at - 1], rows[at], rows[at + 1]];
  const titles = rows.slice(0, at);
  if (below?.number === row.number + 1 && isOnlyWords(below)) {
    const header = joinRows(row, below);
    const namesBlanks = below.cells.some((cell, column) => cell !== "" && (row.cells[column] ?? "") === "");
    if (namesBlanks || score(header, vocabulary) > score(row, vocabulary)) {
      return { sheet, titles, header, body: rows.slice(at + 2) };
    }
  }
  const grouped = above?.number === row.number - 1 && (filled(above).length > 1 || above.cells[0] === "");
  return { sheet, titles, header: grouped ? joinRows(above, row) : row, body: rows.slice(at + 1) };
}

/** Finds the header among titles and notes, unless the person has named its row. */
export function findHeader(sheet: string | null, rows: Row[], vocabulary: Vocabulary, chosen?: number): Block {
  const none = (from: number): Block => ({
    sheet,
    titles: rows.slice(0, from),
    header: { number: 0, cells: [] },
    body: rows.slice(from),
  });
  if (chosen === 0) return none(0);
  if (chosen !== undefined) {
    const at = rows.findIndex(({ number }) => number >= chosen);
    return at < 0 ? none(rows.length) : divide(sheet, rows, at, vocabulary);
  }
  const top = rows.slice(0, ROWS_SEARCHED);
  const usualWidth = commonest(top.map((row) => filled(row).length).filter((width) => width > 1)) ?? 1;
  const scores = top.map((row) => (filled(row).length >= Math.min(2, usualWidth) ? score(row, vocabulary) : 0));
  const best = Math.max(0, ...scores);
  if (best > 1) return divide(sheet, rows, scores.indexOf(best), vocabulary);
  const first = Math.max(
    0,
    top.findIndex((row) => filled(row).length >= usualWidth),
  );
  return rows[first]?.cells.some(isWrittenDate) ? none(first) : divide(sheet, rows, first, vocabulary);
}

/** A name for every column, made unique with its letter where the header is blank or repeats. */
export function columnNames({ header, body }: Block): string[] {
  const width = Math.max(header.cells.length, ...body.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.length));
  const labels = Array.from({ length: width }, (_, at) => nameIn(header.cells[at]));
  const repeats = Map.groupBy(labels, (label) => label);
  return labels.map((label, at) => {
    if (label === "") return `column ${letterOf(at)}`;
    return repeats.get(label)?.length === 1 ? label : `${label} (${letterOf(at)})`;
  });
}
