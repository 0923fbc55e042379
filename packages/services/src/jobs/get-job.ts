import type { Row } from "@surgeplan/db";
import { z } from "zod";
import { defineRead, found } from "../access/use-case.ts";
import { type Progress, progressSchema } from "./job-kind.ts";

export const jobInput = z.object({ jobId: z.uuid() });

export interface JobState {
  id: string;
  status: Row.JobStatus;
  ended: boolean;
  progress: Progress | null;
  failure: string | null;
}

export function stateOf(job: Pick<Row.Job, "id" | "status" | "endedAt" | "progress" | "failure">): JobState {
  const { id, status, endedAt, progress, failure } = job;
  return { id, status, ended: endedAt !== null, progress: progressSchema.nullable().parse(progress), failure };
}

export const getJob = defineRead(
  { permission: "plan.read", input: jobInput },
  async ({ tx }, { jobId }): Promise<JobState> =>
    stateOf(found(await tx.job.findFirst({ where: { id: jobId }, omit: { request: true, result: true } }), "job")),
);
