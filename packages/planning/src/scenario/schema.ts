import {
  isoDateSchema,
  LIMITS,
  otherPatientsSchema,
  planningRulesSchema,
  REPLAN_PRICES,
  typedText,
  unitSchema,
} from "@surgeplan/domain";
import { modelSettingsSchema } from "@surgeplan/forecasting/schemas";
import { z } from "zod";
import { maxRiskSchema } from "../risk/schema.ts";

export const cautionLevelSchema = z.enum(["none", "low", "medium", "high", "highest"]);
export type CautionLevel = z.output<typeof cautionLevelSchema>;

interface CautionPreset {
  label: string;
  /** The central band of the forecast that each day may take any value in. */
  interval: number;
  /** Γ1 is the error that this share of the forecast's earlier runs stayed within. */
  pastErrorLevel: number;
  /** Γ2. */
  rampFactor: number;
}

export const CAUTION: Record<CautionLevel, CautionPreset> = {
  none: { label: "Plan for the expected demand only", interval: 0, pastErrorLevel: 0, rampFactor: 1 },
  low: { label: "Ready for a slightly worse surge", interval: 0.2, pastErrorLevel: 0.3, rampFactor: 1.25 },
  medium: { label: "Ready for a somewhat worse surge", interval: 0.45, pastErrorLevel: 0.5, rampFactor: 1.5 },
  high: { label: "Ready for a clearly worse surge", interval: 0.7, pastErrorLevel: 0.7, rampFactor: 2 },
  highest: { label: "Ready for nearly the worst forecast", interval: 0.9, pastErrorLevel: 0.9, rampFactor: 3 },
};

/** One level sets everything; experts may set any part in its place. */
export const cautionSchema = z.strictObject({
  level: cautionLevelSchema.default("medium"),
  interval: z.number().min(0).max(0.98).optional(),
  /** Γ1. */
  totalError: z.number().nonnegative().optional(),
  /** Γ2. */
  rampFactor: z.number().min(1).optional(),
});
export type Caution = z.input<typeof cautionSchema>;

export const whatIfSchema = z.strictObject({
  /** Multiplies admissions: 1.3 is "30% worse". */
  scale: z.number().min(0).max(10).default(1),
  /** Moves the curve: 7 is "peak a week sooner", and -7 a week later. */
  soonerDays: z.int().min(-28).max(28).default(0),
});
export type WhatIf = z.input<typeof whatIfSchema>;

export const meanStaySchema = z.number().min(0.5).max(90);

export const stayChoiceSchema = z.discriminatedUnion("from", [
  z.strictObject({ from: z.literal("history") }),
  z.strictObject({ from: z.literal("mean"), meanDays: meanStaySchema }),
  z.strictObject({ from: z.literal("imported") }),
]);
export type StayChoice = z.output<typeof stayChoiceSchema>;

/** Planning ahead, from the day after the newest data. */
export const forecastDemandSchema = z.strictObject({
  from: z.literal("forecast"),
  model: modelSettingsSchema.shape.model,
  /** The name of an imported forecast to use in place of the model. */
  outside: typedText(255).optional(),
  holidays: modelSettingsSchema.shape.holidays,
  whatIf: whatIfSchema.prefault({}),
  caution: cautionSchema.prefault({}),
});
export type ForecastDemand = z.output<typeof forecastDemandSchema>;

/** A look back, with hindsight of the admissions that were reported. */
const observedDemandSchema = z.strictObject({
  from: z.literal("observed"),
  start: isoDateSchema,
  /** The unit list says what is open now, not then. This takes as open what the first days need and could not prepare. */
  startReady: z.boolean().optional(),
});

const dailyCost = unitSchema.shape.bedDayCost.unwrap().optional();

/** In place of the unit list's costs: one number, or one for each day. */
const unitCostsSchema = z.strictObject({
  hospital: z.string(),
  unit: z.string(),
  bedDayCost: dailyCost,
  unitDayCost: dailyCost,
  conversionCost: dailyCost,
});

/** The price of each unit-day, and of each transfer, that departs from the adopted plan. */
export const replanSchema = z.strictObject({
  unitChangeCost: z.number().nonnegative().default(REPLAN_PRICES.unitChangeCost),
  transferChangeCost: z.number().nonnegative().default(REPLAN_PRICES.transferChangeCost),
});

/** Everything that a planner may choose. What is left out means the same on the pages, in a job and as a flag. */
export const scenarioSettingsSchema = z.strictObject({
  demand: z.discriminatedUnion("from", [forecastDemandSchema, observedDemandSchema]),
  days: z.int().min(1).max(LIMITS.days, `a plan covers at most ${LIMITS.days} days`),
  stay: stayChoiceSchema.default({ from: "history" }),
  asReported: modelSettingsSchema.shape.asReported,
  rules: planningRulesSchema.prefault({}),
  unitCosts: z.array(unitCostsSchema).optional(),
  otherPatients: z.array(otherPatientsSchema.extend({ hospital: z.string() })).optional(),
  /** Start from where the adopted plan has led, and stay close to the rest of it. */
  replan: replanSchema.optional(),
  maxRisk: maxRiskSchema.optional(),
  seconds: z.number().min(1).max(600).default(10),
  /** Millions of search moves, in place of `seconds`. The same data and seed then give the same plan. */
  work: z.number().positive().max(1000).optional(),
  /** Of the search, and of a model's training. */
  seed: z.int32().default(1),
});
export type ScenarioSettings = z.output<typeof scenarioSettingsSchema>;
/** Settings as people write them, with defaults left out. */
export type ScenarioSettingsInput = z.input<typeof scenarioSettingsSchema>;
