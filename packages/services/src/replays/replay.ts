import { type DailyCount, type IsoDate, isoDateSchema, LIMITS } from "@surgeplan/domain";
import { cautionSchema, modelNameSchema, replaySchema, replaySettingsSchema } from "@surgeplan/forecast/schemas";
import { z } from "zod";
import { defineChange, defineRead } from "../access/use-case.ts";
import { latestData, loadCounts } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { withEvidence } from "../forecasts/forecast-jobs.ts";
import { versionWithHistory } from "../forecasts/request-forecast.ts";
import { type Analysis, loadAnalysis, requestAnalysis } from "../jobs/analyses.ts";
import { defineJobKind, recordFinished } from "../jobs/job-kind.ts";
import { stayChoiceSchema } from "../plans/scenario-settings.ts";

const SETTLING_DAYS = 31;

const choicesSchema = z.object({
  start: isoDateSchema,
  days: z.int().min(7).max(LIMITS.days),
  model: modelNameSchema.default("pooled"),
  stay: stayChoiceSchema.default({ from: "history" }),
  caution: cautionSchema.prefault({}),
  rules: replaySettingsSchema.shape.rules,
});
const requestSchema = choicesSchema.extend({ version: z.int() });
const resultSchema = z.object({ request: requestSchema, replay: replaySchema });
export type ReplayResult = z.output<typeof resultSchema>;

export const replayJob = defineJobKind({
  name: "replay",
  title: "a replay",
  lane: "long",
  request: requestSchema,
  prepare: withEvidence<z.output<typeof requestSchema>>,
  store: recordFinished<ReplayResult>,
});

export const requestReplay = defineChange(
  { permission: "plan.run", input: choicesSchema.extend(groupInput.shape) },
  async (change, { groupId, ...choices }): Promise<{ jobId: string }> =>
    requestAnalysis(change, replayJob, groupId, { ...choices, version: await versionWithHistory(change, groupId) }),
);

/** The day with the most patients, leaving out the last weeks, whose surge may not be over. */
function busiestPastDay(counts: readonly DailyCount[]): IsoDate | undefined {
  const totals = new Map<IsoDate, number>();
  for (const { date, census, admissions } of counts)
    totals.set(date, (totals.get(date) ?? 0) + (census ?? admissions ?? 0));
  return [...totals].slice(0, -SETTLING_DAYS).sort(([, a], [, b]) => b - a)[0]?.[0];
}

export const getReplay = defineRead(
  { permission: "plan.read", input: groupInput },
  async (reading, { groupId }): Promise<Analysis<ReplayResult> & { busiestDay: IsoDate | undefined }> => {
    await findGroup(reading, groupId);
    return {
      ...(await loadAnalysis(reading, { patientGroupId: groupId, kind: replayJob.name }, resultSchema)),
      busiestDay: busiestPastDay(await loadCounts(reading, await latestData(reading, groupId))),
    };
  },
);
