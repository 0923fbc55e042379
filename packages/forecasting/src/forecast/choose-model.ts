import { type Covariate, type DailyCount, dayNumber } from "@surgeplan/domain";
import { hasNorthernWinter, type Located } from "../calendar/season.ts";
import { combinedModel } from "../combined/combined-model.ts";
import { toHistory } from "../history/history.ts";
import type { Fit } from "../learned/fit-schema.ts";
import { shippedFit } from "../learned/shipped-fit.ts";
import { baselineModel, ensembleOf, type Model, pooledModel } from "../models/model.ts";
import type { RunOptions } from "../progress.ts";
import { TIDE } from "../tuning.ts";
import type { Past } from "./past.ts";
import { withRegionsShared } from "./regional.ts";
import { MODELS, type ModelName, type ModelSettings } from "./schema.ts";

export interface OtherGroup {
  counts: readonly DailyCount[];
}

/** What the combined model may be told besides the history. */
export interface Background {
  /** Its parameters, in place of those that ship. `fitSchema` parses them. */
  fit?: Fit | undefined;
  /** Where the hospitals are, which tells whether their epidemics follow the northern winter. */
  locations?: readonly Located[] | undefined;
  /** The same system's other patient groups, which may run ahead of this one. */
  otherGroups?: readonly OtherGroup[] | undefined;
}

export type ForecasterSettings = Pick<ModelSettings, "days" | "model" | "seed" | "holidays"> & Background;

function combinedFor({ fit, holidays = [], locations = [], otherGroups = [] }: ForecasterSettings): Model {
  return combinedModel(fit ?? shippedFit(), {
    holidays: holidays.map(dayNumber),
    northernWinter: hasNorthernWinter(locations),
    otherGroups: otherGroups.map(({ counts }) => toHistory(counts)),
  });
}

/** The last day that a model may learn from when it forecasts from `origin`; -1 if it is not trained. */
export function lastTrainingDay(model: ModelName, past: Past, origin: number): number {
  if (!MODELS[model].usesCovariates) return -1;
  const earliest = MODELS[model].leastHistoryDays - 1 - TIDE.heldOutDays;
  return Math.max(earliest, past.latestRound(origin - TIDE.heldOutDays, TIDE.retrainEveryDays));
}

export async function prepareModel(
  chosen: ForecasterSettings,
  past: Past,
  lastDay: number,
  covariates: readonly Covariate[],
  options: RunOptions,
): Promise<Model> {
  const { model, days, seed } = chosen;
  if (model === "combined") return combinedFor(chosen);
  if (model === "pooled") return pooledModel;
  if (model === "baseline") return baselineModel;
  const { trainTide } = await import("../tide/tide-model.ts");
  const training = past.roughSituationOn(lastDay, past.history.days);
  const settings = {
    days,
    seed,
    covariates: withRegionsShared(covariates, training.history),
    perHospital: model === "tide-per-hospital",
  };
  const tide = await trainTide(training, settings, options);
  return model === "ensemble" ? ensembleOf(combinedFor(chosen), tide, TIDE.priorWeight) : tide;
}
