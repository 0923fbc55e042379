import { BadInput } from "@surgeplan/domain";
import { isWrittenDate } from "../cells/date-forms.ts";
import { keyOf } from "../cells/words.ts";
import { UNIT_VOCABULARY } from "../lists/unit-columns.ts";
import type { Row } from "../source/sheet.ts";
import { looksLikeStays } from "../stays/stay-columns.ts";
import { findHeader, ROWS_SEARCHED } from "../table/header.ts";
import { Table } from "../table/table.ts";

const ADVICE = {
  stays:
    "this is a list of patients' stays, and Surgeplan keeps only counts. " +
    "Load it as a list of stays, or run `surgeplan read` on it: both turn it into counts on your own computer",
  forecast: "this is a forecast, not a history of counts. Load it as an outside forecast, or as covariates",
  units: "this is a list of units, not a history of counts. Load it as units",
};

/** The file is sound, but is not a history. The message repeats nothing from it. */
export class OtherKindOfFile extends BadInput {
  override readonly name: string = "OtherKindOfFile";
  readonly kind: keyof typeof ADVICE;

  constructor(place: string, kind: keyof typeof ADVICE) {
    super(`${place}: ${ADVICE[kind]}`);
    this.kind = kind;
  }
}

function isUnitList({ at, reading, block }: Table, rows: Row[]): boolean {
  const top = rows.slice(0, ROWS_SEARCHED);
  if ((at.date ?? at.census ?? at.admissions) !== undefined) return false;
  const units = new Table(reading, findHeader(block.sheet, top, UNIT_VOCABULARY), UNIT_VOCABULARY);
  const hasDatesAcross = units.block.header.cells.some(isWrittenDate);
  return units.at.unit !== undefined && units.at.beds !== undefined && !hasDatesAcross;
}

export function otherKindIn(table: Table, rows: Row[]): OtherKindOfFile | undefined {
  const keys = new Set(table.names.map(keyOf));
  const has = (...columns: string[]): boolean => columns.every((column) => keys.has(column));
  const isHub = has("outputtypeid", "value") || has("quantile", "value") || has("low", "middle", "high") || has("q50");
  if (looksLikeStays(table.reading, table.block.sheet, rows)) return new OtherKindOfFile(table.place(), "stays");
  if (isHub && table.at.admissions === undefined && table.at.census === undefined)
    return new OtherKindOfFile(table.place(), "forecast");
  return isUnitList(table, rows) ? new OtherKindOfFile(table.place(), "units") : undefined;
}
