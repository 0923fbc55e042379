import type { Plan, Problem } from "@surgeplan/domain";
import { type RunInputs, riskSchema, stressSettingsSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { defineChange, defineRead } from "../access/use-case.ts";
import { type Analysis, loadAnalysis, requestAnalysis } from "../jobs/analyses.ts";
import { defineJobKind, recordFinished } from "../jobs/job-kind.ts";
import { loadDocuments, loadRunInputs } from "./documents.ts";
import { findSolvedRun, runInput } from "./find-run.ts";

const requestSchema = stressSettingsSchema.extend(runInput.shape);
const resultSchema = z.object({ risk: riskSchema });

export interface StressInput extends RunInputs {
  problem: Problem;
  plan: Plan;
  settings: z.output<typeof stressSettingsSchema>;
}

/** Every plan is simulated as it is made. This does it again, with more runs or another seed. */
export const stressJob = defineJobKind({
  name: "stress",
  title: "a stress test",
  lane: "long",
  request: requestSchema,
  async prepare(reading, { request: { runId, ...settings } }): Promise<StressInput> {
    return { ...(await loadDocuments(reading, runId)), ...(await loadRunInputs(reading, runId)), settings };
  },
  store: recordFinished<z.output<typeof resultSchema>>,
});

export const requestStress = defineChange(
  { permission: "plan.run", input: requestSchema },
  async (change, request): Promise<{ jobId: string }> =>
    requestAnalysis(change, stressJob, (await findSolvedRun(change, request.runId)).groupId, request),
);

export const getStress = defineRead(
  { permission: "plan.read", input: runInput },
  async (reading, { runId }): Promise<Analysis<z.output<typeof resultSchema>>> => {
    const { groupId } = await findSolvedRun(reading, runId);
    return loadAnalysis(
      reading,
      { patientGroupId: groupId, kind: stressJob.name, request: { path: ["runId"], equals: runId } },
      resultSchema,
    );
  },
);
