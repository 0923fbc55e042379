import { BadInput, nameSchema } from "@surgeplan/domain";
import { type Score, scorePlan } from "@surgeplan/solver/score";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead } from "../access/use-case.ts";
import { requestJob } from "../jobs/request-job.ts";
import { applyEdits, type Edit, editsSchema } from "./apply-edits.ts";
import { loadDocuments } from "./documents.ts";
import { runInput } from "./find-run.ts";
import { loadRun } from "./runs.ts";
import { saveRun, saveScenario } from "./start-run.ts";
import { takeJob } from "./take-job.ts";

const editInput = runInput.extend({ edits: editsSchema });

export interface EditCheck extends Omit<Score, "hospitals"> {
  shortages: { hospital: string; days: number[]; mostBeds: number }[];
}

async function scoreEdits(reading: Reading, runId: string, edits: Edit[]): Promise<EditCheck> {
  const { problem, plan } = await loadDocuments(reading, runId);
  const { hospitals, ...totals } = scorePlan(problem, applyEdits(problem, plan, edits));
  const shortages = hospitals.map(({ id, shortage }) => ({
    hospital: id,
    days: shortage.flatMap((beds, day) => (beds > 0 ? [day] : [])),
    mostBeds: Math.max(...shortage),
  }));
  return { ...totals, shortages: shortages.filter(({ days }) => days.length > 0) };
}

/** Checks and prices a plan with a person's edits, without solving or storing anything. */
export const checkEdits = defineRead(
  { permission: "plan.read", input: editInput },
  (reading, { runId, edits }): Promise<EditCheck> => scoreEdits(reading, runId, edits),
);

/** Keeps the edited plan as a draft of its own. The plan that it came from is untouched. */
export const saveEdits = defineChange(
  { permission: "plan.run", input: editInput.extend({ name: nameSchema }) },
  async (change, { runId, edits, name }): Promise<{ runId: string }> => {
    const { faults } = await scoreEdits(change, runId, edits);
    if (faults.length > 0) throw new BadInput(`The edited plan breaks a rule. ${faults.join(". ")}.`);
    const { groupId, settings, version } = await loadRun(change, runId);
    const scenario = await saveScenario(change, { name, groupId, settings });
    return saveRun(change, await requestJob(change, takeJob, groupId, { runId, edits }), scenario, version);
  },
);
