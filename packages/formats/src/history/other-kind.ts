import { BadInput } from "@surgeplan/domain";
import { keyOf } from "../cells/words.ts";
import type { Row } from "../source/sheet.ts";
import { looksLikeStays } from "../stays/stay-columns.ts";
import type { Table } from "../table/table.ts";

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

export function otherKindIn(table: Table, rows: Row[]): OtherKindOfFile | undefined {
  const keys = new Set(table.names.map(keyOf));
  const has = (...columns: string[]): boolean => columns.every((column) => keys.has(column));
  const isHub = has("outputtypeid", "value") || has("quantile", "value") || has("low", "middle", "high") || has("q50");
  if (looksLikeStays(table.reading, table.block.sheet, rows)) return new OtherKindOfFile(table.place(), "stays");
  if (isHub && table.at.admissions === undefined && table.at.census === undefined)
    return new OtherKindOfFile(table.place(), "forecast");
  const isUnitList = has("unit", "beds") && table.at.date === undefined && table.at.census === undefined;
  return isUnitList ? new OtherKindOfFile(table.place(), "units") : undefined;
}
