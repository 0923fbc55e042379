import { toDateColumn } from "@surgeplan/db";
import { addDays, BadInput, laterOf, Refusal } from "@surgeplan/domain";
import type { Actor } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import type { Change, Reading } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { latestData } from "../data/load-data.ts";
import { findSolvedRun, type SolvedRun } from "../plans/find-run.ts";
import { holdAdoptions, makeWay } from "./make-way.ts";
import { holdRole, moveProposal, stepInput } from "./move-proposal.ts";
import { AFFECTED, planNamed, tell } from "./notify.ts";
import { assertUnaltered } from "./signature.ts";

/** The authority whose advice would end if a plan were adopted today. */
export function authorityToEnd(
  { tx, actor }: Reading & { actor: Actor },
  groupId: string,
): Promise<{ id: string; name: string } | null> {
  return tx.authority.findFirst({
    where: { patientGroupId: groupId, inForceUntil: { gte: toDateColumn(todayFor(actor)) } },
    select: { id: true, name: true },
  });
}

/** Why adopting this plan needs a reason, if it does. */
export async function adoptionConcern(reading: Reading & { actor: Actor }, run: SolvedRun): Promise<string | null> {
  const authority = await authorityToEnd(reading, run.groupId);
  if (authority)
    return `This plan would end the morning advice under "${authority.name}", so adopting it needs a reason.`;
  if (run.figures.shortagePatientDays > 0) return "This plan leaves beds missing, so adopting it needs a reason.";
  const stale = (await latestData(reading, run.groupId)).version > run.version;
  return stale ? "The data has changed since this plan was made, so adopting it needs a reason." : null;
}

export async function adopt(change: Change & { actor: Actor }, run: SolvedRun, reason?: string): Promise<void> {
  await holdRole(change, "plan.adopt");
  await holdAdoptions(change, run.groupId);
  // Adopting cannot rewrite the past: a plan is in force from today at the earliest.
  const from = laterOf(run.figures.start, todayFor(change.actor));
  const until = addDays(run.figures.start, run.figures.days - 1);
  const inForce = from <= until ? { from, until } : null;

  const concern = await adoptionConcern(change, run);
  const displaces = await makeWay(change, run.groupId, run.id, from);
  await moveProposal(change, run, "adopted", { reason, facts: { inForce } });
  await assertUnaltered(change, run);
  if (concern && !reason) throw new BadInput(concern);
  if (displaces && !inForce) {
    throw new Refusal("conflict", "This plan's last day has passed, so it cannot replace the plan in force.");
  }
  if (!inForce) return;
  await change.tx.proposal.updateMany({
    where: { runId: run.id },
    data: { inForceFrom: toDateColumn(from), inForceUntil: toDateColumn(until) },
  });
  await tell(change, AFFECTED, planNamed(run), { subject: "Adopted", did: "adopted", note: reason });
}

export const adoptPlan = defineChange(
  { permission: "plan.adopt", input: stepInput },
  async (change, { runId, reason }): Promise<void> => adopt(change, await findSolvedRun(change, runId), reason),
);
