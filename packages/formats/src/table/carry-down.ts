// Reports and pivot tables print a label once and leave it blank below.
import { isTotal } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { quoted } from "../wording.ts";
import { filled, ROWS_SEARCHED } from "./header.ts";
import type { Table } from "./table.ts";

/** Gives a row with its blank label filled in, or the very same row if there is nothing to fill. */
export type Carry = (row: Row) => Row;

export const NO_CARRY: Carry = (row) => row;

/** A stray blank is not that. */
function isPrintedOnce({ block }: Table, column: number): boolean {
  const rows = block.body.slice(0, 100 * ROWS_SEARCHED).filter((row) => filled(row).length > 1);
  const labels = rows.map(({ cells }) => cells[column] ?? "").filter((cell) => cell !== "");
  const blanks = rows.length - labels.length;
  return blanks >= Math.max(2, 0.4 * rows.length) && labels.every((label, at) => label !== labels[at - 1]);
}

/** A subtotal lacks something that the next row has, such as a date. The first day of a longer total does not. */
function isSubtotal(label: Cell, row: Row, next: Row | undefined): boolean {
  return isTotal(label) && (next?.cells ?? []).some((cell, at) => cell !== "" && (row.cells[at] ?? "") === "");
}

/** By row number. It goes through every row, since one that is not wanted may still label those below it. */
function labelsAbove({ block: { header, body } }: Table, column: number): Map<number, Cell> {
  const labels = new Map<number, Cell>();
  let last: Cell = "";
  for (const [at, row] of body.entries()) {
    const cell = row.cells[column];
    if (cell === "" && last !== "") labels.set(row.number, last);
    if (cell === "" || cell === undefined || cell === header.cells[column]) continue;
    if (!isSubtotal(cell, row, body[at + 1])) last = cell;
  }
  return labels;
}

function carryColumn(table: Table, column: number | undefined, what: string): Carry {
  if (column === undefined || !isPrintedOnce(table, column)) return NO_CARRY;
  const labels = labelsAbove(table, column);
  return (row) => {
    const label = labels.get(row.number);
    if (label === undefined) return row;
    table.reading.warn("carried", `${table.place()}: a blank ${what} was taken to repeat the one above`);
    return { number: row.number, cells: row.cells.with(column, label) };
  };
}

export function carryDown(table: Table, role: "date" | "hospital"): Carry {
  return carryColumn(table, table.at[role], role);
}

/** For a column that splits the rows, such as a ward. One that starts blank holds remarks, and not labels. */
export function carrySplit(table: Table, column: number): Carry {
  const startsBlank = (table.block.body[0]?.cells[column] ?? "") === "";
  return startsBlank ? NO_CARRY : carryColumn(table, column, quoted(table.names[column] ?? ""));
}
