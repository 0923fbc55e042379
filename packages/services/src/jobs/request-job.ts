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

/** The job commits with the change that asked for it. Workers move it to the queue, so none is lost in between. */
export async function requestJob<Request extends object>(
  change: Change,
  { name, lane }: JobKind<string, Request, unknown, never>,
  groupId: string,
  request: Request,
): Promise<string> {
  const { tx, healthSystemId, agent } = change;
  await assertRoomInQueue(change, lane);
  const { id } = await tx.job.create({
    data: { healthSystemId, patientGroupId: groupId, kind: name, request: toJsonColumn(request), requestedBy: agent },
  });
  await tx.pendingJob.create({ data: { jobId: id, healthSystemId, lane } });
  await tx.$executeRaw`SELECT pg_notify(${JOB_CHANNEL}, '')`;
  return id;
}
