import { decisionsSchema, isoDateSchema, LIMITS, planningRulesSchema, transferSchema } from "@surgeplan/domain";
import { LONGEST_FORECAST_DAYS, modelSettingsSchema } from "@surgeplan/forecasting/schemas";
import { z } from "zod";
import { shortageCostSchema } from "../advice/schema.ts";
import { cautionLevelSchema, cautionSchema } from "../scenario/schema.ts";

/** `robust` is the paper's plan, remade every few days; `adaptive` is the morning advice. */
export const policyNameSchema = z.enum(["robust", "adaptive"]);
export type PolicyName = z.output<typeof policyNameSchema>;

export const replaySettingsSchema = modelSettingsSchema
  .extend({
    policy: policyNameSchema.default("robust"),
    /** The price of a patient-day without a bed, in each way's loss and to the adaptive policy. */
    shortageCost: shortageCostSchema.optional(),
    /** The first day to live through, and how many. */
    start: isoDateSchema,
    days: z.int().min(1).max(LIMITS.days),
    /** Days between plans, and the days that each looks ahead: by default more, if a setup needs it. */
    every: z.int().min(1).default(7),
    planDays: z.int().min(1).max(LONGEST_FORECAST_DAYS).default(14),
    caution: cautionSchema.prefault({}),
    /** Robust plans at other levels of caution, to live through beside it. The adaptive policy has none by default. */
    compare: z.array(cautionLevelSchema).default(["none"]),
    /** `transfers.maxTotal` is for the whole replay. Baseline units stay open, as they do under the 90/70 rule. */
    rules: planningRulesSchema.omit({ overrides: true, keepBaselineOpen: true }).prefault({}),
    /** Millions of search moves for each plan, on one thread. */
    work: z.number().positive().max(100).default(0.5),
  })
  .refine(({ every, planDays }) => every <= planDays, "each plan must last until the next is made");
export type ReplaySettings = z.input<typeof replaySettingsSchema>;

/** Up to `patients` of the day's arrivals, while the sender has more than `above` and the receiver fewer than `below`. */
export const replayedTransferSchema = transferSchema.extend({
  above: z.number().optional(),
  below: z.number().optional(),
});
export type ReplayedTransfer = z.output<typeof replayedTransferSchema>;

export const replayedDecisionsSchema = z.object({
  usable: decisionsSchema.shape.usable,
  preparing: decisionsSchema.shape.usable,
  /** In the order in which they are tried. */
  transfers: z.array(replayedTransferSchema),
});
export type ReplayedDecisions = z.output<typeof replayedDecisionsSchema>;

export const replayedWaySchema = z.object({
  /** `plan` is what was asked for, `compared` another caution, `rule` the 90/70 rule and `margin` the margin rule. */
  kind: z.enum(["plan", "compared", "rule", "hindsight", "margin"]),
  label: z.string(),
  /** The cost of surge units and transfers, and the price of missing beds. Replays stored by 0.1.0 have none. */
  loss: z.number().optional(),
  surgeBedDays: z.number(),
  transfers: z.int(),
  patientDaysWithoutBed: z.number(),
  overflowHospitalDays: z.int(),
  /** Times that a unit was opened. */
  openings: z.int(),
  /** The census is the reported one, changed by this way's transfers. */
  hospitals: z.array(z.object({ id: z.string(), census: z.array(z.number()), usableBeds: z.array(z.number()) })),
  decisions: replayedDecisionsSchema.optional(),
});
export type ReplayedWay = z.output<typeof replayedWaySchema>;

export const replaySchema = z.object({
  start: isoDateSchema,
  days: z.int(),
  /** The price of a patient-day without a bed in the ways' losses. */
  shortageCost: z.number().optional(),
  ways: z.array(replayedWaySchema),
  warnings: z.array(z.string()),
});
export type Replay = z.output<typeof replaySchema>;
