import {
  addDays,
  BadInput,
  type Covariate,
  type DailyCount,
  datesFrom,
  daysBetween,
  formatCount,
  type IsoDate,
  parseInput,
  QUANTILE_LEVELS,
} from "@surgeplan/domain";
import { weightedByRecord } from "../combined/record.ts";
import { type History, lastDate, lastReportedDay, toHistory } from "../history/history.ts";
import { at, isKnown, rounded, times, total } from "../math/series.ts";
import { type Model, TARGETS, type UncalibratedSeries } from "../models/model.ts";
import type { Situation } from "../models/situation.ts";
import { checkpoint, partOf, type RunOptions } from "../progress.ts";
import { filledIn } from "../reports/fill-in.ts";
import type { IncompleteCount } from "../reports/schema.ts";
import { CALIBRATION, COMBINATION, WINDOW } from "../tuning.ts";
import { type Background, type ForecasterSettings, lastTrainingDay, prepareModel } from "./choose-model.ts";
import { calibrated, corrections, type Hindcast, INTERVALS } from "./conformal.ts";
import { DayCache, Past } from "./past.ts";
import {
  DEFAULT_MODEL,
  type Forecast,
  type ForecastSettings,
  forecastSettingsSchema,
  MODELS,
  type PastError,
} from "./schema.ts";
import { forecastWarnings } from "./warnings.ts";

/** Too little history for the model on this date. A backtest passes over such dates. */
export class TooLittleHistory extends BadInput {}

/** Forecasts from any day of one history, sharing what work it can between them. */
export class Forecaster {
  readonly #history: History;
  readonly #settings: ForecasterSettings;
  readonly #covariates: readonly Covariate[];
  readonly #past: Past;
  #trained?: { lastDay: number; model: Model; uncalibrated: DayCache<UncalibratedSeries[]> };

  constructor(past: Past, settings: ForecasterSettings, covariates: readonly Covariate[] = []) {
    this.#history = past.history;
    this.#settings = settings;
    this.#covariates = covariates;
    this.#past = past;
  }

  async forecast(asOf: IsoDate, options: RunOptions = {}): Promise<Forecast> {
    const { situation, origin, faults, warnings } = this.#past.situationOn(this.#originFor(asOf));
    const { days, model: name } = this.#settings;
    const late = daysBetween(this.#history.start, asOf) - origin;
    const lastDay = lastTrainingDay(name, this.#past, origin);
    const training = lastDay < 0 ? 0 : 0.8;
    if (this.#trained?.lastDay !== lastDay) {
      const model = await prepareModel(
        this.#settings,
        this.#past,
        lastDay,
        this.#covariates,
        partOf(options, 0, training),
      );
      this.#trained = { lastDay, model, uncalibrated: new DayCache() };
    }
    // What was forecast for hospitals before they merged cannot be held against their joined past.
    const merged = faults.flatMap(({ hospital, host }) => (host === undefined ? [] : [hospital, host]));
    const earlier = await this.#hindcasts(this.#trained, situation, origin, partOf(options, training, 1));
    const hindcasts = earlier.filter(({ series }) => !merged.includes(series.hospital));
    const correction = new Map(
      TARGETS.map((target) => [
        target,
        corrections(
          hindcasts.filter(({ series }) => series.target === target),
          late + days,
          name === "combined" ? COMBINATION.calibration : undefined,
        ),
      ]),
    );
    const uncalibrated = weightedByRecord(this.#trained.model(situation, late + days), hindcasts);
    const calibratedOn = new Set(hindcasts.map(({ age }) => age)).size;
    return {
      asOf,
      model: name,
      days,
      series: uncalibrated.map(({ hospital, target, days: bands }) => ({
        hospital,
        target,
        spanDays: 1,
        levels: [...QUANTILE_LEVELS],
        dates: datesFrom(addDays(asOf, 1), days),
        values: bands
          .map((day, ahead) => calibrated(day, correction.get(target)?.[ahead] ?? []).map((value) => rounded(value)))
          .slice(late),
      })),
      calibratedOn,
      pastErrors: uncalibrated.map((series) => pastErrorOf(series, hindcasts)),
      stays: situation.hospitals.map(({ stay }) => stay),
      warnings: forecastWarnings({
        faults: warnings,
        asReported: this.#past.asReported,
        situation,
        asOf,
        calibratedOn,
        model: name,
        covariates: this.#covariates,
        trainedUntil: lastDay < 0 ? undefined : addDays(this.#history.start, lastDay),
        historyDays: origin + 1,
      }),
    };
  }

  /** The last day with any report, up to `asOf`. */
  #originFor(asOf: IsoDate): number {
    const { start } = this.#history;
    const day = daysBetween(start, asOf);
    const origin = lastReportedDay(this.#history, day);
    if (origin < 0) throw new TooLittleHistory(`The history starts on ${start}, after the forecast date ${asOf}.`);
    if (day - origin > WINDOW.stalestDays) {
      throw new TooLittleHistory(
        `The last report is from ${addDays(start, origin)}, more than ${WINDOW.stalestDays} days before the forecast date ${asOf}. Add newer data or choose an earlier date.`,
      );
    }
    const { model } = this.#settings;
    if (origin + 1 < MODELS[model].leastHistoryDays) {
      const other = origin + 1 < MODELS[DEFAULT_MODEL].leastHistoryDays ? "baseline" : DEFAULT_MODEL;
      throw new TooLittleHistory(
        `The history is too short: the ${model} model needs ${MODELS[model].leastHistoryDays} days, and there ${origin === 0 ? "is" : "are"} only ${formatCount(origin + 1, "day")} up to ${asOf}. The ${other} model can forecast from these.`,
      );
    }
    return origin;
  }

  /** The days from `first` on that are forecast again, latest first. */
  #hindcastOrigins(first: number, now: number): number[] {
    const { everyDays, older } = CALIBRATION;
    return times(now - first, (ago) => now - 1 - ago).filter(
      (day) => day === this.#past.latestRound(day, now - day > older.thanDays ? older.everyDays : everyDays),
    );
  }

  /** Forecasts from earlier days that the model was not trained on, beside what happened. */
  async #hindcasts(
    { model, lastDay, uncalibrated }: { model: Model; lastDay: number; uncalibrated: DayCache<UncalibratedSeries[]> },
    { history }: Situation,
    now: number,
    options: RunOptions,
  ): Promise<Hindcast[]> {
    const { days } = this.#settings;
    const first = Math.max(lastDay, now - CALIBRATION.days - days, MODELS[DEFAULT_MODEL].leastHistoryDays - 1);
    const hospitals = new Map(history.hospitals.map((hospital) => [hospital.id, hospital]));
    const hindcasts: Hindcast[] = [];
    uncalibrated.forgetBefore(first);
    for (const origin of this.#hindcastOrigins(first, now)) {
      await checkpoint(options, (now - origin) / (now - first + 1), "Testing earlier forecasts");
      for (const series of uncalibrated.get(origin, () => model(this.#past.roughSituationOn(origin), days))) {
        const next = history.days - (now - origin);
        const observed = hospitals.get(series.hospital)?.[series.target].slice(next, next + days) ?? [];
        hindcasts.push({ age: now - origin, series, observed });
      }
    }
    return hindcasts;
  }
}

function pastErrorOf({ hospital, target }: UncalibratedSeries, hindcasts: readonly Hindcast[]): PastError {
  const totalErrors = hindcasts.flatMap(({ series, observed }) => {
    if (series.hospital !== hospital || series.target !== target) return [];
    if (observed.filter(isKnown).length < Math.min(7, series.days.length)) return [];
    const medians = series.days.map(({ quantiles }, ahead) =>
      isKnown(at(observed, ahead)) ? at(quantiles, INTERVALS) : Number.NaN,
    );
    const error = total(medians.map((median, ahead) => Math.abs(median - at(observed, ahead))));
    return [rounded(error / Math.max(1, total(medians)))];
  });
  return { hospital, target, totalErrors: totalErrors.sort((a, b) => a - b) };
}

export interface ForecastRequest extends Background {
  counts: readonly DailyCount[];
  settings?: ForecastSettings;
  covariates?: readonly Covariate[];
  /** The latest days whose admissions are known to be still coming in. */
  incomplete?: readonly IncompleteCount[] | undefined;
}

/** Calibrated quantiles of admissions and census for each hospital, from what was known on `asOf`. */
export async function forecast(
  { counts, settings = {}, covariates, incomplete, fit, locations, otherGroups }: ForecastRequest,
  options?: RunOptions,
): Promise<Forecast> {
  const { asOf, ...modelSettings } = parseInput(forecastSettingsSchema, settings, "The forecast's settings");
  const filled = filledIn(counts, incomplete, { asOf, asReported: modelSettings.asReported });
  const history = toHistory(filled.counts);
  const made = await new Forecaster(
    new Past(history, modelSettings.stay, modelSettings.asReported),
    { ...modelSettings, fit, locations, otherGroups },
    covariates,
  ).forecast(asOf ?? lastDate(history), options);
  return { ...made, warnings: [...filled.warnings, ...made.warnings] };
}
