import { type Row, toJsonColumn } from "@surgeplan/db";
import type { Change } from "../access/transaction.ts";
import type { JobFacts } from "./job-kind.ts";
import { jobKindNamed } from "./job-kinds.ts";

export type Outcome = { status: "done"; output: unknown } | { status: "failed" | "cancelled"; failure: string };

export function factsOf(job: Row.Job): JobFacts<unknown> {
  const { title, request } = jobKindNamed(job.kind);
  return { id: job.id, title, groupId: job.patientGroupId, request: request.parse(job.request) };
}

/** Ends the job unless it has ended or been taken over since `job` was read. So each job ends exactly once. */
export async function endJob(change: Change, job: Row.Job, outcome: Outcome): Promise<boolean> {
  const { tx, platform, record } = change;
  const { count } = await tx.job.updateMany({
    where: { id: job.id, attempt: job.attempt, endedAt: null },
    data: { status: outcome.status, endedAt: platform.now() },
  });
  if (count === 0) return false;
  await tx.pendingJob.delete({ where: { jobId: job.id } });

  const kind = jobKindNamed(job.kind);
  if (outcome.status === "done") {
    const result = await kind.store(change, factsOf(job), outcome.output);
    await tx.job.updateMany({ where: { id: job.id }, data: { result: toJsonColumn(result) } });
  } else {
    await kind.discard?.(change, factsOf(job));
    await tx.job.updateMany({ where: { id: job.id }, data: { failure: outcome.failure } });
    record({ kind: "job.failed", object: { id: job.id, name: kind.title }, after: outcome });
  }
  return true;
}
