import { z } from "zod";
import { isoDateSchema } from "./calendar.ts";
import { LIMITS } from "./limits.ts";

const amount = z.number().nonnegative();
const wholeNumber = z.int().nonnegative();
const series = z.array(amount);
const dailyCost = z.union([amount, series]).default(0);

const unitSchema = z.strictObject({
  id: z.string().min(1),
  beds: wholeNumber,
  level: wholeNumber.default(0),
  open: z.boolean().default(false),
  setupDays: wholeNumber.default(0),
  teardownDays: wholeNumber.default(0),
  bedDayCost: dailyCost,
  unitDayCost: dailyCost,
  conversionCost: dailyCost,
});

const uncertaintySchema = z.strictObject({
  lower: series,
  upper: series,
  totalError: amount.optional(),
  rampFactor: z.number().min(1).optional(),
  rampFloor: amount.default(0),
});

const hospitalSchema = z.strictObject({
  id: z.string().min(1),
  arrivals: series.optional(),
  stay: z.array(z.number().min(0).max(1)).optional(),
  carryover: series.optional(),
  census: series.optional(),
  uncertainty: uncertaintySchema.optional(),
  units: z.array(unitSchema),
});

const transferRulesSchema = z.strictObject({
  cost: amount.default(0),
  maxTotal: wholeNumber.optional(),
  maxPerHospitalDay: wholeNumber.optional(),
  maxPerRouteDay: wholeNumber.optional(),
  routes: z
    .array(
      z.strictObject({ from: z.string(), to: z.string(), cost: amount.optional(), maxPerDay: wholeNumber.optional() }),
    )
    .optional(),
});

export const problemSchema = z.strictObject({
  start: isoDateSchema,
  days: z.int().min(1).max(LIMITS.days),
  maxOccupancy: z.number().positive().max(1).default(1),
  bufferBeds: amount.default(0),
  ordered: z.boolean().default(false),
  keepBaselineOpen: z.boolean().default(false),
  transfers: transferRulesSchema.optional(),
  hospitals: z.array(hospitalSchema).min(1).max(LIMITS.hospitals),
});

/** A problem as people write it, with defaults left out. */
export type ProblemFile = z.input<typeof problemSchema>;
export type Problem = z.output<typeof problemSchema>;
export type Hospital = Problem["hospitals"][number];
export type Unit = Hospital["units"][number];
