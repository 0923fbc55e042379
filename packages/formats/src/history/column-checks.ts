// A column can sound like admissions or a census, and be something else.
import { isNumber } from "../cells/number-forms.ts";
import { wordsOf } from "../cells/words.ts";
import { MEASURES, type Measure } from "../options.ts";
import type { Table } from "../table/table.ts";
import { fit, resembles } from "../table/vocabulary.ts";
import { listed, quoted } from "../wording.ts";
import { MEASURE_TERMS, requireDailyCount } from "./measures.ts";

const DISEASES = [/covid|c19|sars|corona/, /flu(?!id)|grip+e/, /rsv/];

function headerOf(table: Table, column: number | undefined): string {
  return table.names[column ?? -1] ?? "";
}

function isChosen({ reading }: Table, measure: Measure): boolean {
  return Boolean(reading.options.columns?.[measure]);
}

function diseaseIn(table: Table, column: number | undefined): RegExp | undefined {
  const named = DISEASES.filter((disease) => disease.test(wordsOf(headerOf(table, column))));
  return named.length === 1 ? named[0] : undefined;
}

/** One disease's admissions must not stand beside another's census. The column that was not chosen follows the other. */
function keepToOneDisease(table: Table): void {
  const leader = isChosen(table, "census") ? "census" : "admissions";
  const follower = leader === "census" ? "admissions" : "census";
  const disease = diseaseIn(table, table.at[leader]);
  const other = diseaseIn(table, table.at[follower]);
  if (!disease || !other || disease === other) return;
  const mismatch = `${MEASURES.map((measure) => quoted(headerOf(table, table.at[measure]))).join(" and ")} are for different diseases`;
  if (isChosen(table, follower)) {
    table.reading.warn("disease", `${table.place()}: ${mismatch}`);
    return;
  }

  const fitOf = (column: number): number => fit(MEASURE_TERMS[follower], headerOf(table, column));
  const [match] = table
    .unused()
    .filter((column) => diseaseIn(table, column) === disease && fitOf(column) > 0)
    .sort((a, b) => fitOf(b) - fitOf(a));
  if (match === undefined) delete table.at[follower];
  else table.at[follower] = match;
  const outcome =
    match === undefined ? `no ${follower} was read` : `${quoted(headerOf(table, match))} was read instead`;
  table.reading.warn("disease", `${table.place()}: ${mismatch}, so ${outcome}`);
}

function warnOfLookalikes(table: Table): void {
  const numbers = table.unused().filter((column) => table.samples(column).some(isNumber));
  const named = (columns: number[]): string => listed(columns.map((column) => quoted(headerOf(table, column))));
  const absent = MEASURES.find(
    (measure) => table.at[measure] === undefined && table.reading.options.columns?.[measure] !== null,
  );
  const alike = numbers.filter((column) =>
    MEASURES.some((measure) => resembles(MEASURE_TERMS[measure], headerOf(table, column))),
  );
  if (absent && numbers.length > 0) {
    const unused = named([...new Set([...alike, ...numbers])]);
    table.reading.warn("unused", `${table.place()}: no column was recognised as ${absent}. Not used: ${unused}`);
  } else if (alike.length > 0) {
    table.reading.warn("unused", `${table.place()}: not used, though like admissions or a census: ${named(alike)}`);
  }
}

/** For a table with a column for each measure. */
export function checkMeasureColumns(table: Table): void {
  keepToOneDisease(table);
  for (const measure of MEASURES) requireDailyCount(table, headerOf(table, table.at[measure]), measure);
  warnOfLookalikes(table);
}
