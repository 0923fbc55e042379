import { Refusal } from "@surgeplan/domain";
import { defineChange } from "../access/use-case.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { moveProposal, recordStep, stepInput } from "./move-proposal.ts";

export const submitPlan = defineChange(
  { permission: "plan.submit", input: stepInput },
  async (change, { runId, reason }): Promise<void> => {
    const { tx, healthSystemId, agent, platform } = change;
    const run = await findSolvedRun(change, runId);
    const { count } = await tx.proposal.createMany({
      data: {
        healthSystemId,
        runId,
        patientGroupId: run.groupId,
        status: "submitted",
        submitterId: agent.id,
        submittedAt: platform.now(),
      },
      skipDuplicates: true,
    });
    if (count === 0) throw new Refusal("conflict", "This plan has been submitted before.");
    await recordStep(change, run, { from: "draft", status: "submitted", reason });
  },
);

export const withdrawPlan = defineChange(
  { permission: "plan.submit", input: stepInput },
  async (change, { runId, reason }): Promise<void> =>
    moveProposal(change, await findSolvedRun(change, runId), "withdrawn", reason),
);
