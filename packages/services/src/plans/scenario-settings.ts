import {
  isoDateSchema,
  LIMITS,
  otherPatientsSchema,
  planningRulesSchema,
  typedText,
  unitSchema,
} from "@surgeplan/domain";
import { modelNameSchema } from "@surgeplan/forecasting/schemas";
import { cautionSchema, maxRiskSchema, scenarioSchema as whatIfSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";

const price = z.number().nonnegative();
const dailyCost = unitSchema.shape.bedDayCost.unwrap().optional();

export const stayChoiceSchema = z.discriminatedUnion("from", [
  z.strictObject({ from: z.literal("history") }),
  z.strictObject({ from: z.literal("mean"), meanDays: z.number().min(0.5).max(90) }),
  z.strictObject({ from: z.literal("imported") }),
]);
export type StayChoice = z.output<typeof stayChoiceSchema>;

const demandSchema = z.discriminatedUnion("from", [
  /** From the day after the newest data. */
  z.strictObject({
    from: z.literal("forecast"),
    model: modelNameSchema.default("pooled"),
    /** The name of an imported forecast to use in place of the model. */
    outside: typedText(255).optional(),
    whatIf: whatIfSchema.prefault({}),
    caution: cautionSchema.prefault({}),
  }),
  /** Hindsight: the admissions that were reported. */
  z.strictObject({
    from: z.literal("observed"),
    start: isoDateSchema,
    /** The unit list says what is open now, not then. This takes as open what the first days need and could not prepare. */
    startReady: z.boolean().optional(),
  }),
]);

export const scenarioSettingsSchema = z.strictObject({
  demand: demandSchema,
  days: z.int().min(1).max(LIMITS.days, `a plan covers at most ${LIMITS.days} days`),
  stay: stayChoiceSchema.default({ from: "history" }),
  rules: planningRulesSchema.prefault({}),
  /** In place of the unit list's costs: one number, or one for each day. */
  unitCosts: z
    .array(
      z.strictObject({
        hospital: z.string(),
        unit: z.string(),
        bedDayCost: dailyCost,
        unitDayCost: dailyCost,
        conversionCost: dailyCost,
      }),
    )
    .optional(),
  otherPatients: z.array(otherPatientsSchema.extend({ hospital: z.string() })).optional(),
  /** Start from where the adopted plan has led, at these prices for departing from the rest of it. */
  replan: z.strictObject({ unitChangeCost: price, transferChangeCost: price }).optional(),
  maxRisk: maxRiskSchema.optional(),
  seconds: z.number().min(1).max(600).default(10),
  /** Millions of search moves, in place of `seconds`. The same data and seed then give the same plan. */
  work: z.number().positive().max(1000).optional(),
  seed: z.int32().default(1),
});
export type ScenarioSettings = z.output<typeof scenarioSettingsSchema>;
