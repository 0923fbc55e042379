import { toDateColumn } from "@surgeplan/db";
import { addDays, BadInput, dateIn, type IsoDate, laterOf, Refusal } from "@surgeplan/domain";
import { type Change, type Reading, takeAdvisoryLock } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { latestData } from "../data/load-data.ts";
import { findSolvedRun, type SolvedRun } from "../plans/find-run.ts";
import { holdAuthority, moveProposal, stepInput } from "./move-proposal.ts";
import { tell } from "./notify.ts";
import { assertUnaltered } from "./signature.ts";

/** Why adopting this plan needs a reason, if it does. */
export async function adoptionConcern(reading: Reading, run: SolvedRun): Promise<string | null> {
  if (run.figures.shortagePatientDays > 0) return "This plan leaves beds missing, so adopting it needs a reason.";
  const stale = (await latestData(reading, run.groupId)).version > run.version;
  return stale ? "The data has changed since this plan was made, so adopting it needs a reason." : null;
}

/** Earlier plans keep the days before `from` and lose the rest. Returns how many lost any. */
async function endEarlierPlans({ tx }: Change, groupId: string, from: IsoDate): Promise<number> {
  const emptied = await tx.proposal.updateMany({
    where: { patientGroupId: groupId, inForceFrom: { gte: toDateColumn(from) } },
    data: { inForceFrom: null, inForceUntil: null },
  });
  const shortened = await tx.proposal.updateMany({
    where: { patientGroupId: groupId, inForceUntil: { gte: toDateColumn(from) } },
    data: { inForceUntil: toDateColumn(addDays(from, -1)) },
  });
  return emptied.count + shortened.count;
}

export const adoptPlan = defineChange(
  { permission: "plan.adopt", input: stepInput },
  async (change, { runId, reason }): Promise<void> => {
    const { tx, actor, platform } = change;
    const run = await findSolvedRun(change, runId);
    await holdAuthority(change, "plan.adopt");
    await takeAdvisoryLock(change, `adoption/${run.groupId}`);
    // Adopting cannot rewrite the past: a plan is in force from today at the earliest.
    const from = laterOf(run.figures.start, dateIn(actor.healthSystem.timeZone, platform.now()));
    const until = addDays(run.figures.start, run.figures.days - 1);
    const inForce = from <= until ? { from, until } : null;

    const earlier = await tx.proposal.findFirst({
      where: { patientGroupId: run.groupId, status: "adopted", runId: { not: runId } },
    });
    if (earlier) {
      await moveProposal(change, await findSolvedRun(change, earlier.runId), "superseded", {
        facts: { by: runId, from },
      });
    }
    await moveProposal(change, run, "adopted", { reason, facts: { inForce } });
    await assertUnaltered(change, run);
    const concern = await adoptionConcern(change, run);
    if (concern && !reason) throw new BadInput(concern);
    if ((await endEarlierPlans(change, run.groupId, from)) > 0 && !inForce) {
      throw new Refusal("conflict", "This plan's last day has passed, so it cannot replace the plan in force.");
    }
    if (!inForce) return;
    await tx.proposal.updateMany({
      where: { runId },
      data: { inForceFrom: toDateColumn(from), inForceUntil: toDateColumn(until) },
    });
    const news = { subject: "Adopted", did: "adopted", note: reason };
    await tell(change, { roles: { hasSome: ["planner", "administrator", "viewer"] } }, run, news);
  },
);
