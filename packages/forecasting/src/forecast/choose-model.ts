import { type Covariate, dayNumber } from "@surgeplan/domain";
import { combinedModel } from "../combined/combined-model.ts";
import type { Fit } from "../learned/fit-schema.ts";
import { shippedFit } from "../learned/shipped-fit.ts";
import { baselineModel, ensembleOf, type Model, pooledModel } from "../models/model.ts";
import type { RunOptions } from "../progress.ts";
import { TIDE } from "../tuning.ts";
import type { Past } from "./past.ts";
import { withRegionsShared } from "./regional.ts";
import { MODELS, type ModelName, type ModelSettings } from "./schema.ts";

export interface ForecasterSettings extends Pick<ModelSettings, "days" | "model" | "seed" | "holidays"> {
  /** Parameters for the combined model, in place of those that ship. `fitSchema` parses them. */
  fit?: Fit | undefined;
}

/** The last day that a model may learn from when it forecasts from `origin`; -1 if it is not trained. */
export function lastTrainingDay(model: ModelName, past: Past, origin: number): number {
  if (!MODELS[model].usesCovariates) return -1;
  const earliest = MODELS[model].leastHistoryDays - 1 - TIDE.heldOutDays;
  return Math.max(earliest, past.latestRound(origin - TIDE.heldOutDays, TIDE.retrainEveryDays));
}

export async function prepareModel(
  { model, days, seed, fit, holidays = [] }: ForecasterSettings,
  past: Past,
  lastDay: number,
  covariates: readonly Covariate[],
  options: RunOptions,
): Promise<Model> {
  const combined = (): Model => combinedModel(fit ?? shippedFit(), holidays.map(dayNumber));
  if (model === "combined") return combined();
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
  return model === "ensemble" ? ensembleOf(combined(), tide, TIDE.priorWeight) : tide;
}
