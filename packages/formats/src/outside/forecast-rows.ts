import { addDays, type IsoDate } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { isNumber } from "../cells/number-forms.ts";
import { NumberReader } from "../cells/numbers.ts";
import { isMissing, keyOf, wordsOf } from "../cells/words.ts";
import { OpenQuestion } from "../question.ts";
import type { Row } from "../source/sheet.ts";
import { requireHospital } from "../table/find-table.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import type { Table } from "../table/table.ts";
import type { Layout } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";
import { isHubTable, valueColumns } from "./forecast-columns.ts";

/** One value of one forecast. */
export interface ForecastPoint {
  row: Row;
  hospital: string;
  /** As the file words it, less the horizon; empty if it has no such column. */
  target: string;
  weekly: boolean;
  /** As the file counts it: in days or in weeks. */
  horizon: number | null;
  /** From a row of its own kind, beside which there may be the quantile 0.5. */
  isMedian: boolean;
  published: IsoDate | undefined;
  date: IsoDate;
  /** `null` for a point forecast that is not said to be the median. */
  level: number | null;
  value: number;
}

/** `undefined` for samples, probabilities and other kinds of output. */
function levelIn(table: Table, row: Row): number | null | undefined {
  const kind = keyOf(table.cell(row, "outputType") || "quantile");
  const cell = table.cell(row, "quantile");
  if (kind === "median") return 0.5;
  if (kind === "point" || kind === "mean" || (table.at.outputType === undefined && isMissing(cell))) return null;
  if (kind !== "quantile") return undefined;
  const level = Number(String(cell).replace(",", "."));
  if (level > 0 && level < 1) return Number(level.toFixed(6));
  throw table.fault(row, table.at.quantile, `${quoted(cell)} is not a quantile level between 0 and 1`);
}

export function saysDaily(target: string): boolean {
  return /\b(day|daily)\b/.test(wordsOf(target));
}

/** For a horizon with no date beside it. The hubs count in weeks, and do not always say so. */
function isHorizonInWeeks(table: Table, target: string): boolean {
  const { period } = table.reading.options;
  const header = wordsOf(table.names[table.at.horizon ?? -1] ?? "");
  if (saysDaily(target) || /\bdays?\b/.test(header)) return false;
  if (period || !isHubTable(table)) return Boolean(period?.startsWith("week"));
  throw new OpenQuestion(table.place(), {
    about: "period",
    text: "nothing says whether the horizon counts days or weeks. Is each figure for one day, or weekly?",
    choices: [
      { label: "Weekly: the horizon counts weeks", answer: { period: "week-ending" } },
      { label: "For one day: the horizon counts days", answer: { period: "day" } },
    ],
  });
}

export async function forecastPoints(table: Table): Promise<{ layout: Layout; points: ForecastPoint[] }> {
  const { reading, at } = table;
  // "Forecast date" with no other date and no horizon is the day that is forecast.
  if (
    at.date === undefined &&
    at.horizon === undefined &&
    keyOf(table.names[at.published ?? -1] ?? "") === "forecastdate"
  ) {
    at.date = at.published;
    delete at.published;
  }
  if (at.horizon === undefined || at.published === undefined) table.confirm("date");
  requireHospital(table);
  const { layout, columns } = valueColumns(table);
  const dates = new DateReader(reading, () => table.cellsIn([at.date, at.published]));
  const numbers = new NumberReader(reading, "amounts", () => table.cellsIn(columns.map(({ column }) => column)));
  const labels = new RowLabels(table);
  const points: ForecastPoint[] = [];
  const otherKinds = new Set<string>();

  await eachRow(table, (row) => {
    if (labels.isTotal(row)) return skip(table, row, "a total");
    if (
      !columns.some(({ column }) => isNumber(row.cells[column])) &&
      !dates.find(table, row, at.date ?? at.published)
    ) {
      return skip(table, row, "a row with no figures");
    }
    const rowLevel = isHubTable(table) ? levelIn(table, row) : null;
    const target = table.text(row, "measure").replace(/^-?\d+ (day|wk) ahead /i, "$1 ");
    if (rowLevel === undefined || /\bpeak\b/i.test(target))
      return void otherKinds.add(`${target} ${table.cell(row, "outputType")}`);
    const hospital = labels.requireHospital(row);
    if (!reading.roster.enrol(table, row, hospital)) return;
    const weekly =
      /\b(wk|week|weekly)\b/.test(wordsOf(target)) || (at.date === undefined && isHorizonInWeeks(table, target));
    const published = at.published === undefined ? undefined : dates.read(table, row, at.published);
    const horizon = isNumber(table.cell(row, "horizon")) ? numbers.read(table, row, at.horizon) : null;
    const isMedian = keyOf(table.cell(row, "outputType")) === "median";
    const isAhead =
      at.date === undefined && published && horizon !== null && Number.isInteger(horizon) && Math.abs(horizon) < 1000;
    const date = isAhead ? addDays(published, horizon * (weekly ? 7 : 1)) : dates.read(table, row, at.date);
    for (const { column, level = rowLevel } of columns) {
      const value = numbers.read(table, row, column);
      if (value === null) throw table.fault(row, column, "the value is missing");
      points.push({ row, hospital, target, weekly, horizon, isMedian, published, date, level, value });
    }
  });
  reading.roster.checkChoice();
  const unread = `only quantiles are read, not ${listed([...otherKinds].map(quoted))}`;
  if (points.length === 0) throw otherKinds.size > 0 ? reading.refusal(unread) : reading.emptiness("forecasts");
  if (otherKinds.size > 0) reading.warn("kinds", `${reading.fileName}: ${unread}`);
  const keyOfPoint = ({ target, published, date, level }: ForecastPoint): string =>
    [target, published, date, level].join();
  return { layout, points: reading.roster.withSpellingsJoined(points, keyOfPoint) };
}
