import { BadInput, nameSchema } from "@surgeplan/domain";
import { type Edit, editsSchema } from "@surgeplan/planning/schemas";
import { type EditCheck, scoreEdits } from "@surgeplan/planning/solving";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead } from "../access/use-case.ts";
import { requestJob } from "../jobs/request-job.ts";
import { deriveJob } from "./derive-job.ts";
import { loadDocuments } from "./documents.ts";
import { runInput } from "./find-run.ts";
import { loadRun } from "./runs.ts";
import { saveRun, saveScenario } from "./start-run.ts";

const editInput = runInput.extend({ edits: editsSchema });

async function checkStored(reading: Reading, runId: string, edits: Edit[]): Promise<EditCheck> {
  const { problem, plan } = await loadDocuments(reading, runId);
  return scoreEdits(problem, plan, edits);
}

/** Checks and prices a plan with a person's edits, without solving or storing anything. */
export const checkEdits = defineRead(
  { permission: "plan.read", input: editInput },
  (reading, { runId, edits }): Promise<EditCheck> => checkStored(reading, runId, edits),
);

/** Keeps the edited plan as a draft of its own. The plan that it came from is untouched. */
export const saveEdits = defineChange(
  { permission: "plan.run", input: editInput.extend({ name: nameSchema }) },
  async (change, { runId, edits, name }): Promise<{ runId: string }> => {
    const { faults } = await checkStored(change, runId, edits);
    if (faults.length > 0) throw new BadInput(`The edited plan breaks a rule. ${faults.join(". ")}.`);
    const { groupId, settings, version } = await loadRun(change, runId);
    const scenario = await saveScenario(change, { name, groupId, settings });
    return saveRun(change, await requestJob(change, deriveJob, groupId, { runId, edits }), scenario, version);
  },
);
