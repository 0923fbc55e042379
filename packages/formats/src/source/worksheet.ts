import { momentOfSerial } from "../cells/date-forms.ts";
import { isNumber } from "../cells/number-forms.ts";
import { columnIndex } from "./column-letters.ts";
import { type Cell, checkCellCount, checkRowCount, type Row, UNCALCULATED } from "./sheet.ts";
import { type Attributes, walkXml, type XmlHooks } from "./xml.ts";
import { damaged, type ZipEntry } from "./zip.ts";

/** `digits` pads with zeros, which is how a workbook holds a code such as 01. */
export type NumberFormat = "plain" | "date" | "percent" | { digits: number };

export interface WorkbookParts {
  fileName: string;
  strings: string[];
  formats: NumberFormat[];
  serialShift: number;
  /** It asks to be calculated on opening, as one that a script wrote does. */
  awaitsCalculation: boolean;
  /** Over all the sheets read so far. */
  used: { rows: number; cells: number };
}

/** An escape can spell a NUL or half a character, which no database stores. */
export function unescapeCell(text: string): string {
  if (!text.includes("_x")) return text.trim();
  const plain = text.replace(/_x([0-9A-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
  return plain.replaceAll("\0", "").toWellFormed().trim();
}

function cellOf(workbook: WorkbookParts, { t: type = "n", s: style = "0" }: Attributes, text: string): Cell {
  if (type === "s") {
    const shared = workbook.strings[Number(text)];
    if (shared === undefined) throw damaged(workbook.fileName);
    return shared;
  }
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  // Spreadsheets show 15 digits; what lies beyond is rounding error from formulas.
  const value = text.length > 15 ? Number(Number(text).toPrecision(15)) : Number(text);
  if (type !== "n" || !Number.isFinite(value)) return unescapeCell(text);
  const format = workbook.formats[Number(style)] ?? "plain";
  if (format === "plain") return value;
  if (format === "percent") return `${Number((value * 100).toFixed(10))}%`;
  if (format === "date") return momentOfSerial(value + workbook.serialShift) ?? value;
  return Number.isInteger(value) && value >= 0 ? String(value).padStart(format.digits, "0") : value;
}

class Worksheet implements XmlHooks {
  readonly rows: Row[] = [];
  readonly #workbook: WorkbookParts;
  #row: Row = { number: 0, cells: [] };
  #column = -1;
  #cell: Attributes = {};
  #text = "";
  #inValue = false;
  #inReadingAid = false;
  #hasFormula = false;
  #hasValue = false;
  /** The formulas whose stored result is 0. `undefined` once any formula has a real result. */
  #zeroFormulas: { row: Row; column: number }[] | undefined = [];
  #rowsByNumber: Map<number, Row> | undefined;

  constructor(workbook: WorkbookParts) {
    this.#workbook = workbook;
  }

  open(tag: string, attributes: () => Attributes): void {
    this.#inReadingAid ||= tag === "rPh";
    this.#inValue = tag === "v" ? this.#text === "" : tag === "t" && !this.#inReadingAid;
    this.#hasValue ||= this.#inValue;
    if (tag === "c") {
      this.#cell = attributes();
      this.#column = this.#cell.r ? columnIndex(this.#cell.r) : this.#column + 1;
      this.#text = "";
      this.#hasFormula = false;
      this.#hasValue = false;
      checkCellCount(this.#workbook.fileName, this.#column + 1, this.#workbook.used.cells);
    } else if (tag === "row") {
      const { r: number = this.#row.number + 1, hidden } = attributes();
      this.#row = { number: Number(number), cells: [] };
      if (hidden === "1" || hidden === "true") this.#row.hidden = true;
      this.#column = -1;
      checkRowCount(this.#workbook.fileName, this.#row.number);
    } else if (tag === "f") {
      this.#hasFormula = true;
    } else if (tag === "is") {
      // Some writers give a cell's text twice: as a value, and inline.
      this.#text = "";
    } else if (tag === "mergeCell") {
      this.#fillDown(attributes().ref ?? "");
    }
  }

  text(text: string): void {
    if (this.#inValue) this.#text += text;
  }

  close(tag: string): void {
    this.#inValue = false;
    if (tag === "c") {
      this.#closeCell();
    } else if (tag === "rPh") {
      this.#inReadingAid = false;
    } else if (tag === "row" && this.#row.cells.length > 0) {
      this.rows.push(this.#row);
      checkRowCount(this.#workbook.fileName, ++this.#workbook.used.rows);
    }
  }

  /** Scripts store 0 as the result of every formula, and leave the real one to the spreadsheet program. */
  markPlaceholders(): void {
    if (!this.#workbook.awaitsCalculation) return;
    for (const { row, column } of this.#zeroFormulas ?? []) this.#put(row, column, UNCALCULATED);
  }

  #closeCell(): void {
    if (this.#text !== "") this.#put(this.#row, this.#column, cellOf(this.#workbook, this.#cell, this.#text));
    if (!this.#hasFormula) return;
    const isEmptyText = this.#hasValue && this.#cell.t === "str";
    if (this.#text === "0") this.#zeroFormulas?.push({ row: this.#row, column: this.#column });
    else if (this.#text !== "") this.#zeroFormulas = undefined;
    else if (!isEmptyText) this.#put(this.#row, this.#column, UNCALCULATED);
  }

  #put({ cells }: Row, column: number, cell: Cell): void {
    if (cell === "" || column < 0) return;
    this.#workbook.used.cells += Math.max(1, column + 1 - cells.length);
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }

  /** A label merged over several rows holds for each of them. A number does not: it would be counted twice. */
  #fillDown(range: string): void {
    const [first = 0, last = 0] = (range.match(/\d+/g) ?? []).map(Number);
    const column = columnIndex(range);
    this.#rowsByNumber ??= new Map(this.rows.map((row) => [row.number, row]));
    const cell = this.#rowsByNumber.get(first)?.cells[column] ?? "";
    const isCode = /^0\d/.test(String(cell));
    if (isNumber(cell) && !isCode) return;
    const end = Math.min(last, this.rows.at(-1)?.number ?? 0);
    this.#workbook.used.cells += Math.max(0, end - first);
    checkCellCount(this.#workbook.fileName, 0, this.#workbook.used.cells);
    for (let number = first + 1; number <= end; number++) {
      const row = this.#rowsByNumber.get(number);
      if (row) this.#put(row, column, cell);
    }
  }
}

export async function readWorksheet(workbook: WorkbookParts, part: ZipEntry): Promise<Row[]> {
  const worksheet = new Worksheet(workbook);
  await walkXml(workbook.fileName, part, worksheet);
  worksheet.markPlaceholders();
  return worksheet.rows;
}
