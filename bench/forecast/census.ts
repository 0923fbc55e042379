import { backtest, type ModelName, type Scores, type TargetScores } from "@surgeplan/forecasting";
import { fitFor, ordinaryTimes, type Place, surges } from "./places.ts";
import { percent, printHeader, printRow } from "./reference.ts";

const FIRST_DAYS = 4;

export function censusOf(all: TargetScores[]): TargetScores {
  const scores = all.find(({ target }) => target === "census");
  if (!scores) throw new Error("No census was scored");
  return scores;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

async function figuresOf(place: Place, model: ModelName, fits: string | undefined): Promise<number[]> {
  const { counts, from, to, every } = place;
  const result = await backtest({ counts, settings: { from, to, every, model }, fit: await fitFor(place, fits) });
  const trend = await backtest({ counts, settings: { from, to, every, model: "pooled" } });
  const [ours, noChange, pooled] = [censusOf(result.scores), censusOf(result.baseline), censusOf(trend.scores)];
  const on = ({ byDaysAhead }: TargetScores, days: number): number => byDaysAhead[days - 1]?.mae ?? Number.NaN;
  const first = ({ byDaysAhead }: TargetScores): number => mean(byDaysAhead.slice(0, FIRST_DAYS).map(({ mae }) => mae));
  const ratios = [3, 7, 14].map((days) => on(ours, days) / on(noChange, days));
  const { wis, coverage90 }: Scores = ours.overall;
  return [...ratios, mean(ratios), wis / noChange.overall.wis, first(ours) / first(pooled), coverage90 ?? Number.NaN];
}

function printFigures(name: string, figures: number[]): void {
  printRow([name, ...figures.slice(0, -1).map((ratio) => ratio.toFixed(2)), percent(figures.at(-1) ?? Number.NaN)]);
}

/** The census through real surges and ordinary winters, against no change and against the pooled trend. */
export async function census(model: ModelName, only: string[], fits: string | undefined): Promise<void> {
  const errors = ["Error ÷ no change, 3 days", "7 days", "14 days", "Mean"];
  printHeader([`Census, ${model}`, ...errors, "WIS ÷ no change", "Days 1 to 4 ÷ pooled", "90% coverage"]);
  for (const [kind, places] of [
    ["surges", await surges()],
    ["ordinary times", await ordinaryTimes()],
  ] as const) {
    const rows: number[][] = [];
    for (const place of places.filter(({ name }) => only.length === 0 || only.includes(name))) {
      rows.push(await figuresOf(place, model, fits));
      printFigures(place.name, rows.at(-1) ?? []);
    }
    const means = rows[0]?.map((_, column) => mean(rows.map((row) => row[column] ?? Number.NaN)));
    if (means) printFigures(`Mean of the ${kind}`, means);
  }
}
