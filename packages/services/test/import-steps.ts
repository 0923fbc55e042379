import { randomUUID } from "node:crypto";
import { importTask } from "../../../apps/worker/src/tasks/import.ts";
import { inTransaction } from "../src/access/transaction.ts";
import * as data from "../src/data/index.ts";
import { latestData, loadCounts } from "../src/data/load-data.ts";
import { waitForJob, workOnJob } from "../src/jobs/index.ts";

export const HEADER = "date,hospital,admissions,census";

/** Does an import job in this process, as a worker would. `meanwhile` runs between reading the file and storing it. */
export async function importHere(planner, jobId, meanwhile = async () => {}) {
  await workOnJob(planner.platform, { healthSystemId: planner.healthSystem.id, jobId }, async ({ input }) => {
    const output = structuredClone(await importTask(structuredClone(input)));
    await meanwhile();
    return { status: "done", output };
  });
  return waitForJob(planner, jobId);
}

/** What a planner does on the Data page, in a new patient group. `finish` sees a job to its end. */
export async function newDesk(planner, finish = waitForJob) {
  const { id: groupId } = await data.createPatientGroup(planner, { name: randomUUID() });
  const read = (load, version) =>
    inTransaction(planner.platform, planner.healthSystem.id, async (reading) =>
      load(reading, version === undefined ? await latestData(reading, groupId) : { groupId, version }),
    );
  const desk = {
    groupId,
    read,
    counts: async (version) => (await read(loadCounts, version)).map((count) => Object.values(count).join()),
    async drop(lines, { name = "counts.csv", ...rest } = {}) {
      const bytes = Array.isArray(lines) ? Buffer.from(lines.join("\n")) : lines;
      const { draftId, jobId } = await data.uploadFile(planner, { groupId, name, bytes, ...rest });
      const { failure } = await finish(planner, jobId);
      return failure ? { failure } : data.getDraft(planner, { draftId });
    },
    async revise({ id: draftId, review }, changes) {
      const { jobId } = await data.reviseDraft(planner, { draftId, settings: { ...review.settings, ...changes } });
      await finish(planner, jobId);
      return data.getDraft(planner, { draftId });
    },
    async confirm({ id: draftId, job }) {
      const saving = await data.confirmDraft(planner, { draftId, jobId: job.id });
      const { failure } = await finish(planner, saving.jobId);
      if (failure) throw new Error(failure);
      return (await data.getImportOutcome(planner, saving)).saved;
    },
    load: async (lines, options) => desk.confirm(await desk.drop(lines, options)),
  };
  return desk;
}
