import type { DailyCount, ForecastTarget } from "@surgeplan/domain";
import {
  type Backtest,
  backtest,
  type Forecast,
  type ModelName,
  type TargetScores,
  weightedIntervalScore,
} from "@surgeplan/forecasting";
import { fitFor, publishedPlaces } from "./places.ts";
import { percent, printHeader, printRow, referenceRows } from "./reference.ts";

const PUBLISHED = { model: "tsensemble_aez", levels: [0.05, 0.25, 0.5, 0.75, 0.95] };
const DAYS_AHEAD = [7, 14];

/** Our WIS over the published one, on the same hospitals, dates and five quantiles. */
function againstPublished(published: string[][], made: Forecast[], counts: DailyCount[], daysAhead: number): string {
  const observed = new Map(counts.map(({ hospital, date, admissions }) => [`${hospital} ${date}`, admissions]));
  let [ours, theirs] = [0, 0];
  for (const [model, origin, hospital, horizon, date, ...quantiles] of published) {
    if (model !== PUBLISHED.model || Number(horizon) !== daysAhead) continue;
    const admissions = observed.get(`${hospital} ${date}`) ?? null;
    const series = made
      .find(({ asOf }) => asOf === origin)
      ?.series.find((one) => one.hospital === hospital && one.target === "admissions");
    if (admissions === null || !series) continue;
    const values = PUBLISHED.levels.map(
      (level) => series.values[daysAhead - 1]?.[series.levels.indexOf(level)] ?? Number.NaN,
    );
    ours += weightedIntervalScore(PUBLISHED.levels, values, admissions);
    theirs += weightedIntervalScore(PUBLISHED.levels, quantiles.map(Number), admissions);
  }
  return theirs > 0 ? (ours / theirs).toFixed(2) : "–";
}

function scoresOf(all: TargetScores[], target: ForecastTarget): TargetScores {
  const scores = all.find((one) => one.target === target);
  if (!scores) throw new Error(`No ${target} were scored`);
  return scores;
}

function cellsOf({ scores, baseline }: Backtest): string[] {
  const targets = ["admissions", "census"] as const;
  const wis = (all: TargetScores[], target: ForecastTarget, days: number): number =>
    scoresOf(all, target).byDaysAhead[days - 1]?.wis ?? Number.NaN;
  const ratios = targets.map((target) =>
    DAYS_AHEAD.map((days) => (wis(scores, target, days) / wis(baseline, target, days)).toFixed(2)).join(" / "),
  );
  return [...ratios, targets.map((target) => percent(scoresOf(scores, target).overall.coverage90 ?? 0)).join(" / ")];
}

export async function accuracy(models: ModelName[], only: string[], fits: string | undefined): Promise<void> {
  const published = await referenceRows("nhs-published-forecasts.csv");
  const chosen = (await publishedPlaces()).filter(({ name }) => only.length === 0 || only.includes(name));
  printHeader(
    [
      ...["Model", "Place", "Dates", "Admissions WIS ÷ published, 7 / 14 days", "Admissions WIS ÷ no change"],
      ...["Census WIS ÷ no change", "90% coverage, admissions / census"],
    ],
    2,
  );
  for (const model of models) {
    for (const place of chosen) {
      const { name, counts, from, to } = place;
      const made: Forecast[] = [];
      const result = await backtest(
        { counts, settings: { from, to, model }, fit: await fitFor(place, fits) },
        { onForecast: (one) => made.push(one) },
      );
      const ratios = DAYS_AHEAD.map((days) => againstPublished(published, made, counts, days));
      printRow([model, name, result.dates.length, ratios.join(" / "), ...cellsOf(result)]);
    }
  }
}
