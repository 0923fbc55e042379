import { type Row, toJsonColumn } from "@surgeplan/db";
import { inTransaction, type Reading } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";
import { type Progress, progressSchema } from "./job-kind.ts";

/** The outputs of the parts that have finished so far, for a later part to build on. */
export async function loadFinishedParts({ tx }: Reading, wholeId: string | null): Promise<unknown[]> {
  if (!wholeId) return [];
  const parts = await tx.job.findMany({ where: { wholeId, status: "done" }, select: { result: true } });
  return parts.map(({ result }) => result).filter((result) => result !== null);
}

function progressOf(parts: Pick<Row.Job, "endedAt" | "progress">[]): Progress {
  const ended = parts.filter(({ endedAt }) => endedAt).length;
  const done = parts.reduce(
    (sum, { endedAt, progress }) => sum + (endedAt ? 1 : (progressSchema.nullable().parse(progress)?.fraction ?? 0)),
    0,
  );
  return { stage: `Finished ${ended} of ${parts.length} parts`, fraction: done / parts.length };
}

/** In a transaction of its own: whatever locks both a part and its whole must lock the whole first. */
export async function showProgressOfWhole(platform: Platform, { healthSystemId, wholeId }: Row.Job): Promise<void> {
  if (!wholeId) return;
  await inTransaction(platform, healthSystemId, async ({ tx }) => {
    const parts = await tx.job.findMany({ where: { wholeId }, select: { endedAt: true, progress: true } });
    await tx.job.updateMany({
      where: { id: wholeId, endedAt: null },
      data: { status: "running", progress: toJsonColumn(progressOf(parts)) },
    });
  });
}
