import { forecastTargetSchema, isoDateSchema, quantileForecastSchema, staySourceSchema } from "@surgeplan/domain";
import { z } from "zod";
import { asReportedSchema } from "../reports/schema.ts";
import { hospitalStaySchema } from "../stay/schema.ts";

export const LONGEST_FORECAST_DAYS = 56;

export const modelNameSchema = z.enum(["combined", "pooled", "tide", "tide-per-hospital", "ensemble", "baseline"]);
export type ModelName = z.output<typeof modelNameSchema>;

export const DEFAULT_MODEL: ModelName = "combined";

export const MODELS: Record<ModelName, { label: string; leastHistoryDays: number; usesCovariates: boolean }> = {
  combined: { label: "Combination, weighted by recent record", leastHistoryDays: 14, usesCovariates: false },
  pooled: { label: "Pooled trend", leastHistoryDays: 14, usesCovariates: false },
  tide: { label: "TiDE, one network for all hospitals", leastHistoryDays: 90, usesCovariates: true },
  "tide-per-hospital": { label: "TiDE, one network for each hospital", leastHistoryDays: 180, usesCovariates: true },
  ensemble: { label: "Ensemble of the combination and TiDE", leastHistoryDays: 90, usesCovariates: true },
  baseline: { label: "No change", leastHistoryDays: 1, usesCovariates: false },
};

export const modelSettingsSchema = z.strictObject({
  days: z.int().min(1).max(LONGEST_FORECAST_DAYS).default(21),
  model: modelNameSchema.default(DEFAULT_MODEL),
  stay: staySourceSchema.default({ from: "history" }),
  seed: z.int().default(1),
  /** Overrules the mending of reports that look late, lumped or wrong. */
  asReported: asReportedSchema.optional(),
  /** Local public holidays, past and coming, which the combined model treats as Sundays. */
  holidays: z.array(isoDateSchema).optional(),
});
export type ModelSettings = z.output<typeof modelSettingsSchema>;

export const forecastSettingsSchema = modelSettingsSchema.extend({
  /** The last day whose data may be used; the forecast starts the day after. By default, the last day of the history. */
  asOf: isoDateSchema.optional(),
});
export type ForecastSettings = z.input<typeof forecastSettingsSchema>;

export const pastErrorSchema = z.object({
  hospital: z.string(),
  target: forecastTargetSchema,
  /** For each earlier forecast, the sum of its daily errors over the sum of its middle values; smallest first. */
  totalErrors: z.array(z.number()),
});
export type PastError = z.output<typeof pastErrorSchema>;

/** A forecast of our own. It can be used wherever a `QuantileForecast` can. */
export const forecastSchema = quantileForecastSchema.extend({
  model: modelNameSchema,
  days: z.int(),
  /** How many earlier forecasts, each made without the days it was scored on, set the width of the bands. */
  calibratedOn: z.int(),
  pastErrors: z.array(pastErrorSchema),
  stays: z.array(hospitalStaySchema),
  warnings: z.array(z.string()),
});
export type Forecast = z.output<typeof forecastSchema>;
