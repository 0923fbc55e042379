import { typedText } from "@surgeplan/domain";
import { defineChange } from "../access/use-case.ts";
import { findSolvedRun, runInput } from "../plans/find-run.ts";

export const commentOnPlan = defineChange(
  { permission: "plan.comment", input: runInput.extend({ text: typedText(4000).min(1, "cannot be empty") }) },
  async (change, { runId, text }): Promise<void> => {
    const { tx, healthSystemId, agent, platform, record } = change;
    const run = await findSolvedRun(change, runId);
    const at = platform.now();
    await tx.planComment.createMany({ data: { healthSystemId, runId, personName: agent.name, text, at } });
    record({ kind: "plan.commented", object: run, after: { text, at } });
  },
);
