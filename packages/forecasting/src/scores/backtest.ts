import {
  addDays,
  BadInput,
  type Covariate,
  type DailyCount,
  daysBetween,
  formatCount,
  parseInput,
} from "@surgeplan/domain";
import type { Background } from "../forecast/choose-model.ts";
import { Forecaster, TooLittleHistory } from "../forecast/forecaster.ts";
import { Past } from "../forecast/past.ts";
import type { Forecast } from "../forecast/schema.ts";
import { lastDate, toHistory } from "../history/history.ts";
import { times } from "../math/series.ts";
import { partOf, type RunOptions } from "../progress.ts";
import { listed } from "../wording.ts";
import { type Backtest, type BacktestSettings, backtestSettingsSchema } from "./schema.ts";
import { type ScoredDay, scoreDays, scoresByTarget } from "./scores.ts";

export interface BacktestRequest extends Background {
  counts: readonly DailyCount[];
  settings: BacktestSettings;
  covariates?: readonly Covariate[];
}

/** Makes the very forecast that `forecast` would have made on each date, and scores it against what was reported. */
export async function backtest(
  { counts, settings, covariates, fit, locations, otherGroups }: BacktestRequest,
  options: RunOptions & { onForecast?: (forecast: Forecast) => void } = {},
): Promise<Backtest> {
  const { from, to, every, ...modelSettings } = parseInput(backtestSettingsSchema, settings, "The backtest's settings");
  const history = toHistory(counts);
  const span = `The history runs from ${history.start} to ${lastDate(history)}`;
  if (from > lastDate(history) || to < history.start)
    throw new BadInput(`${span}, so it has no dates from ${from} to ${to}.`);
  const last = addDays(from, Math.min(daysBetween(from, to), daysBetween(from, lastDate(history))));
  const asked = times(Math.floor(daysBetween(from, last) / every) + 1, (i) => addDays(from, i * every));

  const past = new Past(history, modelSettings.stay, modelSettings.asReported);
  const forecaster = new Forecaster(past, { ...modelSettings, fit, locations, otherGroups }, covariates);
  const noChange = new Forecaster(past, { ...modelSettings, model: "baseline" });
  const scored: { date: string; model: ScoredDay[]; baseline: ScoredDay[] }[] = [];
  const skipped: { date: string; reason: string }[] = [];
  for (const [i, date] of asked.entries()) {
    try {
      const forecast = await forecaster.forecast(
        date,
        partOf(options, i / asked.length, (i + 1) / asked.length, `Forecasting from ${date}`),
      );
      options.onForecast?.(forecast);
      const baseline = modelSettings.model === "baseline" ? forecast : await noChange.forecast(date);
      scored.push({ date, model: scoreDays(forecast, history), baseline: scoreDays(baseline, history) });
    } catch (error) {
      if (!(error instanceof TooLittleHistory)) throw error;
      skipped.push({ date, reason: error.message });
    }
  }

  const reason = skipped.at(-1)?.reason;
  if (scored.every(({ model }) => model.length === 0)) {
    throw new BadInput(reason ?? `${span}, so nothing was reported after these forecast dates to score them against.`);
  }
  const warnings = last < to ? [`${span}; later forecast dates were left out.`] : [];
  if (reason)
    warnings.push(
      `Left out ${formatCount(skipped.length, "date")} (${listed(skipped.map(({ date }) => date))}). ${reason}`,
    );
  return {
    model: modelSettings.model,
    dates: scored.map(({ date }) => date),
    scores: scoresByTarget(scored.flatMap(({ model }) => model)),
    baseline: scoresByTarget(scored.flatMap(({ baseline }) => baseline)),
    warnings,
  };
}
