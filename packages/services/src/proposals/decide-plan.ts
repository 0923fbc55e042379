import { BadInput, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import { defineChange } from "../access/use-case.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { moveProposal, stepInput } from "./move-proposal.ts";

export const decidePlan = defineChange(
  { permission: "plan.decide", input: stepInput.extend({ decision: z.enum(["approved", "rejected"]) }) },
  async (change, { runId, decision, reason }): Promise<void> => {
    const run = await findSolvedRun(change, runId);
    if (decision === "rejected" && !reason) throw new BadInput("A rejection needs a reason.");
    if (await change.tx.proposal.findFirst({ where: { runId, submitterId: change.agent.id } })) {
      throw new Refusal("forbidden", "You submitted this plan, so someone else must decide on it.");
    }
    await moveProposal(change, run, decision, reason);
  },
);
