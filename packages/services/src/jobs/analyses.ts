import type { Prisma } from "@surgeplan/db";
import type { z } from "zod";
import type { Change, Reading } from "../access/transaction.ts";
import { type JobState, stateOf } from "./get-job.ts";
import type { JobKind } from "./job-kind.ts";
import { loadResult } from "./kept-results.ts";
import { requestJob } from "./request-job.ts";

/** Work whose result is kept with its job, such as a forecast or a replay. */
export interface Analysis<Result> {
  /** The newest job, if it is still under way or ended with no result. */
  unfinished: JobState | null;
  latest: { jobId: string; madeAt: string; result: Result } | null;
}

export async function requestAnalysis<Request extends object>(
  change: Change,
  kind: JobKind<string, Request, unknown, unknown>,
  groupId: string,
  request: Request,
): Promise<{ jobId: string }> {
  const jobId = await requestJob(change, kind, groupId, request);
  change.record({ kind: "job.requested", object: { id: jobId, name: kind.title }, after: { groupId, ...request } });
  return { jobId };
}

export async function loadAnalysis<Result>(
  reading: Reading,
  matching: Prisma.JobWhereInput,
  schema: z.ZodType<Result>,
): Promise<Analysis<Result>> {
  const where = { ...matching, wholeId: null };
  const query = { orderBy: { createdAt: "desc" }, omit: { result: true } } as const;
  const { job } = reading.tx;
  const newest = await job.findFirst({ ...query, where });
  const done =
    newest && newest.status !== "done"
      ? await job.findFirst({ ...query, where: { ...where, status: "done" } })
      : newest;
  return {
    unfinished: newest && newest.status !== "done" ? stateOf(newest) : null,
    latest: done && {
      jobId: done.id,
      madeAt: (done.endedAt ?? done.createdAt).toISOString(),
      result: schema.parse(await loadResult(reading, done.id)),
    },
  };
}
