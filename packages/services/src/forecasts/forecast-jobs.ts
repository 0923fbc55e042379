import { isoDateSchema } from "@surgeplan/domain";
import {
  backtestSchema,
  DEFAULT_MODEL,
  forecastSchema,
  LONGEST_FORECAST_DAYS,
  modelNameSchema,
  modelSettingsSchema,
} from "@surgeplan/forecasting/schemas";
import { type StayChoice, stayChoiceSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineJobKind, type JobFacts, recordFinished } from "../jobs/job-kind.ts";
import { type Evidence, loadEvidence } from "./evidence.ts";

export const forecastChoicesSchema = z.object({
  model: modelNameSchema.default(DEFAULT_MODEL),
  days: z.int().min(1).max(LONGEST_FORECAST_DAYS).default(21),
  stay: stayChoiceSchema.default({ from: "history" }),
  asReported: modelSettingsSchema.shape.asReported,
  holidays: modelSettingsSchema.shape.holidays,
});
export const backtestChoicesSchema = forecastChoicesSchema.extend({
  from: isoDateSchema,
  to: isoDateSchema,
  every: z.int().min(1).default(7),
});

const onVersion = { version: z.int() };
/** Compiled, because many pages check its thousands of numbers. */
export const forecastResultSchema = z.compile(z.object({ ...onVersion, forecast: forecastSchema }));
export const backtestResultSchema = z.object({ ...onVersion, backtest: backtestSchema });

export async function withEvidence<Request extends { version: number; stay: StayChoice }>(
  reading: Reading,
  { groupId, request }: JobFacts<Request>,
): Promise<{ request: Request; evidence: Evidence }> {
  return { request, evidence: await loadEvidence(reading, { groupId, version: request.version }, request) };
}

export const forecastRequestSchema = forecastChoicesSchema.extend(onVersion);
const backtestRequestSchema = backtestChoicesSchema.extend(onVersion);

export const forecastJob = defineJobKind({
  name: "forecast",
  title: "a forecast",
  lane: "long",
  request: forecastRequestSchema,
  prepare: withEvidence<z.output<typeof forecastRequestSchema>>,
  store: recordFinished<z.output<typeof forecastResultSchema>>,
});

export const backtestJob = defineJobKind({
  name: "backtest",
  title: "a test of past forecasts",
  lane: "long",
  request: backtestRequestSchema,
  prepare: withEvidence<z.output<typeof backtestRequestSchema>>,
  store: recordFinished<z.output<typeof backtestResultSchema>>,
});
