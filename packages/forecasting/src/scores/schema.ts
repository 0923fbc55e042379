import { forecastTargetSchema, isoDateSchema } from "@surgeplan/domain";
import { z } from "zod";
import { modelNameSchema, modelSettingsSchema } from "../forecast/schema.ts";

export const backtestSettingsSchema = modelSettingsSchema
  .extend({
    /** The first and last forecast dates. */
    from: isoDateSchema,
    to: isoDateSchema,
    every: z.int().min(1).default(7),
    days: modelSettingsSchema.shape.days.unwrap().default(14),
  })
  .refine(({ from, to }) => from <= to, "the first forecast date is after the last");
export type BacktestSettings = z.input<typeof backtestSettingsSchema>;

export const scoresSchema = z.object({
  /** Forecast days with an observation. */
  count: z.int(),
  wis: z.number(),
  mae: z.number(),
  mse: z.number(),
  /** From 0 to 2. */
  smape: z.number(),
  /** The share of observations inside the central band; `null` if the forecast lacks its quantiles. */
  coverage50: z.number().nullable(),
  coverage90: z.number().nullable(),
});
export type Scores = z.output<typeof scoresSchema>;

export const targetScoresSchema = z.object({
  target: forecastTargetSchema,
  overall: scoresSchema,
  byDaysAhead: z.array(scoresSchema.extend({ daysAhead: z.int() })),
  byHospital: z.array(scoresSchema.extend({ hospital: z.string() })),
});
export type TargetScores = z.output<typeof targetScoresSchema>;

export const backtestSchema = z.object({
  model: modelNameSchema,
  /** The forecast dates that were scored. */
  dates: z.array(isoDateSchema),
  scores: z.array(targetScoresSchema),
  /** The no-change forecast on the same dates. */
  baseline: z.array(targetScoresSchema),
  warnings: z.array(z.string()),
});
export type Backtest = z.output<typeof backtestSchema>;
