import { isoDateSchema, LIMITS, nameSchema } from "@surgeplan/domain";
import {
  FEWEST_REPLAY_DAYS,
  replaySchema,
  replaySettingsSchema,
  scenarioSettingsSchema,
} from "@surgeplan/planning/schemas";
import { z } from "zod";
import { withEvidence } from "../forecasts/forecast-jobs.ts";
import { defineJobKind, recordFinished } from "../jobs/job-kind.ts";

export const replayChoicesSchema = z.object({
  start: isoDateSchema,
  days: z.int().min(FEWEST_REPLAY_DAYS).max(LIMITS.days),
  /** The name of the scenario that the choices were taken from. */
  scenario: nameSchema.optional(),
  policy: replaySettingsSchema.shape.policy,
  shortageCost: replaySettingsSchema.shape.shortageCost,
  model: replaySettingsSchema.shape.model,
  caution: replaySettingsSchema.shape.caution,
  rules: replaySettingsSchema.shape.rules,
  asReported: replaySettingsSchema.shape.asReported,
  holidays: replaySettingsSchema.shape.holidays,
  stay: scenarioSettingsSchema.shape.stay,
  seed: scenarioSettingsSchema.shape.seed,
});

const requestSchema = replayChoicesSchema.extend({
  version: z.int(),
  only: z.array(replaySchema.shape.ways.element.shape.kind).optional(),
});
type ReplayRequest = z.output<typeof requestSchema>;

export const replayResultSchema = z.object({ request: requestSchema, replay: replaySchema });
export type ReplayResult = z.output<typeof replayResultSchema>;

/** Each week of one way of planning depends on the week before, but the ways do not depend on each other. */
function partsOf({ policy }: ReplayRequest): ReplayRequest["only"][] {
  const yardsticks: ReplayRequest["only"] = ["rule", "hindsight", "margin"];
  return policy === "robust" ? [["plan"], ["compared"], yardsticks] : [["plan"], yardsticks];
}

export const replayJob = defineJobKind({
  name: "replay",
  title: "a replay",
  lane: "long",
  request: requestSchema,
  prepare: withEvidence<ReplayRequest>,
  store: recordFinished<ReplayResult>,
  spread: {
    split: async (_, request) => partsOf(request).map((only) => ({ ...request, only })),
    join(request, outputs): ReplayResult | undefined {
      const parts = outputs.map((output) => replayResultSchema.parse(output).replay);
      if (!parts[0] || parts.length < partsOf(request).length) return undefined;
      return { request, replay: { ...parts[0], ways: parts.flatMap(({ ways }) => ways) } };
    },
  },
});
