import { isoDateSchema, LIMITS } from "@surgeplan/domain";
import { modelNameSchema } from "@surgeplan/forecasting/schemas";
import { cautionSchema, replaySchema, replaySettingsSchema, stayChoiceSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { withEvidence } from "../forecasts/forecast-jobs.ts";
import { defineJobKind, recordFinished } from "../jobs/job-kind.ts";

export const replayChoicesSchema = z.object({
  start: isoDateSchema,
  days: z.int().min(7).max(LIMITS.days),
  model: modelNameSchema.default("pooled"),
  stay: stayChoiceSchema.default({ from: "history" }),
  caution: cautionSchema.prefault({}),
  rules: replaySettingsSchema.shape.rules,
});

const requestSchema = replayChoicesSchema.extend({
  version: z.int(),
  only: z.array(replaySchema.shape.ways.element.shape.kind).optional(),
});
type ReplayRequest = z.output<typeof requestSchema>;

export const replayResultSchema = z.object({ request: requestSchema, replay: replaySchema });
export type ReplayResult = z.output<typeof replayResultSchema>;

/** Each week of one way of planning depends on the week before, but the ways do not depend on each other. */
const PARTS: ReplayRequest["only"][] = [["plan"], ["compared"], ["rule", "hindsight", "margin"]];

export const replayJob = defineJobKind({
  name: "replay",
  title: "a replay",
  lane: "long",
  request: requestSchema,
  prepare: withEvidence<ReplayRequest>,
  store: recordFinished<ReplayResult>,
  spread: {
    split: async (_, request) => PARTS.map((only) => ({ ...request, only })),
    join(request, outputs): ReplayResult | undefined {
      const parts = outputs.map((output) => replayResultSchema.parse(output).replay);
      if (!parts[0] || parts.length < PARTS.length) return undefined;
      return { request, replay: { ...parts[0], ways: parts.flatMap(({ ways }) => ways) } };
    },
  },
});
