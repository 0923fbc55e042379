import { Prisma, type Row, toJsonColumn } from "@surgeplan/db";
import type { Change } from "../access/transaction.ts";
import type { JobFacts } from "./job-kind.ts";
import { jobKindNamed } from "./job-kinds.ts";
import { notifyWorkers } from "./request-job.ts";

export type Outcome = { status: "done"; output: unknown } | { status: "failed" | "cancelled"; failure: string };

export function factsOf(job: Row.Job): JobFacts<unknown> {
  const { title, request } = jobKindNamed(job.kind);
  return { id: job.id, title, groupId: job.patientGroupId, request: request.parse(job.request), wholeId: job.wholeId };
}

/** Matches the job unless it has ended or been taken over since `job` was read. */
export function thisAttempt({ id, attempt }: Row.Job): Prisma.JobWhereInput {
  return { id, attempt, endedAt: null };
}

/** Ends the job if this is still its latest attempt. So each job ends exactly once. */
export async function endJob(change: Change, job: Row.Job, outcome: Outcome): Promise<boolean> {
  const { tx, platform } = change;
  // Parts end one at a time, so that exactly one finds itself the last.
  if (job.wholeId) await tx.$executeRaw`SELECT FROM job WHERE id = ${job.wholeId}::uuid FOR NO KEY UPDATE`;
  const failure = outcome.status === "done" ? null : outcome.failure;
  const { count } = await tx.job.updateMany({
    where: thisAttempt(job),
    data: { status: outcome.status, failure, endedAt: platform.now() },
  });
  if (count === 0) return false;
  await tx.pendingJob.deleteMany({ where: { jobId: job.id } });
  await notifyWorkers(change);
  await (job.wholeId ? keepPart(change, job, job.wholeId, outcome) : keepOutcome(change, job, outcome));
  return true;
}

async function keepOutcome(change: Change, job: Row.Job, outcome: Outcome): Promise<void> {
  const kind = jobKindNamed(job.kind);
  if (outcome.status === "done") {
    const result = await kind.store(change, factsOf(job), outcome.output);
    await change.tx.job.updateMany({ where: { id: job.id }, data: { result: toJsonColumn(result) } });
  } else {
    await kind.discard?.(change, factsOf(job));
    change.record({ kind: "job.failed", object: { id: job.id, name: kind.title }, after: outcome });
  }
}

async function keepPart(change: Change, part: Row.Job, wholeId: string, outcome: Outcome): Promise<void> {
  const { tx } = change;
  if (outcome.status === "done") {
    await tx.job.updateMany({ where: { id: part.id }, data: { result: toJsonColumn(Object(outcome.output)) } });
  }
  if ((await tx.job.count({ where: { wholeId, endedAt: null } })) > 0) return;
  const { parts, ...whole } = await tx.job.findFirstOrThrow({
    where: { id: wholeId },
    include: { parts: { orderBy: { id: "asc" } } },
  });
  await endJob(change, whole, joinParts(whole, parts));
  await tx.job.updateMany({ where: { wholeId }, data: { result: Prisma.DbNull } });
}

function joinParts(whole: Row.Job, parts: Row.Job[]): Outcome {
  const failure = parts.find(({ status }) => status === "failed")?.failure;
  if (failure) return { status: "failed", failure };
  const outputs = parts.filter(({ status }) => status === "done").map(({ result }) => result);
  const output = jobKindNamed(whole.kind).spread?.join(factsOf(whole).request, outputs);
  return output ? { status: "done", output } : { status: "cancelled", failure: "Stopped before it had a result." };
}
