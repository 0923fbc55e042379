import type { DailyCount, ListedUnit } from "@surgeplan/domain";
import Papa from "papaparse";

export type CsvValue = string | number | boolean | null | undefined;

/** A spreadsheet would run `=1+1`. An apostrophe stops that, and our readers take it off again. */
function asText(value: CsvValue): CsvValue {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return typeof value === "string" && /^('*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
}

/** The first row is the header. A file for spreadsheets needs `mark`, or Excel garbles names such as Łódź. */
export function writeCsv(rows: readonly (readonly CsvValue[])[], { mark = false } = {}): string {
  // Where the separator is a semicolon, an unquoted one would start a new cell, which might be a formula.
  const quotes = (value: unknown): boolean => typeof value === "string" && /[;\t|]/.test(value);
  const text = Papa.unparse(
    rows.map((row) => row.map(asText)),
    { newline: "\n", quotes },
  );
  return `${mark ? "\uFEFF" : ""}${text}\n`;
}

export function writeHistory(counts: readonly DailyCount[], options?: { mark?: boolean }): string {
  const rows = counts.map(({ date, hospital, admissions, census }) => [date, hospital, admissions, census]);
  return writeCsv([["date", "hospital", "admissions", "census"], ...rows], options);
}

export const UNIT_LIST_HEADER =
  "hospital unit beds level open setup_days teardown_days bed_day_cost unit_day_cost conversion_cost".split(" ");

export function writeUnitList(units: readonly ListedUnit[], options?: { mark?: boolean }): string {
  const rows = units.map((unit) => [
    ...[unit.hospital, unit.unit, unit.beds, unit.level, unit.open, unit.setupDays, unit.teardownDays],
    ...[unit.bedDayCost, unit.unitDayCost, unit.conversionCost],
  ]);
  return writeCsv([UNIT_LIST_HEADER, ...rows], options);
}
