import type { Covariate } from "@surgeplan/domain";
import { baselineModel, type Model, pooledModel } from "../models/model.ts";
import type { RunOptions } from "../progress.ts";
import type { Past } from "./past.ts";
import type { ModelSettings } from "./schema.ts";

/** The last day that a model may learn from when it forecasts from `origin`; -1 if it learns nothing. */
export function lastTrainingDay(_settings: Omit<ModelSettings, "stay">, _past: Past, _origin: number): number {
  return -1;
}

export async function prepareModel(
  settings: Omit<ModelSettings, "stay">,
  _past: Past,
  _lastDay: number,
  _covariates: readonly Covariate[],
  _options: RunOptions,
): Promise<Model> {
  return settings.model === "baseline" ? baselineModel : pooledModel;
}
