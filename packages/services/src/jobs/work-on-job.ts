import { type Row, toJsonColumn } from "@surgeplan/db";
import { Refusal } from "@surgeplan/domain";
import { agentSchema } from "../access/actor.ts";
import { inChange, inReading } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";
import { endJob, factsOf, type Outcome } from "./end-job.ts";
import type { Progress } from "./job-kind.ts";
import { type JobName, jobKindNamed } from "./job-kinds.ts";

/** A job that keeps killing its worker must not do so for ever. */
const MAX_ATTEMPTS = 3;

export interface JobIds {
  healthSystemId: string;
  jobId: string;
}

/** Whether the work should go on, stop and keep what it has, or be dropped because another worker has the job. */
export type Instruction = "continue" | "stop" | "drop";

export type Compute = (
  task: { name: JobName; input: unknown },
  report: (progress: Progress | undefined) => Promise<Instruction>,
) => Promise<Outcome | undefined>;

async function claim(platform: Platform, { healthSystemId, jobId }: JobIds): Promise<Row.Job | undefined> {
  const [job] = await inReading(platform, healthSystemId, ({ tx }) =>
    tx.job.updateManyAndReturn({
      where: { id: jobId, endedAt: null },
      data: { status: "running", attempt: { increment: 1 }, startedAt: platform.now() },
    }),
  );
  return job;
}

async function report(platform: Platform, job: Row.Job, progress: Progress | undefined): Promise<Instruction> {
  const [current] = await inReading(platform, job.healthSystemId, ({ tx }) =>
    tx.job.updateManyAndReturn({
      where: { id: job.id, attempt: job.attempt, endedAt: null },
      data: { status: "running", progress: progress && toJsonColumn(progress) },
      select: { stopRequested: true },
    }),
  );
  if (!current) return "drop";
  return current.stopRequested ? "stop" : "continue";
}

/**
 * Takes a job, has `compute` do the work, and stores how it ended. If `compute` returns nothing, or something throws
 * that is not a refusal, the job stays pending and is handed out again.
 */
export async function workOnJob(platform: Platform, ids: JobIds, compute: Compute): Promise<void> {
  const job = await claim(platform, ids);
  if (!job) return;
  const end = (outcome: Outcome): Promise<boolean> =>
    inChange(platform, job.healthSystemId, agentSchema.parse(job.requestedBy), (change) =>
      endJob(change, job, outcome),
    );

  if (job.attempt > MAX_ATTEMPTS) {
    await end({ status: "failed", failure: `The work was interrupted ${MAX_ATTEMPTS} times and has been given up.` });
    return;
  }
  try {
    const kind = jobKindNamed(job.kind);
    const input = await inReading(platform, job.healthSystemId, (reading) => kind.prepare(reading, factsOf(job)));
    const outcome = await compute({ name: kind.name, input }, (progress) => report(platform, job, progress));
    if (outcome) await end(outcome);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await end({ status: "failed", failure: error.message });
  }
}
