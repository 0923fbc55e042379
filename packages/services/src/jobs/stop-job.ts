import { Refusal } from "@surgeplan/domain";
import type { Change } from "../access/transaction.ts";
import { defineChange, found } from "../access/use-case.ts";
import { endJob } from "./end-job.ts";
import { jobInput } from "./get-job.ts";
import { jobKindNamed } from "./job-kinds.ts";

/** A waiting job ends at once. A running one is told by its worker, and a solve keeps its best plan so far. */
export async function requestStop(change: Change, jobId: string): Promise<void> {
  const { tx, record } = change;
  const { kind } = found(
    await tx.job.findFirst({ where: { id: jobId, wholeId: null }, select: { kind: true } }),
    "job",
  );
  const { title, essential } = jobKindNamed(kind);
  if (essential) throw new Refusal("conflict", `Hospitals are waiting for ${title}, so it cannot be stopped.`);
  const [job] = await tx.job.updateManyAndReturn({
    where: { id: jobId, endedAt: null, stopRequested: false },
    data: { stopRequested: true },
  });
  if (!job) return;
  record({ kind: "job.stopped", object: { id: jobId, name: title } });
  const parts = await tx.job.updateManyAndReturn({
    where: { wholeId: jobId, endedAt: null },
    data: { stopRequested: true },
  });
  for (const waiting of (parts.length > 0 ? parts : [job]).filter(({ status }) => status === "queued")) {
    await endJob(change, waiting, { status: "cancelled", failure: "Stopped before it began." });
  }
}

export const stopJob = defineChange(
  { permission: "plan.run", input: jobInput },
  (change, { jobId }): Promise<void> => requestStop(change, jobId),
);
