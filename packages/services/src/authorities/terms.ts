import { daysBetween, isoDateSchema } from "@surgeplan/domain";
import { DEFAULT_MODEL, modelNameSchema } from "@surgeplan/forecasting/schemas";
import { adviceRulesSchema, shortageCostSchema, stayChoiceSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";

export const LONGEST_AUTHORITY_DAYS = 366;

/** The method and its limits: all that a signer agrees to. */
export const termsSchema = z
  .strictObject({
    /** The limit on transfers counts from this day, so an amendment keeps it. */
    firstDate: isoDateSchema,
    lastDate: isoDateSchema,
    model: modelNameSchema.default(DEFAULT_MODEL),
    stay: stayChoiceSchema.default({ from: "history" }),
    /** The price of one patient-day without a bed. By default, the advice's usual one. */
    shortageCost: shortageCostSchema.optional(),
    maxLevel: z.int().nonnegative().optional(),
    barredUnits: z.array(z.strictObject({ hospital: z.string(), unit: z.string() })).default([]),
    rules: adviceRulesSchema.omit({ overrides: true }).prefault({}),
    /** The share of transfers that is taken to be accepted, until enough have been answered to measure it. */
    acceptance: z.number().min(0).max(1).default(1),
  })
  .refine(({ firstDate, lastDate }) => firstDate <= lastDate, "the last day is before the first")
  .refine(
    ({ firstDate, lastDate }) => daysBetween(firstDate, lastDate) < LONGEST_AUTHORITY_DAYS,
    `an authority lasts at most ${LONGEST_AUTHORITY_DAYS} days`,
  );
export type Terms = z.output<typeof termsSchema>;
