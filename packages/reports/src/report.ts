import { formatDate } from "@surgeplan/domain";

/** Text is always written as text, whatever it looks like. A date is YYYY-MM-DD, and a workbook holds it as a date. */
export type Cell = string | number | { date: string } | null;

export interface Section {
  heading: string;
  lines?: string[];
  table?: { columns: string[]; rows: Cell[][] };
  /** In a PDF it begins a page that can be handed out alone, under the report's title. */
  startsPage?: boolean;
}

/** A document as plain data, to be written as a PDF or as a workbook. */
export interface Report {
  title: string;
  /** At the foot of every page. */
  footer: string;
  sections: Section[];
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "object" && cell !== null ? formatDate(cell.date) : String(cell ?? "");
}
