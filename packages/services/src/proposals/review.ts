import { dateIn, type IsoDate, laterOf } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { latestData, loadDates } from "../data/load-data.ts";
import { versionSummarySchema } from "../data/save-data-version.ts";
import { findSolvedRun, runInput, type SolvedRun } from "../plans/find-run.ts";
import { loadPlan } from "../plans/get-plan.ts";
import { loadRuns, type Run } from "../plans/runs.ts";
import { authorityToEnd } from "./adopt-plan.ts";
import { planInForce } from "./get-proposal.ts";
import { changesBetween, type PlanChanges } from "./plan-changes.ts";

export interface Evidence {
  version: number;
  latestVersion: number;
  /** The last day with a figure. */
  dataTo: IsoDate | null;
  savedBy: string;
  savedAt: string;
  source: { name: string; sha256: string | undefined; kept: boolean };
}

export interface Review {
  groupName: string;
  evidence: Evidence;
  /** The other plan that this one would replace. Absent once it has been decided. */
  replaces: { runId: string; name: string; changes: PlanChanges | null } | null;
  /** The authority whose morning advice adopting a plan today would end. */
  endsAuthority: { id: string; name: string } | null;
  alternatives: Run[];
}

async function loadEvidence(reading: Reading, { groupId, version }: SolvedRun): Promise<Evidence> {
  const saved = await reading.tx.dataVersion.findFirstOrThrow({ where: { patientGroupId: groupId, number: version } });
  const { source, sha256 } = versionSummarySchema.parse(saved.summary);
  return {
    version,
    latestVersion: (await latestData(reading, groupId)).version,
    dataTo: (await loadDates(reading, { groupId, version }))?.last ?? null,
    savedBy: saved.createdBy,
    savedAt: saved.createdAt.toISOString(),
    source: { name: source, sha256, kept: saved.uploadId !== null },
  };
}

/** Plans of the same group made since the last adoption before this one, and no later than its own decision. */
async function loadAlternatives(reading: Reading, run: SolvedRun): Promise<Run[]> {
  const { tx } = reading;
  const { createdAt } = await tx.run.findFirstOrThrow({ where: { id: run.id } });
  const lastAdoption = await tx.proposalStep.findFirst({
    where: { status: "adopted", at: { lt: createdAt }, proposal: { patientGroupId: run.groupId } },
    orderBy: { at: "desc" },
  });
  const ending = await tx.proposalStep.findFirst({
    where: { runId: run.id, status: { in: ["adopted", "rejected", "withdrawn"] } },
  });
  return loadRuns(reading, {
    patientGroupId: run.groupId,
    id: { not: run.id },
    result: { isNot: null },
    createdAt: { lte: ending?.at },
    OR: [{ version: run.version }, { createdAt: { gt: lastAdoption?.at ?? new Date(0) } }],
  });
}

async function loadReplaced(reading: Reading, run: SolvedRun, today: IsoDate): Promise<Review["replaces"]> {
  const status = (await reading.tx.proposal.findFirst({ where: { runId: run.id } }))?.status;
  if (status && status !== "submitted" && status !== "approved") return null;
  const from = laterOf(today, run.figures.start);
  const current = (await planInForce(reading, run.groupId, from)) ?? (await planInForce(reading, run.groupId, today));
  if (!current) return null;
  const { runId, until } = current;
  const changes = changesBetween(await loadPlan(reading, runId), await loadPlan(reading, run.id), { from, until });
  return { runId, name: (await findSolvedRun(reading, runId)).name, changes };
}

export const getReview = defineRead(
  { permission: "plan.read", input: runInput },
  async (reading, { runId }): Promise<Review> => {
    const run = await findSolvedRun(reading, runId);
    const today = dateIn(reading.actor.healthSystem.timeZone, reading.platform.now());
    return {
      groupName: (await reading.tx.patientGroup.findFirstOrThrow({ where: { id: run.groupId } })).name,
      evidence: await loadEvidence(reading, run),
      replaces: await loadReplaced(reading, run, today),
      endsAuthority: await authorityToEnd(reading, run.groupId),
      alternatives: await loadAlternatives(reading, run),
    };
  },
);
