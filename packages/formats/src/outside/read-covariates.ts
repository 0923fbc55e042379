import { addDays, type Covariate, type IsoDate } from "@surgeplan/domain";
import { DateReader } from "../cells/dates.ts";
import { isAmount } from "../cells/number-forms.ts";
import { NumberReader } from "../cells/numbers.ts";
import { byText, keyOf, wordsOf } from "../cells/words.ts";
import type { ReadOptions } from "../options.ts";
import { checkRowCount, type InputFile, type Row } from "../source/sheet.ts";
import { likeliestTable } from "../table/find-table.ts";
import { Reading } from "../table/reading.ts";
import { RowLabels } from "../table/row-labels.ts";
import { eachRow, skip } from "../table/rows.ts";
import { Table } from "../table/table.ts";
import {
  ADMISSIONS,
  CENSUS,
  DATE,
  HOSPITAL,
  HOSPITAL_NAME,
  MEASURE,
  names,
  VALUE,
  type Vocabulary,
} from "../table/vocabulary.ts";
import type { Layout, ReadResult } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";
import { FORECAST_VOCABULARY, isHubTable, PUBLISHED } from "./forecast-columns.ts";
import { forecastPoints } from "./forecast-rows.ts";
import { secondValue } from "./second-value.ts";

export interface Covariates extends ReadResult {
  covariates: Covariate[];
}

const KEYS: Vocabulary = [
  ["date", DATE],
  ["published", PUBLISHED],
  ["measure", { names: [...MEASURE.names, ...names("covariate, signal, name")] }],
  ["hospital", HOSPITAL],
  ["hospitalName", HOSPITAL_NAME],
];
const MOST_SERIES = 20;
const NOT_A_SERIES = /\b(id|code|zip|fips|lat|lon|latitude|longitude)\b|^(year|month|week|day|row|column \w+)$/;

interface Observation {
  row: Row;
  name: string;
  hospital: string | null;
  date: IsoDate;
  published: IsoDate;
  value: number;
}

/** Every column of numbers. Of a published file with dozens, only the admissions and census. */
function seriesColumns(table: Table): number[] {
  const { reading, block, at } = table;
  const chosen = new Table(reading, block, [...KEYS, ["value", VALUE], ["admissions", ADMISSIONS], ["census", CENSUS]]);
  if (reading.options.columns?.value) table.requireColumn(reading.options.columns.value);
  if (chosen.at.value !== undefined && (reading.options.columns?.value || at.measure !== undefined)) {
    at.value = chosen.at.value;
    return [at.value];
  }
  const columns = table
    .unused()
    .filter((column) => table.samples(column).some(isAmount) && !NOT_A_SERIES.test(wordsOf(table.names[column] ?? "")));
  const few =
    columns.length > MOST_SERIES
      ? [chosen.at.admissions, chosen.at.census].filter((column) => column !== undefined)
      : columns;
  if (few.length === 0) throw table.askForColumn("value");
  const unread = table.unused().filter((column) => !few.includes(column));
  if (unread.length > 0)
    reading.warn(
      "unused",
      `${table.place()}: not used: ${listed(unread.map((column) => quoted(table.names[column] ?? "")))}`,
    );
  return few;
}

async function plainObservations(table: Table): Promise<Observation[]> {
  const { reading, at } = table.confirm("date");
  const { asOf, period, hospital: everyRow = null } = reading.options;
  const columns = seriesColumns(table);
  const dates = new DateReader(reading, () => table.cellsIn([at.date, at.published]));
  const numbers = new NumberReader(reading, "amounts", () => table.cellsIn(columns));
  const labels = new RowLabels(table);
  // A week's figure is not known until the week is over.
  const startsWeek = period
    ? period === "week-starting"
    : /collectionweek|week(start|begin|commenc)/.test(keyOf(table.names[at.date ?? -1] ?? ""));
  if (startsWeek) reading.warn("weekly", `${table.place()}: each week's figure was dated on the week's last day`);
  const observations: Observation[] = [];
  await eachRow(table, (row) => {
    if (labels.isTotal(row) && !dates.find(table, row, at.date)) return skip(table, row, "a total");
    if (!dates.find(table, row, at.date) && !columns.some((column) => isAmount(row.cells[column] ?? "")))
      return skip(table, row, "a row with no figures");
    const hospital = labels.hospital(row) || everyRow;
    if (hospital !== null && !reading.roster.enrol(table, row, hospital)) return;
    const written = dates.read(table, row, at.date);
    const date = startsWeek ? addDays(written, 6) : written;
    const knownBy = asOf && asOf < date ? asOf : date;
    const published = table.cell(row, "published") === "" ? knownBy : dates.read(table, row, at.published);
    for (const column of columns) {
      const value = numbers.read(table, row, column);
      const name =
        (at.value !== undefined && table.text(row, "measure")) ||
        reading.roster.text(table, table.block.header, table.names[column]);
      if (value !== null)
        checkRowCount(reading.fileName, observations.push({ row, name, hospital, date, published, value }));
    }
  });
  reading.roster.checkChoice();
  return reading.roster.withSpellingsJoined(observations, ({ name, date, published }) => name + date + published);
}

/** The middle of each forecast, known from the day that it was made. */
async function hubObservations(table: Table): Promise<{ layout: Layout; observations: Observation[] }> {
  const { layout, points } = await forecastPoints(table.confirm("published"));
  const hasMedian = new Set(points.filter(({ level }) => level === 0.5).map(({ target }) => target));
  const middles = points.filter(({ level, target }) => level === (hasMedian.has(target) ? 0.5 : null));
  return {
    layout,
    observations: middles.map((point) => ({
      ...point,
      name: point.target || "forecast",
      published: point.published ?? point.date,
    })),
  };
}

function covariatesOf(table: Table, observations: Observation[]): Covariate[] {
  const series = Map.groupBy(observations, ({ name, hospital }) => `${name}\0${hospital ?? ""}`);
  return [...series]
    .sort(([a], [b]) => byText(a, b))
    .map(([, own]) => {
      own.sort((a, b) => byText(a.date, b.date) || byText(a.published, b.published));
      const distinct = own.filter((observation, at) => {
        const earlier = own[at - 1];
        if (earlier?.date !== observation.date || earlier.published !== observation.published) return true;
        if (earlier.value !== observation.value) throw secondValue(table, earlier, observation);
        return false;
      });
      const points = distinct.map(({ date, value, published }) => ({ date, value, published }));
      return { name: own[0]?.name ?? "", hospital: own[0]?.hospital ?? null, points };
    });
}

/** Reads series that may help a forecast: a column for each, a column that names them, or a Forecast Hub file. */
export async function readCovariates(file: InputFile, options: ReadOptions = {}): Promise<Covariates> {
  const reading = await Reading.of(file, options);
  const plain = await likeliestTable(reading, KEYS);
  const hub = new Table(reading, plain.block, FORECAST_VOCABULARY);
  const table = isHubTable(hub) ? hub : plain;
  const { layout, observations } =
    table === hub
      ? await hubObservations(hub)
      : { layout: "long" as const, observations: await plainObservations(plain) };
  if (observations.length === 0) throw reading.emptiness("values");
  return { covariates: covariatesOf(table, observations), ...reading.finish(layout, [table]) };
}
