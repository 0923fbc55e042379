import { toDateColumn } from "@surgeplan/db";
import { addDays, type IsoDate } from "@surgeplan/domain";
import { type Change, takeAdvisoryLock } from "../access/transaction.ts";
import { recordAuthorityStep } from "../authorities/record-step.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { moveProposal } from "./move-proposal.ts";

interface Dated {
  updateMany(query: { where: object; data: object }): Promise<{ count: number }>;
}

/** What is in force for a patient group changes in one transaction at a time. */
export function holdAdoptions(change: Change, groupId: string): Promise<void> {
  return takeAdvisoryLock(change, `adoption/${groupId}`);
}

/** The rows that match keep their days in force before `from`, and lose the rest. Returns how many lost any. */
export async function endDaysInForce(table: Dated, matching: object, from: IsoDate): Promise<number> {
  const emptied = await table.updateMany({
    where: { ...matching, inForceFrom: { gte: toDateColumn(from) } },
    data: { inForceFrom: null, inForceUntil: null },
  });
  const shortened = await table.updateMany({
    where: { ...matching, inForceUntil: { gte: toDateColumn(from) } },
    data: { inForceUntil: toDateColumn(addDays(from, -1)) },
  });
  return emptied.count + shortened.count;
}

/** Supersedes whichever plan or authority was adopted before `by`. Returns whether any lost days in force. */
export async function makeWay(change: Change, groupId: string, by: string, from: IsoDate): Promise<boolean> {
  const { tx } = change;
  const inGroup = { patientGroupId: groupId };
  const facts = { by, from };
  const plan = await tx.proposal.findFirst({ where: { ...inGroup, status: "adopted", runId: { not: by } } });
  if (plan) await moveProposal(change, await findSolvedRun(change, plan.runId), "superseded", { facts });
  const authority = await tx.authority.findFirst({ where: { ...inGroup, status: "adopted", id: { not: by } } });
  if (authority) await recordAuthorityStep(change, authority, { step: "superseded", to: "superseded", facts });
  const plans = await endDaysInForce(tx.proposal, inGroup, from);
  const authorities = await endDaysInForce(tx.authority, inGroup, from);
  return plans + authorities > 0;
}
