import { isoDateSchema, LIMITS, planningRulesSchema } from "@surgeplan/domain";
import { cautionSchema, modelNameSchema, scenarioSchema as whatIfSchema } from "@surgeplan/forecast/schemas";
import { z } from "zod";

export const demandSchema = z.discriminatedUnion("from", [
  /** From the day after the newest data. */
  z.strictObject({
    from: z.literal("forecast"),
    model: modelNameSchema.default("pooled"),
    whatIf: whatIfSchema.prefault({}),
    caution: cautionSchema.prefault({}),
  }),
  /** Hindsight: the admissions that were reported. */
  z.strictObject({ from: z.literal("observed"), start: isoDateSchema }),
]);

export const scenarioSettingsSchema = z.strictObject({
  demand: demandSchema,
  days: z.int().min(1).max(LIMITS.days, `a plan covers at most ${LIMITS.days} days`),
  rules: planningRulesSchema.prefault({}),
  seconds: z.number().min(1).max(600).default(10),
  seed: z.int32().default(1),
});
export type ScenarioSettings = z.output<typeof scenarioSettingsSchema>;
