import { nameIn } from "../cells/words.ts";
import type { Role } from "../options.ts";
import { type Choice, OpenQuestion } from "../question.ts";
import { listed, quoted } from "../wording.ts";
import { findHeader } from "./header.ts";
import type { Reading } from "./reading.ts";
import { Table } from "./table.ts";
import type { Vocabulary } from "./vocabulary.ts";

export async function tablesIn(reading: Reading, vocabulary: Vocabulary): Promise<Table[]> {
  const tables: Table[] = [];
  for (const sheet of reading.sheets()) {
    const rows = await sheet.rows();
    if (rows.length === 0) continue;
    tables.push(new Table(reading, findHeader(sheet.name, rows, vocabulary, reading.options.headerRow), vocabulary));
  }
  if (tables.length === 0) throw reading.refusal("the file is empty");
  return tables;
}

export function askForSheet(reading: Reading, text: string, tables: Table[]): OpenQuestion {
  const sheets = [...new Set(tables.map(({ block }) => block.sheet ?? ""))];
  return new OpenQuestion(reading.fileName, {
    about: "sheet",
    text: `${text} ${listed(sheets.map(quoted))}. Which should be read?`,
    choices: sheets.map((sheet) => ({ label: sheet, answer: { sheet } })),
  });
}

/** The table with the most of the required columns, or with any known ones if none is required. A tie is a question. */
export async function likeliestTable(reading: Reading, vocabulary: Vocabulary, required: Role[] = []): Promise<Table> {
  const tables = await tablesIn(reading, vocabulary);
  const found = ({ at }: Table): number =>
    required.length > 0
      ? required.filter((role) => at[role] !== undefined).length
      : Math.min(2, Object.keys(at).length);
  const most = Math.max(...tables.map(found));
  const likeliest = tables.filter((one) => found(one) === most);
  const [table] = likeliest;
  if (!table || likeliest.length > 1) throw askForSheet(reading, "the table could be on any of the sheets", likeliest);
  if (table.block.body.length === 0) throw table.fault(undefined, undefined, "there are no rows below the header");
  return table;
}

export async function findTable(reading: Reading, vocabulary: Vocabulary, required: Role[]): Promise<Table> {
  return (await likeliestTable(reading, vocabulary, required)).confirm(...required);
}

/** A column that was meant to be read, but has a name that we do not know, must not vanish unseen. */
export function warnOfUnused(table: Table): void {
  const unused = table.unused().map((column) => quoted(table.names[column] ?? ""));
  if (unused.length > 0) table.reading.warn("unused", `${table.place()}: not used: ${listed(unused)}`);
}

export function oneHospital({ fileName }: Reading): Choice {
  const hospital = nameIn(fileName.replace(/^.*[\\/]|\.\w+$/g, "")) || "Hospital";
  return { label: `None: it is all for one hospital, ${quoted(hospital)}`, answer: { hospital } };
}

/** A file about one hospital need not name it, if the person does. */
export function requireHospital(table: Table): void {
  if (table.at.hospital !== undefined || table.reading.options.hospital) return;
  throw table.askForColumn("hospital", [oneHospital(table.reading)]);
}
