import { type Problem, planSchema } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineJobKind, recordFinished } from "../jobs/job-kind.ts";
import { type Background, loadBackground, loadDocuments } from "./documents.ts";
import { findingsSchema } from "./findings.ts";

export const frontierRequestSchema = z.object({
  runId: z.uuid(),
  budgets: z.array(z.int().nonnegative()).min(1).max(20).optional(),
  seconds: z.number().min(1).max(600).default(20),
});

const pointSchema = z.object({ maxTransfers: z.int(), plan: planSchema, hospitals: findingsSchema.shape.hospitals });
export type FrontierPoint = z.output<typeof pointSchema>;

export const frontierResultSchema = z.object({ points: z.array(pointSchema) });

export interface FrontierInput extends z.output<typeof frontierRequestSchema> {
  problem: Problem;
  background: Background;
}

export const frontierJob = defineJobKind({
  name: "frontier",
  title: "a trade-off of transfers against surge beds",
  lane: "long",
  request: frontierRequestSchema,
  async prepare(reading, { request }): Promise<FrontierInput> {
    const { problem } = await loadDocuments(reading, request.runId);
    return { ...request, problem, background: await loadBackground(reading, request.runId) };
  },
  store: recordFinished<z.output<typeof frontierResultSchema>>,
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
