import { addDays, type ForecastSeries } from "@surgeplan/domain";
import { DEFAULT_MODEL, Forecaster, Past, samplePaths, toHistory, weightedIntervalScore } from "@surgeplan/forecasting";
import { times, total } from "@surgeplan/forecasting/math";
import { percent, printHeader, printRow, referenceCounts, referenceRows } from "./reference.ts";

const LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95];
const BASELINE = "FluSight-baseline";
const WEEKS = 4;
const PATHS = 400;

/** A week's quantiles, and the figure whose absolute error is scored. */
interface Weekly {
  quantiles: number[];
  middle: number;
}

function weekOf(series: ForecastSeries, paths: number[][], week: number): Weekly {
  const sum = (days: number[]): number => total(days.slice(7 * (week - 1), 7 * week));
  const sums = paths.map(sum).sort((a, b) => a - b);
  return {
    quantiles: LEVELS.map((level) => sums[Math.floor(level * sums.length)] ?? Number.NaN),
    middle: sum(series.values.map((day) => day[series.levels.indexOf(0.5)] ?? Number.NaN)),
  };
}

/** US influenza admissions in 2023-24, which the shipped fit has not seen, beside the forecasts published then. */
export async function flu(): Promise<void> {
  const counts = await referenceCounts("us-flu.csv");
  const admitted = new Map(counts.map(({ hospital, date, admissions }) => [`${hospital} ${date}`, admissions]));
  const models = new Map<string, Map<string, Weekly>>();
  const keep = (model: string, key: string, weekly: Weekly): void => {
    models.set(model, (models.get(model) ?? new Map<string, Weekly>()).set(key, weekly));
  };
  const published = await referenceRows("us-flu-published-forecasts.csv");
  for (const [model = "", origin, place, week, ...cells] of published) {
    keep(model, `${origin} ${place} ${week}`, { quantiles: cells.map(Number), middle: Number(cells[2]) });
  }

  const past = new Past(toHistory(counts), { from: "history" });
  const forecaster = new Forecaster(past, { days: 7 * WEEKS, model: DEFAULT_MODEL, seed: 1 });
  const observed = new Map<string, number>();
  for (const origin of [...new Set(published.map(([, date = ""]) => date))].sort()) {
    const made = await forecaster.forecast(origin);
    const paths = samplePaths(made, "admissions", { count: PATHS, seed: 1 });
    for (const series of made.series) {
      for (let week = 1; week <= WEEKS; week++) {
        const key = `${origin} ${series.hospital} ${week}`;
        const days = times(
          7,
          (day) => admitted.get(`${series.hospital} ${addDays(origin, 7 * week - day)}`) ?? Number.NaN,
        );
        observed.set(
          key,
          days.reduce((sum, patients) => sum + patients),
        );
        keep("Surgeplan", key, weekOf(series, paths.get(series.hospital) ?? [], week));
      }
    }
  }

  const shared = [...observed].filter(([key, sum]) => sum >= 0 && [...models.values()].every((one) => one.has(key)));
  const summed = (model: string, score: (weekly: Weekly, sum: number) => number): number =>
    total(shared.map(([key, sum]) => score(models.get(model)?.get(key) ?? { quantiles: [], middle: Number.NaN }, sum)));
  const error = ({ middle }: Weekly, sum: number): number => Math.abs(middle - sum);
  const wis = ({ quantiles }: Weekly, sum: number): number => weightedIntervalScore(LEVELS, quantiles, sum);
  const covers = ({ quantiles }: Weekly, sum: number): number =>
    Number(Math.min(...quantiles) <= sum && sum <= Math.max(...quantiles));
  printHeader([
    `US flu, ${shared.length} place-weeks`,
    "Error ÷ FluSight's baseline",
    "WIS ÷ its baseline",
    "90% coverage",
  ]);
  for (const model of models.keys()) {
    const ratios = [error, wis].map((score) => (summed(model, score) / summed(BASELINE, score)).toFixed(3));
    printRow([model, ...ratios, percent(summed(model, covers) / shared.length)]);
  }
}
