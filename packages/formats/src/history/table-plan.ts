import type { BedKind, Measure, ReadOptions } from "../options.ts";
import type { Cell } from "../source/sheet.ts";
import type { Table } from "../table/table.ts";
import type { Layout } from "../understanding.ts";

/**
 * Every layout comes down to this. A figure has a date, a hospital and a measure; each is told either by its
 * column, as here, or else by its row.
 */
export interface FigureColumn {
  column: number;
  /** The header's cell that holds the date. */
  dateAt?: number;
  hospital?: string;
  measure?: Measure;
  /** Columns to add to it, such as the other age bands. */
  plus?: number[];
}

export interface BedColumn extends Pick<FigureColumn, "column" | "dateAt"> {
  kind: BedKind;
}

export interface TablePlan {
  layout: Layout;
  table: Table;
  figures: FigureColumn[];
  /** For a table with no date column: the day that all of it describes. */
  date?: Cell;
  measuresByLabel?: Map<Cell, Measure>;
  beds?: BedColumn[];
  /** Set where the form itself says what a row covers. */
  period?: ReadOptions["period"];
}
