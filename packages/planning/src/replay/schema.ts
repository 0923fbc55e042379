import { isoDateSchema, LIMITS, planningRulesSchema } from "@surgeplan/domain";
import { LONGEST_FORECAST_DAYS, modelSettingsSchema } from "@surgeplan/forecasting/schemas";
import { z } from "zod";
import { cautionLevelSchema, cautionSchema } from "../scenario/schema.ts";

export const replaySettingsSchema = modelSettingsSchema
  .extend({
    /** The first day to live through, and how many. */
    start: isoDateSchema,
    days: z.int().min(1).max(LIMITS.days),
    /** Days between plans, and the days that each looks ahead. */
    every: z.int().min(1).default(7),
    planDays: z.int().min(1).max(LONGEST_FORECAST_DAYS).default(14),
    caution: cautionSchema.prefault({}),
    /** Other levels of caution to live through beside it. */
    compare: z.array(cautionLevelSchema).default(["none"]),
    /** `transfers.maxTotal` is for the whole replay. Baseline units stay open, as they do under the 90/70 rule. */
    rules: planningRulesSchema.omit({ overrides: true, keepBaselineOpen: true }).prefault({}),
    /** Millions of search moves for each plan, on one thread. */
    work: z.number().positive().max(100).default(0.5),
  })
  .refine(({ every, planDays }) => every <= planDays, "each plan must last until the next is made");
export type ReplaySettings = z.input<typeof replaySettingsSchema>;

export const replayedWaySchema = z.object({
  /** `plan` is the caution that was asked for, and `compared` another. */
  kind: z.enum(["plan", "compared", "rule", "hindsight"]),
  label: z.string(),
  surgeBedDays: z.number(),
  transfers: z.int(),
  patientDaysWithoutBed: z.number(),
  overflowHospitalDays: z.int(),
  /** Times that a unit was opened. */
  openings: z.int(),
  /** The census is the reported one, changed by this way's transfers. */
  hospitals: z.array(z.object({ id: z.string(), census: z.array(z.number()), usableBeds: z.array(z.number()) })),
});
export type ReplayedWay = z.output<typeof replayedWaySchema>;

export const replaySchema = z.object({
  start: isoDateSchema,
  days: z.int(),
  ways: z.array(replayedWaySchema),
  warnings: z.array(z.string()),
});
export type Replay = z.output<typeof replaySchema>;
