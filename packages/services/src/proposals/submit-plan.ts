import { Refusal } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { loadApprovalRule } from "../health-systems/rules.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { loadPlan } from "../plans/get-plan.ts";
import { moveProposal, recordStep, stepInput } from "./move-proposal.ts";
import { planNamed, SIGNERS, tell } from "./notify.ts";

async function receivingHospitals(reading: Reading, runId: string): Promise<string[]> {
  const { transfers } = await loadPlan(reading, runId);
  return [...new Set(transfers.map(({ to }) => to))].sort();
}

/** The rule is fixed at submission, so loosening it later cannot ease a plan through. */
export const submitPlan = defineChange(
  { permission: "plan.submit", input: stepInput },
  async (change, { runId, reason }): Promise<void> => {
    const { tx, healthSystemId, agent, platform } = change;
    const run = await findSolvedRun(change, runId);
    const { approvers, receiversApprove } = await loadApprovalRule(change);
    const needed = {
      approversNeeded: approvers,
      hospitalsNeeded: receiversApprove ? await receivingHospitals(change, runId) : [],
    };
    const { count } = await tx.proposal.createMany({
      data: {
        healthSystemId,
        runId,
        patientGroupId: run.groupId,
        status: "submitted",
        submitterId: agent.id,
        submittedAt: platform.now(),
        ...needed,
      },
      skipDuplicates: true,
    });
    if (count === 0) throw new Refusal("conflict", "This plan has been submitted before.");
    await recordStep(change, run, { from: "draft", status: "submitted", reason, facts: needed });
    const news = { subject: "For your approval", did: "submitted", note: reason };
    await tell(change, SIGNERS, planNamed(run), news);
  },
);

export const withdrawPlan = defineChange(
  { permission: "plan.submit", input: stepInput },
  async (change, { runId, reason }): Promise<void> => {
    const run = await findSolvedRun(change, runId);
    await moveProposal(change, run, "withdrawn", { reason });
    await tell(change, SIGNERS, planNamed(run), {
      subject: "Withdrawn",
      did: "withdrew",
      note: reason,
    });
  },
);
