import { toDateColumn } from "@surgeplan/db";
import { addDays, BadInput, dateIn, type IsoDate, laterOf } from "@surgeplan/domain";
import { type Change, takeTurn } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { latestData } from "../data/load-data.ts";
import { findSolvedRun, type SolvedRun } from "../plans/find-run.ts";
import { moveProposal, stepInput } from "./move-proposal.ts";

async function assertExplained(change: Change, run: SolvedRun, reason: string | undefined): Promise<void> {
  if (reason) return;
  if (run.figures.shortagePatientDays > 0)
    throw new BadInput("This plan leaves beds missing, so adopting it needs a reason.");
  if ((await latestData(change, run.groupId)).version > run.version) {
    throw new BadInput("The data has changed since this plan was made, so adopting it needs a reason.");
  }
}

/** Earlier plans keep the days before `from` and lose the rest. */
async function endEarlierPlans({ tx }: Change, groupId: string, from: IsoDate): Promise<void> {
  await tx.proposal.updateMany({
    where: { patientGroupId: groupId, inForceFrom: { gte: toDateColumn(from) } },
    data: { inForceFrom: null, inForceUntil: null },
  });
  await tx.proposal.updateMany({
    where: { patientGroupId: groupId, inForceUntil: { gte: toDateColumn(from) } },
    data: { inForceUntil: toDateColumn(addDays(from, -1)) },
  });
}

export const adoptPlan = defineChange(
  { permission: "plan.adopt", input: stepInput },
  async (change, { runId, reason }): Promise<void> => {
    const { tx, actor, platform } = change;
    const run = await findSolvedRun(change, runId);
    await takeTurn(change, `adoption/${run.groupId}`);
    const earlier = await tx.proposal.findFirst({
      where: { patientGroupId: run.groupId, status: "adopted", runId: { not: runId } },
    });
    if (earlier) await moveProposal(change, await findSolvedRun(change, earlier.runId), "superseded");
    await moveProposal(change, run, "adopted", reason);
    await assertExplained(change, run, reason);

    // Adopting cannot rewrite the past: a plan is in force from today at the earliest.
    const today = dateIn(actor.healthSystem.timeZone, platform.now());
    const from = laterOf(run.figures.start, today);
    const until = addDays(run.figures.start, run.figures.days - 1);
    await endEarlierPlans(change, run.groupId, from);
    if (from > until) return;
    await tx.proposal.updateMany({
      where: { runId },
      data: { inForceFrom: toDateColumn(from), inForceUntil: toDateColumn(until) },
    });
  },
);
