import type { Derivation } from "@surgeplan/planning";
import { editsSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { found } from "../access/use-case.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import { loadDocuments, loadRunInputs } from "./documents.ts";
import { loadFrontierPoint } from "./frontier-job.ts";
import { loadPlan } from "./get-plan.ts";
import { storeRun } from "./store-run.ts";

/** Makes a run of a plan that needs no solving: another run's plan with a person's edits, or a point of its frontier. */
export const deriveJob = defineJobKind({
  // Stored jobs have this name.
  name: "take",
  title: "the check of a plan",
  lane: "quick",
  request: z.union([
    z.object({ runId: z.uuid(), edits: editsSchema }),
    z.object({ runId: z.uuid(), frontierJobId: z.uuid(), maxTransfers: z.int() }),
  ]),
  async prepare(reading, { request }): Promise<Derivation> {
    const { runId } = request;
    const { yardsticks, forecast, meanStays, warnings, evidence } = await loadPlan(reading, runId);
    const source = {
      ...(await loadDocuments(reading, runId)),
      runId,
      inputs: await loadRunInputs(reading, runId),
      seed: evidence.seed,
      findings: { yardsticks, forecast, meanStays, warnings },
    };
    if ("edits" in request) return { source, change: { edits: request.edits } };
    const { frontierJobId, maxTransfers } = request;
    const point = found(await loadFrontierPoint(reading, frontierJobId, maxTransfers), "point");
    return { source, change: { point: point.plan, maxTransfers } };
  },
  store: storeRun,
});
