import { addDays, daysBetween, type ForecastSeries, type IsoDate, type QuantileForecast } from "@surgeplan/domain";
import { byText, wordsOf } from "../cells/words.ts";
import { askForMeasure, measureIn, measureOfTable } from "../history/measures.ts";
import type { Measure, ReadOptions } from "../options.ts";
import { OpenQuestion } from "../question.ts";
import type { InputFile } from "../source/sheet.ts";
import { findTable } from "../table/find-table.ts";
import { Reading } from "../table/reading.ts";
import type { Table } from "../table/table.ts";
import type { ReadResult } from "../understanding.ts";
import { listed, quoted } from "../wording.ts";
import { FORECAST_VOCABULARY } from "./forecast-columns.ts";
import { type ForecastPoint, forecastPoints, saysDaily } from "./forecast-rows.ts";
import { secondValue } from "./second-value.ts";

export interface OutsideForecast extends ReadResult {
  forecast: QuantileForecast;
}

/** The hubs write admissions as "inc hosp" or "wk inc covid hosp". */
function measureOfTarget(table: Table, target: string): Measure | undefined {
  if (target !== "") return /\binc (\w+ )?hosp$/.test(wordsOf(target)) ? "admissions" : measureIn(target);
  const { low, middle } = table.at;
  const measure = measureOfTable(table, true) ?? measureIn(table.names[middle ?? low ?? -1] ?? "");
  if (measure) return measure;
  throw askForMeasure(table);
}

function madeOn(reading: Reading, points: ForecastPoint[]): IsoDate {
  const dates = [...new Set(points.flatMap(({ published }) => published ?? []))].sort().reverse();
  const { asOf } = reading.options;
  if (asOf && (dates.length === 0 || dates.includes(asOf))) return asOf;
  if (dates.length === 0) return addDays(points.map(({ date }) => date).sort()[0] ?? "", -1);
  if (dates.length === 1 && dates[0]) return dates[0];
  throw new OpenQuestion(reading.fileName, {
    about: "asOf",
    text: `the file has forecasts made on ${listed(dates)}. Which should be read?`,
    choices: dates.map((date) => ({ label: date, answer: { asOf: date } })),
  });
}

/** The days in one step of the horizon, if the dates show it. */
function horizonDays(points: ForecastPoint[]): number | undefined {
  const [first] = points;
  if (!first || first.horizon === null) return undefined;
  const other = points.find(({ horizon }) => horizon !== null && horizon !== first.horizon);
  if (other) return daysBetween(first.date, other.date) / ((other.horizon ?? 0) - first.horizon);
  return first.published && first.horizon ? daysBetween(first.published, first.date) / first.horizon : undefined;
}

/** The days that each value covers, and how far its date lies before the last of them. */
function coverage(
  reading: Reading,
  points: ForecastPoint[],
  dates: IsoDate[],
  isHub: boolean,
): { spanDays: number; shift: number } {
  const { period } = reading.options;
  const shift = period === "week-starting" ? 6 : 0;
  // A hub's date is always the week's last.
  if (points[0]?.weekly) return { spanDays: 7, shift: isHub ? 0 : shift };
  const step = isHub ? horizonDays(points) : undefined;
  const isDaily = period === "day" || step === 1 || (isHub && saysDaily(points[0]?.target ?? ""));
  if (isDaily) return { spanDays: 1, shift: 0 };
  if (step === 7 && !period) return { spanDays: 7, shift: 0 };
  if (period) return { spanDays: 7, shift };
  const weekApart =
    dates.length > 1 && dates.every((date, at) => at === 0 || daysBetween(dates[at - 1] ?? date, date) === 7);
  if (!weekApart) return { spanDays: 1, shift: 0 };
  throw new OpenQuestion(reading.fileName, {
    about: "period",
    text: "the dates are 7 days apart. Is each figure for one day, or weekly?",
    choices: [
      { label: "For that day only", answer: { period: "day" } },
      { label: "For the week that starts on its date", answer: { period: "week-starting" } },
      { label: "For the week that ends on its date", answer: { period: "week-ending" } },
    ],
  });
}

function valuesOfDay(table: Table, levels: number[], points: ForecastPoint[]): number[] {
  const byLevel = new Map<number, ForecastPoint>();
  for (const point of points) {
    const earlier = byLevel.get(point.level ?? 0.5);
    if (earlier && earlier.value !== point.value) throw secondValue(table, earlier, point);
    byLevel.set(point.level ?? 0.5, point);
  }
  let below = 0;
  return levels.map((level) => {
    const point = byLevel.get(level);
    const what = `${quoted(points[0]?.hospital ?? "")} on ${points[0]?.date}`;
    if (!point)
      throw table.fault(points[0]?.row, undefined, `${what} has no quantile ${level}, though its other dates do`);
    if (point.value < 0)
      table.reading.warn("negative", `${table.place(point.row)}: ${point.value} patients was read as 0`);
    const value = Math.max(0, point.value);
    if (value < below)
      throw table.fault(
        point.row,
        undefined,
        `the values for ${what} must rise from low to high, but ${value} follows ${below}`,
      );
    below = value;
    return value;
  });
}

function seriesOf(table: Table, target: Measure, all: ForecastPoint[], isHub: boolean): ForecastSeries {
  const hasHalf = all.some(({ level, isMedian }) => level === 0.5 && !isMedian);
  const quantiles = all.filter(({ level, isMedian }) => level !== null && !(isMedian && hasHalf));
  const points = quantiles.length > 0 ? quantiles : all;
  const levels = [...new Set(points.map(({ level }) => level ?? 0.5))].sort((a, b) => a - b);
  const days = [...Map.groupBy(points, ({ date }) => date)].sort(([a], [b]) => byText(a, b));
  const values = days.map(([, own]) => valuesOfDay(table, levels, own));
  const dates = days.map(([date]) => date);
  const { spanDays, shift } = coverage(table.reading, points, dates, isHub);
  if (spanDays > 1) {
    table.reading.warn(
      "weekly",
      `${table.reading.fileName}: the forecast is weekly. Each value stands for the 7 days up to its date, not for one day`,
    );
  }
  return {
    hospital: points[0]?.hospital ?? "",
    target,
    spanDays,
    levels,
    dates: dates.map((date) => addDays(date, shift)),
    values,
  };
}

/** Reads someone else's forecast: either Forecast Hub format, a column for each quantile, or low, middle and high. */
export async function readForecast(file: InputFile, options: ReadOptions = {}): Promise<OutsideForecast> {
  const reading = await Reading.of(file, options);
  const table = await findTable(reading, FORECAST_VOCABULARY, []);
  const { layout, points } = await forecastPoints(table);
  const asOf = madeOn(reading, points);
  const current = points.filter(({ published = asOf }) => published === asOf);

  const targets = [...new Set(current.map(({ target }) => target))];
  const named = targets.map((target) => measureOfTarget(table, target));
  const measures = new Map(
    targets.map((target, at) => [target, named[at] ?? (targets.length === 1 ? options.measure : undefined)]),
  );
  const others = listed(targets.filter((target) => !measures.get(target)).map(quoted));
  const usable = current.filter(({ target }) => measures.get(target));
  if (usable.length === 0)
    throw reading.refusal(`it forecasts ${others}, not admissions or census. It can be loaded as covariates`);
  if (others) reading.warn("targets", `${file.name}: the forecasts of ${others} were not used`);

  const groups = Map.groupBy(usable, ({ hospital, target }) => `${hospital}\0${measures.get(target)}`);
  const isHub = table.at.quantile !== undefined;
  const series = [...groups]
    .sort(([a], [b]) => byText(a, b))
    .map(([, own]) => {
      const [first] = own;
      const rival = own.find(({ weekly }) => weekly !== first?.weekly);
      if (first && rival) throw secondValue(table, first, rival);
      return seriesOf(table, measures.get(first?.target ?? "") ?? "admissions", own, isHub);
    });
  return { forecast: { asOf, series }, ...reading.finish(layout, [table]) };
}
