import { isWrittenDate } from "../cells/date-forms.ts";
import { isNumber } from "../cells/number-forms.ts";
import { keyOf, nameIn } from "../cells/words.ts";
import type { Cell, Row } from "../source/sheet.ts";
import { inTurns } from "../take-turns.ts";
import { quoted } from "../wording.ts";
import { carrySplit, NO_CARRY } from "./carry-down.ts";
import { commonest, filled, ROWS_SEARCHED } from "./header.ts";
import type { Table } from "./table.ts";

const SKIPS_SHOWN = 3;
const HIDDEN = "this row is hidden in the workbook, and was read all the same. Delete it if it should not count";

/** An unquoted separator moves the later fields along, and a lost one moves them back. */
function widthCheck(table: Table): (row: Row) => void {
  const { header, body } = table.block;
  if (!table.reading.source.text) return () => {};
  const usual = commonest(body.slice(0, ROWS_SEARCHED).map(({ cells }) => cells.length)) ?? 0;
  const named = header.cells.length || usual;
  return (row) => {
    const width = row.cells.length;
    if (width === named || !row.cells.some((cell) => isNumber(cell) || isWrittenDate(cell))) return;
    const cause = `the row has ${width} fields, but the header has ${named}`;
    if (row.cells.slice(named).some((cell) => cell !== "")) {
      throw table.fault(row, undefined, `${cause}. A name or number with the separator in it needs quotation marks`);
    }
    if (width !== usual)
      table.reading.warn("width", `${table.place(row)}: ${cause}. Check that nothing was lost or moved`);
  };
}

/** Files that were pasted together repeat their header. That is harmless unless the columns have moved. */
function repeatCheck(table: Table): (row: Row) => boolean {
  const keys = table.block.header.cells.map(keyOf);
  const labels = new Set<Cell>(table.block.header.cells.filter((cell) => cell !== "" && !isNumber(cell)));
  return (row) => {
    let repeated = 0;
    for (const cell of row.cells) if (labels.has(cell)) repeated++;
    if (repeated < 2 || row.cells.some((cell) => !labels.has(cell) && isWrittenDate(cell))) return false;
    if (row.cells.every((cell, at) => keyOf(cell) === (keys[at] ?? ""))) return true;
    if (row.cells.some(isNumber)) return false;
    throw table.fault(
      row,
      undefined,
      "a second table with other columns starts here. Give it a sheet or file of its own",
    );
  };
}

/** A row is wanted if each of the columns has one of the values that were asked of it. */
function filtersOf(table: Table): ((row: Row) => boolean)[] {
  const byColumn = Map.groupBy(table.reading.options.only ?? [], ({ column }) => table.requireColumn(column));
  return [...byColumn].map(([column, asked]) => {
    const wanted = new Set(asked.map(({ value }) => nameIn(value)));
    const carry = wanted.has("") ? NO_CARRY : carrySplit(table, column);
    return (row) => wanted.has(nameIn(carry(row).cells[column]));
  });
}

/** Visits the rows that the person wants, refusing any whose fields have slipped. */
export async function eachRow(table: Table, visit: (row: Row) => void): Promise<void> {
  const checkWidth = widthCheck(table);
  const repeatsHeader = repeatCheck(table);
  const filters = filtersOf(table);
  const step = (row: Row): void => {
    if (repeatsHeader(row)) return;
    checkWidth(row);
    if (!filters.every((keeps) => keeps(row))) return;
    if (row.hidden) table.reading.warn("hidden", `${table.place(row)}: ${HIDDEN}`, SKIPS_SHOWN);
    visit(row);
  };
  await inTurns(table.block.body, step, Math.ceil(table.names.length / 8));
}

export function skip(table: Table, row: Row, what: "a total" | `a row with no ${string}`): undefined {
  table.reading.warn(
    what,
    `${table.place(row)}: skipped as ${what}: ${quoted(filled(row).slice(0, 3).join(" "))}`,
    SKIPS_SHOWN,
  );
}
