import { BadInput, LIMITS } from "@surgeplan/domain";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** Trimmed text, or a number where a workbook says so. A workbook's dates arrive as YYYY-MM-DD. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet program would show it. */
  number: number;
  cells: Cell[];
}

export interface Sheet {
  /** `null` for a text file. */
  name: string | null;
  hidden: boolean;
  /** Blank rows are left out. A sheet is unpacked only if its rows are asked for. */
  rows(): Promise<Row[]>;
}

export interface Source {
  sheets: Sheet[];
  /** `null` for a workbook. */
  text: { encoding: string; separator: string } | null;
  /** Throws if the encoding leaves this name in doubt; returns a warning if it was merely inferred. */
  vouchFor(name: string, place: string): string | undefined;
}

/** The header is not counted. */
const HEADER_ROWS = 1;
const MOST_COLUMNS = 16_384;
/** As many as the largest text file could hold. */
const MOST_CELLS = LIMITS.uploadBytes;

export function checkRowCount(fileName: string, rows: number): void {
  if (rows > LIMITS.rows + HEADER_ROWS) {
    throw new BadInput(`${fileName}: the file is over the limit of ${LIMITS.rows / 1e6} million rows`);
  }
}

export function checkCellCount(fileName: string, inRow: number, inFile: number): void {
  if (inRow > MOST_COLUMNS) throw new BadInput(`${fileName}: a row is over the limit of 16,384 columns`);
  if (inFile > MOST_CELLS) {
    throw new BadInput(`${fileName}: the file is over the limit of ${MOST_CELLS / 1e6} million cells`);
  }
}
