import { type Row, toJsonColumn } from "@surgeplan/db";
import { dateIn } from "@surgeplan/domain";
import { SCHEDULE } from "../access/actor.ts";
import type { Change, Reading } from "../access/transaction.ts";
import { authorityInForce } from "../authorities/find-authority.ts";
import { latestData } from "../data/load-data.ts";
import { requestJob } from "../jobs/request-job.ts";
import { adviceJob, adviceJobSchema, holdAdvice } from "./advice-job.ts";

export type AdviceJob = Row.Job & { asked: ReturnType<typeof adviceJobSchema.parse> };

export async function lastAdviceJob({ tx }: Reading, groupId: string): Promise<AdviceJob | undefined> {
  const [last] = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM job WHERE patient_group_id = ${groupId}::uuid AND kind = ${adviceJob.name}
    ORDER BY (request->>'turn')::int DESC LIMIT 1`;
  const job = last && (await tx.job.findFirstOrThrow({ where: { id: last.id } }));
  return job && { ...job, asked: adviceJobSchema.parse(job.request) };
}

/**
 * Has today's advice made afresh, if an authority is in force. A job reads its inputs when it starts, so one that is
 * still waiting serves: updating it keeps it from starting until this change commits.
 */
export async function requestAdvice(change: Change, groupId: string): Promise<void> {
  const { tx, platform } = change;
  const date = dateIn((await tx.healthSystem.findFirstOrThrow()).timeZone, platform.now());
  if (!(await authorityInForce(change, groupId, date))) return;
  await holdAdvice(change, groupId);
  const last = await lastAdviceJob(change, groupId);
  const request = { date, turn: (last?.asked.turn ?? 0) + 1, dataVersion: (await latestData(change, groupId)).version };
  const waiting =
    last &&
    (await tx.job.updateMany({ where: { id: last.id, status: "queued" }, data: { request: toJsonColumn(request) } }));
  // The advice is Surgeplan's, whoever's count set it off.
  if (!waiting?.count) await requestJob({ ...change, agent: SCHEDULE }, adviceJob, groupId, request);
}
