import { BadInput, formatCount, Refusal } from "@surgeplan/domain";
import { type Figures, figuresOf } from "@surgeplan/planning/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead, found } from "../access/use-case.ts";
import { type Analysis, loadAnalysis, requestAnalysis } from "../jobs/analyses.ts";
import { requestJob } from "../jobs/request-job.ts";
import { deriveJob } from "./derive-job.ts";
import { findSolvedRun, runInput } from "./find-run.ts";
import { frontierJob, frontierRequestSchema, frontierResultSchema } from "./frontier-job.ts";
import { nameHospitals, type PlanSketch } from "./get-plan.ts";
import { loadRun } from "./runs.ts";
import { saveRun, saveScenario } from "./start-run.ts";

export interface FrontierView {
  points: (Figures & { maxTransfers: number })[];
  /** The plan at the point asked for. */
  chosen: PlanSketch | undefined;
}

function loadFrontier(
  reading: Reading,
  groupId: string,
  runId: string,
): Promise<Analysis<z.output<typeof frontierResultSchema>>> {
  const where = { patientGroupId: groupId, kind: frontierJob.name, request: { path: ["runId"], equals: runId } };
  return loadAnalysis(reading, where, frontierResultSchema);
}

export const requestFrontier = defineChange(
  { permission: "plan.run", input: frontierRequestSchema },
  async (change, request): Promise<{ jobId: string }> => {
    await findSolvedRun(change, request.runId);
    const { groupId, settings } = await loadRun(change, request.runId);
    if (!settings.rules.transfers)
      throw new BadInput("This scenario allows no transfers, so there is nothing to trade off.");
    return requestAnalysis(change, frontierJob, groupId, request);
  },
);

export const getFrontier = defineRead(
  { permission: "plan.read", input: runInput.extend({ maxTransfers: z.int().optional() }) },
  async (reading, { runId, maxTransfers }): Promise<Analysis<FrontierView>> => {
    const { groupId, figures } = await findSolvedRun(reading, runId);
    const { unfinished, latest } = await loadFrontier(reading, groupId, runId);
    if (!latest) return { unfinished, latest };
    const point = latest.result.points.find((candidate) => candidate.maxTransfers === maxTransfers);
    const points = latest.result.points.map(({ maxTransfers, plan }) => ({
      maxTransfers,
      ...figuresOf(figures, plan),
    }));
    const chosen = point && {
      figures: figuresOf(figures, point.plan),
      hospitals: await nameHospitals(reading, point.hospitals),
      transfers: point.plan.transfers,
    };
    return { unfinished, latest: { ...latest, result: { points, chosen } } };
  },
);

/** Makes one point of a run's latest frontier a draft of its own, which can then be submitted. */
export const keepFrontierPoint = defineChange(
  { permission: "plan.run", input: runInput.extend({ maxTransfers: z.int() }) },
  async (change, { runId, maxTransfers }): Promise<{ runId: string }> => {
    const { groupId, settings, version } = await loadRun(change, runId);
    const { latest } = await loadFrontier(change, groupId, runId);
    if (!latest) throw new Refusal("conflict", "This plan's trade-off has not been worked out yet.");
    found(
      latest.result.points.find((point) => point.maxTransfers === maxTransfers),
      "point",
    );
    const transfers = { cost: 0, ...settings.rules.transfers, maxTotal: maxTransfers, runningTotal: undefined };
    const scenario = await saveScenario(change, {
      groupId,
      name: `Fewest surge beds with up to ${formatCount(maxTransfers, "transfer")}`,
      settings: { ...settings, rules: { ...settings.rules, aim: "surgeBedDays", keepBaselineOpen: true, transfers } },
    });
    const jobId = await requestJob(change, deriveJob, groupId, { runId, frontierJobId: latest.jobId, maxTransfers });
    return saveRun(change, jobId, scenario, version);
  },
);
