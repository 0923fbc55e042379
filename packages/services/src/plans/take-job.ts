import type { Decisions, Plan, Problem } from "@surgeplan/domain";
import { z } from "zod";
import { found } from "../access/use-case.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import { applyEdits, editsSchema } from "./apply-edits.ts";
import { type Background, loadBackground, loadDocuments } from "./documents.ts";
import type { Findings } from "./findings.ts";
import { loadFrontierPoint } from "./frontier-job.ts";
import { loadPlan } from "./get-plan.ts";
import { storeRun } from "./store-run.ts";

export interface TakeInput {
  problem: Problem;
  background: Background;
  earlier: Pick<Findings, "yardsticks" | "forecast" | "meanStays" | "warnings" | "takenFrom">;
  seed: number;
  source: { edited: Decisions; bound: number } | { point: Plan; maxTransfers: number };
}

/** Makes a run of a plan that needs no solving: another run's plan with a person's edits, or a point of its frontier. */
export const takeJob = defineJobKind({
  name: "take",
  title: "the check of a plan",
  lane: "quick",
  request: z.union([
    z.object({ runId: z.uuid(), edits: editsSchema }),
    z.object({ runId: z.uuid(), frontierJobId: z.uuid(), maxTransfers: z.int() }),
  ]),
  async prepare(reading, { request }): Promise<TakeInput> {
    const { runId } = request;
    const { problem, plan } = await loadDocuments(reading, runId);
    const { yardsticks, forecast, meanStays, warnings, evidence } = await loadPlan(reading, runId);
    const common = { problem, background: await loadBackground(reading, runId), seed: evidence.seed };
    const earlier = { yardsticks, forecast, meanStays, warnings };
    if ("edits" in request) {
      const source = { edited: applyEdits(problem, plan, request.edits), bound: plan.bound };
      return { ...common, source, earlier: { ...earlier, takenFrom: { runId, how: "edited" } } };
    }
    const point = found(await loadFrontierPoint(reading, request.frontierJobId, request.maxTransfers), "point");
    const source = { point: point.plan, maxTransfers: request.maxTransfers };
    // The yardsticks answered the other run's aim, not this one's.
    return { ...common, source, earlier: { ...earlier, yardsticks: {}, takenFrom: { runId, how: "frontier" } } };
  },
  store: storeRun,
});
