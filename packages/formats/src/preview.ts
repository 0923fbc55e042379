import { HISTORY_VOCABULARY } from "./history/dates-down.ts";
import { HOSPITAL_VOCABULARY } from "./lists/hospital-book.ts";
import { UNIT_VOCABULARY } from "./lists/unit-columns.ts";
import type { ReadOptions } from "./options.ts";
import { FORECAST_VOCABULARY } from "./outside/forecast-columns.ts";
import type { InputFile } from "./source/sheet.ts";
import { STAY_TABLE_VOCABULARY } from "./stays/read-stay-tables.ts";
import { STAY_VOCABULARY } from "./stays/stay-columns.ts";
import { tablesIn } from "./table/find-table.ts";
import { Reading } from "./table/reading.ts";
import type { TableUnderstanding } from "./understanding.ts";

const VOCABULARIES = {
  history: HISTORY_VOCABULARY,
  units: UNIT_VOCABULARY,
  stays: STAY_VOCABULARY,
  forecast: FORECAST_VOCABULARY,
  hospitals: HOSPITAL_VOCABULARY,
  "stay-table": STAY_TABLE_VOCABULARY,
};

/** Each sheet's columns and a first guess at their meaning, so that a file that was refused can still be mapped. */
export async function previewTables(
  file: InputFile,
  kind: keyof typeof VOCABULARIES,
  options: ReadOptions = {},
): Promise<TableUnderstanding[]> {
  const tables = await tablesIn(await Reading.of(file, options), VOCABULARIES[kind]);
  return tables.map((table) => table.describe());
}
