import { BadInput, LIMITS } from "@surgeplan/domain";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** Trimmed text, or a number where a workbook says so. A workbook's dates arrive as YYYY-MM-DD, with any time. */
export type Cell = string | number;

/** Stands for a workbook's formula that has no result yet. */
export const UNCALCULATED = "a formula that was never calculated";

export interface Row {
  /** As a spreadsheet program would show it. */
  number: number;
  cells: Cell[];
  /** In a workbook, by hand or by a filter. */
  hidden?: true;
}

export interface Sheet {
  /** `null` unless the file is a workbook. */
  name: string | null;
  hidden: boolean;
  /** Blank rows are left out. A sheet is unpacked only if its rows are asked for. */
  rows(): Promise<Row[]>;
}

export interface Source {
  sheets: Sheet[];
  /** `null` for a workbook or a Parquet file. */
  text: { encoding: string; separator: string } | null;
  /** What to add to a bare number that stands for a date, in a workbook that counts from 1904. */
  serialShift?: number;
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
