import { toJsonColumn } from "@surgeplan/db";
import { Refusal } from "@surgeplan/domain";
import type { Change } from "../access/transaction.ts";
import type { JobKind, Lane } from "./job-kind.ts";

export const JOB_CHANNEL = "surgeplan_jobs";

export async function assertRoomInQueue({ tx, healthSystemId, platform }: Change, lane: Lane): Promise<void> {
  const limit = platform.settings.SURGEPLAN_MAX_QUEUED_JOBS;
  if ((await tx.pendingJob.count({ where: { healthSystemId, lane } })) >= limit) {
    throw new Refusal(
      "too-many-requests",
      `${limit} jobs are waiting already, which is the limit. Stop some, or wait.`,
    );
  }
}

/** Wakes the workers once this transaction commits. */
export async function notifyWorkers({ tx }: Change): Promise<void> {
  await tx.$executeRaw`SELECT pg_notify(${JOB_CHANNEL}, '')`;
}

/** The job commits with the change that asked for it. Workers move it to the queue, so none is lost in between. */
export async function requestJob<Request extends object>(
  change: Change,
  { name, lane, essential, spread }: JobKind<string, Request, unknown, unknown>,
  groupId: string,
  request: Request,
): Promise<string> {
  const { tx, healthSystemId, agent, platform } = change;
  if (!essential) await assertRoomInQueue(change, lane);
  const create = async (asked: Request, wholeId?: string): Promise<string> => {
    const common = { healthSystemId, patientGroupId: groupId, kind: name, requestedBy: agent };
    return (await tx.job.create({ data: { ...common, wholeId, request: toJsonColumn(asked) } })).id;
  };
  const id = await create(request);
  // No worker takes a job that has parts. The last of them to end ends it too.
  const partIds: string[] = [];
  for (const part of (await spread?.split(change, request)) ?? []) partIds.push(await create(part, id));
  const pending = partIds.length > 0 ? partIds : [id];
  await tx.pendingJob.createMany({ data: pending.map((jobId) => ({ jobId, healthSystemId, lane })) });
  await notifyWorkers(change);
  platform.log.info({ jobId: id, kind: name, partIds }, "Job requested");
  return id;
}
