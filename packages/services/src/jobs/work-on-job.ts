import { Prisma, type Row, toJsonColumn } from "@surgeplan/db";
import { Refusal } from "@surgeplan/domain";
import { agentSchema } from "../access/actor.ts";
import { secondsBetween } from "../access/clock.ts";
import { inChange, inTransaction } from "../access/transaction.ts";
import { outlastingOutage } from "../outages.ts";
import type { Platform } from "../platform.ts";
import { endJob, factsOf, type Outcome, thisAttempt } from "./end-job.ts";
import type { Lane, Progress } from "./job-kind.ts";
import { type JobName, jobKindNamed } from "./job-kinds.ts";
import { showProgressOfWhole } from "./parts.ts";

/** A job that keeps killing its worker must not do so for ever. */
const MAX_ATTEMPTS = 3;

export interface JobIds {
  healthSystemId: string;
  jobId: string;
}

/** Whether the work should go on, stop and keep what it has, or be dropped because another worker has the job. */
export type Instruction = "continue" | "stop" | "drop";

/** Gives nothing if the work was interrupted, and "handed back" if that was because the worker is shutting down. */
export type Compute = (
  task: { name: JobName; lane: Lane; input: unknown },
  report: (progress: Progress | undefined) => Promise<Instruction>,
) => Promise<Outcome | "handed back" | undefined>;

/** What one worker did with a job. */
export interface Attempt {
  kind: JobName;
  lane: Lane;
  /** From the request to this attempt, if it is the first. */
  waitedSeconds: number | undefined;
  seconds: number;
  /** Absent if this attempt did not end the job. */
  outcome: Outcome | undefined;
}

async function claim(platform: Platform, { healthSystemId, jobId }: JobIds): Promise<Row.Job | undefined> {
  const [job] = await inTransaction(platform, healthSystemId, ({ tx }) =>
    tx.job.updateManyAndReturn({
      where: { id: jobId, endedAt: null },
      data: { status: "running", attempt: { increment: 1 }, startedAt: platform.now() },
    }),
  );
  if (job) await showProgressOfWhole(platform, job);
  return job;
}

async function report(platform: Platform, job: Row.Job, progress: Progress | undefined): Promise<Instruction> {
  const [current] = await inTransaction(platform, job.healthSystemId, ({ tx }) =>
    tx.job.updateManyAndReturn({
      where: { ...thisAttempt(job), status: "running" },
      data: { status: "running", progress: progress && toJsonColumn(progress) },
      select: { stopRequested: true },
    }),
  );
  if (!current) return "drop";
  await showProgressOfWhole(platform, job);
  return current.stopRequested ? "stop" : "continue";
}

async function handBack(platform: Platform, job: Row.Job): Promise<void> {
  await inTransaction(platform, job.healthSystemId, ({ tx }) =>
    tx.job.updateMany({
      where: thisAttempt(job),
      data: { status: "queued", progress: Prisma.DbNull, handedBack: { increment: 1 } },
    }),
  );
}

async function carryOut(platform: Platform, job: Row.Job, compute: Compute): Promise<Outcome | undefined> {
  // An outage must not cost an hour's result, or one of the job's attempts.
  const end = (outcome: Outcome): Promise<Outcome | undefined> =>
    outlastingOutage(() =>
      inChange(platform, job.healthSystemId, agentSchema.parse(job.requestedBy), async (change) =>
        (await endJob(change, job, outcome)) ? outcome : undefined,
      ),
    );
  if (job.attempt - job.handedBack > MAX_ATTEMPTS) {
    return end({ status: "failed", failure: `The work was interrupted ${MAX_ATTEMPTS} times and has been given up.` });
  }
  try {
    const kind = jobKindNamed(job.kind);
    const input = await outlastingOutage(() =>
      inTransaction(platform, job.healthSystemId, (reading) => kind.prepare(reading, factsOf(job))),
    );
    const outcome = await compute({ name: kind.name, lane: kind.lane, input }, (progress) =>
      report(platform, job, progress),
    );
    if (outcome !== "handed back") return outcome && (await end(outcome));
    await handBack(platform, job);
    return undefined;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return end({ status: "failed", failure: error.message });
  }
}

/**
 * Takes a job, has `compute` do the work, and stores how it ended. If `compute` gives no outcome, or something throws
 * that is not a refusal, the job stays pending and is handed out again. Returns nothing if the job had ended already.
 */
export async function workOnJob(platform: Platform, ids: JobIds, compute: Compute): Promise<Attempt | undefined> {
  const began = platform.now();
  const job = await outlastingOutage(() => claim(platform, ids));
  if (!job) return undefined;
  const outcome = await carryOut(platform, job, compute);
  const { name, lane } = jobKindNamed(job.kind);
  const waitedSeconds = job.attempt === 1 ? secondsBetween(job.createdAt, began) : undefined;
  return { kind: name, lane, waitedSeconds, seconds: secondsBetween(began, platform.now()), outcome };
}
