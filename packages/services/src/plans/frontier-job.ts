import { type Plan, type Problem, planSchema } from "@surgeplan/domain";
import { findingsSchema, type RunInputs } from "@surgeplan/planning/schemas";
import { frontierBudgets, joinFrontier } from "@surgeplan/solver/score";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineJobKind, recordFinished } from "../jobs/job-kind.ts";
import { loadFinishedParts } from "../jobs/parts.ts";
import { loadDocuments, loadRunInputs } from "./documents.ts";

const FEWEST_SECONDS = 1;

export const frontierRequestSchema = z.object({
  runId: z.uuid(),
  budgets: z.array(z.int().nonnegative()).min(1).max(20).optional(),
  seconds: z.number().min(FEWEST_SECONDS).max(600).default(20),
});

const pointSchema = z.object({ maxTransfers: z.int(), plan: planSchema, hospitals: findingsSchema.shape.hospitals });
export type FrontierPoint = z.output<typeof pointSchema>;

export const frontierResultSchema = z.object({ points: z.array(pointSchema) });

export interface FrontierInput extends z.output<typeof frontierRequestSchema> {
  problem: Problem;
  /** The run's own plan. No point whose budget allows it should be worse. */
  plan: Plan;
  inputs: RunInputs;
  /** The points that other parts have finished, by rising budget. */
  solved: FrontierPoint[];
}

function pointsIn(outputs: unknown[]): FrontierPoint[] {
  const points = outputs.flatMap((output) => frontierResultSchema.parse(output).points);
  return points.sort((a, b) => a.maxTransfers - b.maxTransfers);
}

/** A point may take the better plan of another, and then needs that plan's outline too. */
function joinPoints(solved: FrontierPoint[]): FrontierPoint[] {
  const outlines = new Map(solved.map(({ plan, hospitals }) => [plan.usable, hospitals]));
  const { points } = joinFrontier(solved.map((point) => ({ ...point, surgeBedDays: point.plan.surgeBedDays })));
  return points.map(({ maxTransfers, plan }) =>
    pointSchema.parse({ maxTransfers, plan, hospitals: outlines.get(plan.usable) }),
  );
}

export const frontierJob = defineJobKind({
  name: "frontier",
  title: "a trade-off of transfers against surge beds",
  lane: "long",
  request: frontierRequestSchema,
  async prepare(reading, { request, wholeId }): Promise<FrontierInput> {
    const documents = await loadDocuments(reading, request.runId);
    const inputs = await loadRunInputs(reading, request.runId);
    return { ...request, ...documents, inputs, solved: pointsIn(await loadFinishedParts(reading, wholeId)) };
  },
  store: recordFinished<z.output<typeof frontierResultSchema>>,
  spread: {
    async split(reading, { runId, budgets: asked, seconds }) {
      const budgets = frontierBudgets((await loadDocuments(reading, runId)).problem, asked);
      const share = Math.max(FEWEST_SECONDS, seconds / budgets.length);
      return budgets.map((budget) => ({ runId, budgets: [budget], seconds: share }));
    },
    join: (_, outputs) => (outputs.length > 0 ? { points: joinPoints(pointsIn(outputs)) } : undefined),
  },
});

export async function loadFrontierPoint(
  { tx }: Reading,
  jobId: string,
  maxTransfers: number,
): Promise<FrontierPoint | undefined> {
  const job = await tx.job.findFirst({ where: { id: jobId, kind: frontierJob.name, status: "done" } });
  return job
    ? frontierResultSchema.parse(job.result).points.find((point) => point.maxTransfers === maxTransfers)
    : undefined;
}
