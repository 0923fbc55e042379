import { BadInput, type IsoDate } from "@surgeplan/domain";
import { nameIn } from "../cells/words.ts";
import type { Measure, ReadOptions } from "../options.ts";
import { type Choice, OpenQuestion } from "../question.ts";
import type { Row } from "../source/sheet.ts";
import type { Table } from "../table/table.ts";
import { quoted } from "../wording.ts";
import { versionColumns } from "./splits.ts";

export interface Figure {
  value: number | null;
  table: Table;
  row: Row;
}

const MOST_KINDS = 30;

/** The column that tells two rows apart, such as a ward, an age group or a sex coded 0, 1, 2. */
export function splittingColumn(earlier: Figure, later: Figure): number | undefined {
  if (earlier.table !== later.table || earlier.row.cells.every((cell, at) => cell === later.row.cells[at])) return;
  const { table, row } = later;
  const differing = table.unused().filter((column) => earlier.row.cells[column] !== row.cells[column]);
  const versions = versionColumns(table);
  const parts = differing.filter((column) => !versions.includes(column));
  return parts.find((column) => /\p{L}/u.test(String(row.cells[column]))) ?? parts[0] ?? differing[0];
}

function splitChoices(table: Table, at: number): Choice[] {
  const column = table.names[at] ?? "";
  const values = [...new Set(table.cellsIn([at]))].slice(0, MOST_KINDS).map(nameIn);
  const keeping = values.map((value) => ({
    label: `Keep only ${quoted(value)}`,
    answer: { only: [{ column, value }] },
  }));
  if (versionColumns(table).includes(at)) return keeping;
  return [
    { label: `Add up the rows of every ${quoted(column)}`, answer: { addUp: [column] } },
    ...keeping,
    { label: `${quoted(column)} is the hospital`, answer: { columns: { hospital: column } } },
  ];
}

function sheetChoices(measure: Measure, tables: Table[]): Choice[] {
  return tables.map((table) => {
    const sheet = table.block.sheet ?? "";
    const answer: ReadOptions = table.measure ? { [`${measure}Sheet`]: sheet } : { sheet };
    return { label: sheet, answer };
  });
}

/** Two different figures for one hospital and day: a refusal, or a question if the file shows why. */
export function conflict(
  { hospital, date, measure }: { hospital: string; date: IsoDate; measure: Measure },
  earlier: Figure,
  later: Figure,
): BadInput {
  const place = later.table.place(later.row);
  const otherSheet = earlier.table.block.sheet !== later.table.block.sheet;
  const where = `row ${earlier.row.number}${otherSheet ? ` of sheet ${quoted(earlier.table.block.sheet ?? "")}` : ""}`;
  const cause = `conflicting ${measure} for ${quoted(hospital)} on ${date}: ${later.value} here, but ${earlier.value} in ${where}`;
  if (otherSheet) {
    const choices = sheetChoices(measure, [earlier.table, later.table]);
    return new OpenQuestion(place, { about: "sheet", text: `${cause}. Which sheet should be read?`, choices });
  }
  const column = splittingColumn(earlier, later);
  if (column === undefined) return new BadInput(`${place}: ${cause}`);
  return new OpenQuestion(place, {
    about: "only",
    text: `${cause}. The rows differ in ${quoted(later.table.names[column] ?? "")}. What should be done?`,
    choices: splitChoices(later.table, column),
  });
}
