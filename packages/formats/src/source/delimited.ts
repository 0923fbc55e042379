import { BadInput } from "@surgeplan/domain";
import Papa from "papaparse";
import { giveWay } from "../take-turns.ts";
import { decode } from "./encoding.ts";
import { checkCellCount, checkRowCount, type InputFile, type Row, type Source } from "./sheet.ts";

const SEPARATORS = ["\t", ";", ",", "|"];
const ROWS_A_TURN = 10_000;
const MOST_SHARED = 50_000;
const LONGEST_LINE = 1_000_000;
const SAMPLE = { characters: 200_000, rows: 200 };

/** Refuses an oversized file before any row is built. Empty lines are free. */
function checkSize(fileName: string, text: string): void {
  const lineStart = /[^\r\n]/g;
  const lineEnd = /[\r\n]/g;
  for (let rows = 1; lineStart.test(text); rows++) {
    lineEnd.lastIndex = lineStart.lastIndex;
    const end = lineEnd.test(text) ? lineEnd.lastIndex : text.length;
    if (end - lineStart.lastIndex > LONGEST_LINE) {
      throw new BadInput(`${fileName}: a line is over the limit of 1 million characters`);
    }
    checkRowCount(fileName, rows);
    lineStart.lastIndex = end;
  }
}

/** `a, "b, c"`: the parser takes a quote for one only at the very start of a field. */
function withoutSpaceBeforeQuotes(text: string, separator: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|[${separator}\\n]) *("[^"]*(?:""[^"]*)*")`, "g"), "$1$2");
}

function parse(text: string, separator: string, rows: number): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter: separator, newline: "\n", preview: rows, fastMode: false });
}

/** The right separator gives many rows of one width, splits them most, and leaves numbers and dates in cells of their own. */
function fitness(sample: string, separator: string): number {
  const rows = parse(withoutSpaceBeforeQuotes(sample, separator), separator, SAMPLE.rows).data;
  const split = rows.filter((cells) => cells.length > 1);
  const sameWidth = [...Map.groupBy(split, (cells) => cells.length).values()].map((group) => group.length);
  const figures = split.flat().filter((cell) => /^ *\d[\d .,:/T-]*$/.test(cell));
  return 2 * Math.max(0, ...sameWidth) + figures.length + split.flat().length / 2;
}

function findSeparator(text: string): string {
  const sample = text.slice(0, SAMPLE.characters);
  const declared = /^"?sep=([\t;,|:~])"?[\t;,]*\n/i.exec(sample)?.[1];
  if (declared) return declared;
  const scores = SEPARATORS.map((separator) => fitness(sample, separator));
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** A spreadsheet that expected another separator loads each line as one cell, and saves it in quotes. */
function unwrapped(text: string): string {
  const lines = text.slice(0, 5000).split("\n").slice(0, -1).filter(Boolean);
  const isWrapped =
    lines.length > 1 && lines.every((line) => /^"([^"]|"")*"$/.test(line)) && /[,;\t]/.test(lines[0] ?? "");
  return isWrapped ? text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"')) : text;
}

function tidy(field: string): string {
  const text = field.trim();
  // Two ways of telling a spreadsheet that a cell is text: ="01" and '=1+1.
  if (text.startsWith('="') && text.endsWith('"') && !text.slice(2, -1).includes('"')) return text.slice(2, -1);
  return text.startsWith("'") && /^'+[=+\-@]/.test(text) ? text.slice(1) : text;
}

/** The same dates, names and counts come again and again, so rows share one copy of each. */
function sharingTidy(): (field: string) => string {
  const known = new Map<string, string>();
  return (field) => {
    const shared = known.get(field);
    if (shared !== undefined) return shared;
    const cell = tidy(field);
    if (known.size < MOST_SHARED) known.set(field, cell);
    return cell;
  };
}

/** Empty rows, the rules that database consoles draw, and code fences. */
function holdsNothing(cells: string[]): boolean {
  return cells.every((cell) => cell === "" || /^(:?[-=+]{3,}:?|```\w*|sep=.?)$/.test(cell));
}

async function readRows(fileName: string, text: string, separator: string, enough: number): Promise<Row[]> {
  const rows: Row[] = [];
  const cellOf = sharingTidy();
  let rest = withoutSpaceBeforeQuotes(text, separator).trimEnd();
  // Trimming may have taken the last row's empty fields along with the blank lines.
  rest += /[^\n]*/.exec(text.slice(text.trimEnd().length))?.[0] ?? "";
  for (let before = 0; rest !== "" && rows.length < enough; before += ROWS_A_TURN) {
    const { data, errors, meta } = parse(rest, separator, ROWS_A_TURN);
    if (errors[0]) {
      const row = before + (errors[0].row ?? 0) + 1;
      throw new BadInput(`${fileName}, row ${row}: a quotation mark opens a field but does not close it`);
    }
    data.forEach((fields, index) => {
      checkCellCount(fileName, fields.length, 0);
      const cells = fields.map(cellOf);
      if (!holdsNothing(cells)) rows.push({ number: before + index + 1, cells });
    });
    rest = data.length < ROWS_A_TURN ? "" : rest.slice(meta.cursor);
    if (rest !== "") await giveWay();
  }
  return rows;
}

export async function openDelimited(
  file: InputFile,
  chosenEncoding: string | undefined,
  enough: number,
): Promise<Source> {
  const decoded = decode(file, chosenEncoding);
  checkSize(file.name, decoded.text);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: padding and the DOS end-of-file mark
  const text = unwrapped(decoded.text.replace(/\r\n?/g, "\n").replace(/[\0\x1A]+/g, ""));
  const separator = findSeparator(text);
  const rows = await readRows(file.name, text, separator, enough);
  if (rows.length === 0) throw new BadInput(`${file.name}: the file is empty`);
  return {
    sheets: [{ name: null, hidden: false, rows: async () => rows }],
    text: { encoding: decoded.encoding, separator },
    vouchFor: decoded.vouchFor,
  };
}
