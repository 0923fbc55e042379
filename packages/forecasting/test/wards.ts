import { readFileSync } from "node:fs";
import {
  addDays,
  type DailyCount,
  type ForecastTarget,
  type ListedUnit,
  type QuantileForecast,
} from "@surgeplan/domain";

export const START = "2026-01-01";

type Values = (number | null)[];

export function countsOf(hospital: string, admissions: Values, census: Values): DailyCount[] {
  return Array.from({ length: Math.max(admissions.length, census.length) }, (_, day) => ({
    date: addDays(START, day),
    hospital,
    admissions: admissions[day] ?? null,
    census: census[day] ?? null,
  }));
}

export function unitOf(hospital: string, beds = 50): ListedUnit {
  const costs = { bedDayCost: 0, unitDayCost: 1, conversionCost: 0 };
  return { hospital, unit: "Ward", beds, level: 0, open: true, setupDays: 0, teardownDays: 0, ...costs };
}

export const repeat = <Value>(value: Value, days: number): Value[] => Array(days).fill(value);
export const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

/** A synthetic history from the `fixtures` beside a test. Whatever is not a number, such as "<5", is missing. */
export function fixture(name: string, test = import.meta.url): DailyCount[] {
  const count = (cell = "") => (/^\d+$/.test(cell) ? Number(cell) : null);
  const lines = readFileSync(new URL(`fixtures/${name}.csv`, test), "utf8")
    .trim()
    .split(/\r?\n/);
  return lines.slice(1).map((line) => {
    const [date, hospital, admissions, census] = line.split(",");
    return { date: date!, hospital: hospital!, admissions: count(admissions), census: count(census) };
  });
}

export function quantile(
  { series }: QuantileForecast,
  hospital: string,
  target: ForecastTarget,
  daysAhead: number,
  level = 0.5,
) {
  const { levels, values } = series.find((one) => one.hospital === hospital && one.target === target)!;
  return values[daysAhead - 1]![levels.indexOf(level)]!;
}

/** How far a value is from the right one, as a share of that. */
export const offBy = (value: number, right: number) => Math.abs(value / right - 1);

export const WAVE_DAYS = 200;

/** A census whose waves come unevenly, `daysAhead` days early. The last is about to start on its usual dates. */
export function wavesOf(size: number, daysAhead: number, days = WAVE_DAYS): DailyCount[] {
  const height = (day: number) =>
    [25, 95, 140, WAVE_DAYS + 12].reduce((all, peak) => all + 3 * Math.exp(-(((day - peak) / 11) ** 2)), 1);
  return countsOf(
    "A",
    [],
    Array.from({ length: days }, (_, day) => Math.round(size * height(day + daysAhead))),
  );
}
