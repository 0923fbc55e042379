import type { BadInput, IsoDate } from "@surgeplan/domain";
import { nameIn } from "../cells/words.ts";
import { OpenQuestion } from "../question.ts";
import type { Row } from "../source/sheet.ts";
import type { Table } from "../table/table.ts";
import { quoted } from "../wording.ts";

interface Valued {
  row: Row;
  date: IsoDate;
  value: number;
}

const MOST_KINDS = 50;

/** Two values for one series and day. Often the file has several models or scenarios, and one must be chosen. */
export function secondValue(table: Table, earlier: Valued, later: Valued): BadInput {
  const cause = `conflicting values for ${later.date}: ${later.value} here, but ${earlier.value} in row ${earlier.row.number}`;
  const at = [table.at.model, table.at.measure, ...table.unused()].find(
    (column = -1) =>
      earlier.row.cells[column] !== later.row.cells[column] && /\p{L}/u.test(String(later.row.cells[column])),
  );
  if (at === undefined) return table.fault(later.row, undefined, cause);
  const column = table.names[at] ?? "";
  const values = [...new Set(table.cellsIn([at]))].slice(0, MOST_KINDS).map(nameIn);
  return new OpenQuestion(table.place(later.row), {
    about: "only",
    text: `${cause}. The rows differ in ${quoted(column)}. Which should be kept?`,
    choices: values.map((value) => ({ label: value, answer: { only: [{ column, value }] } })),
  });
}
