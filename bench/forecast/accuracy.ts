import type { DailyCount, ForecastTarget } from "@surgeplan/domain";
import {
  type Backtest,
  backtest,
  type Forecast,
  type ModelName,
  type TargetScores,
  weightedIntervalScore,
} from "@surgeplan/forecasting";
import { printHeader, printRow, referenceCounts, referenceRows } from "./reference.ts";

const PUBLISHED = { model: "tsensemble_aez", levels: [0.05, 0.25, 0.5, 0.75, 0.95] };
const DAYS_AHEAD = [7, 14];
const NHS_DATES = { from: "2020-10-04", to: "2021-03-21" };

interface Place {
  name: string;
  counts: DailyCount[];
  from: string;
  to: string;
}

async function places(): Promise<Place[]> {
  const england = await referenceCounts("nhs-england.csv");
  const systems = Map.groupBy(await referenceRows("nhs-systems.csv"), ([system = ""]) => system);
  return [
    ...[...systems].map(([name, rows]) => ({
      name,
      counts: england.filter(({ hospital }) => rows.some(([, id]) => id === hospital)),
      ...NHS_DATES,
    })),
    { name: "belgium", counts: await referenceCounts("belgium.csv"), from: "2021-07-05", to: "2022-06-27" },
  ];
}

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
  const both = (target: ForecastTarget): [TargetScores, TargetScores] => [
    scoresOf(scores, target),
    scoresOf(baseline, target),
  ];
  const [[admissions, sameAdmissions], [census, sameCensus]] = [both("admissions"), both("census")];
  const mae = ({ byDaysAhead }: TargetScores, days: number): number => byDaysAhead[days - 1]?.mae ?? Number.NaN;
  return [
    (admissions.overall.wis / sameAdmissions.overall.wis).toFixed(2),
    (census.overall.wis / sameCensus.overall.wis).toFixed(2),
    DAYS_AHEAD.map((days) => (mae(census, days) / mae(sameCensus, days)).toFixed(2)).join(" / "),
    [admissions, census].map(({ overall }) => `${(100 * (overall.coverage90 ?? 0)).toFixed(1)}%`).join(" / "),
  ];
}

export async function accuracy(models: ModelName[], only: string[]): Promise<void> {
  const published = await referenceRows("nhs-published-forecasts.csv");
  const chosen = (await places()).filter(({ name }) => only.length === 0 || only.includes(name));
  printHeader(
    [
      ...["Model", "Place", "Dates", "Admissions WIS ÷ published, 7 / 14 days", "Admissions WIS ÷ no change"],
      ...["Census WIS ÷ no change", "Census MAE ÷ no change, 7 / 14 days", "90% coverage, admissions / census"],
    ],
    2,
  );
  for (const model of models) {
    for (const { name, counts, from, to } of chosen) {
      const made: Forecast[] = [];
      const result = await backtest({ counts, settings: { from, to, model } }, { onForecast: (one) => made.push(one) });
      const ratios = DAYS_AHEAD.map((days) => againstPublished(published, made, counts, days));
      printRow([model, name, result.dates.length, ratios.join(" / "), ...cellsOf(result)]);
    }
  }
}
