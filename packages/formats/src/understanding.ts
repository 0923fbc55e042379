import type { Measure, ReadOptions, Role } from "./options.ts";

export type Layout =
  | "long"
  | "dates-across"
  | "hospitals-across"
  | "nhs-england"
  | "nhs-sitrep"
  | "us-hhs"
  | "cdc-nhsn"
  | "sciensano"
  | "hl7-adt"
  | "fhir"
  | "hubverse"
  | "legacy-hub"
  | "low-middle-high"
  | "quantiles-across";

export interface Column {
  /** Unique within its table, and accepted by the option `columns`. */
  name: string;
  letter: string;
  samples: string[];
}

export interface TableUnderstanding {
  sheet: string | null;
  /** 0 if there is no header. */
  headerRow: number;
  /** Without the dates of a table that has them across. */
  columns: Column[];
  mapping: Partial<Record<Role, string>>;
  /** Set when the whole table holds one measure. */
  measure: Measure | null;
}

/** How a file was read, as plain data for a page to show. */
export interface Understanding {
  layout: Layout;
  /** Both `null` for a workbook. */
  encoding: string | null;
  separator: string | null;
  /** Every sheet, read or not. */
  sheets: string[];
  tables: TableUnderstanding[];
  /** Both `null` unless something in the file depends on them. */
  dateOrder: NonNullable<ReadOptions["dateOrder"]> | null;
  numberStyle: NonNullable<ReadOptions["numberStyle"]> | null;
  /** Every hospital in the file, chosen or not. */
  hospitals: { id: string; name: string | null }[];
  /** The options to read the next file from the same source with. They hold no cell of this one but names. */
  remember: ReadOptions;
}

export interface ReadResult {
  warnings: string[];
  understanding: Understanding;
}
