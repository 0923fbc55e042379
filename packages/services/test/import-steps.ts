import { randomUUID } from "node:crypto";
import { inReading } from "../src/access/transaction.ts";
import * as data from "../src/data/index.ts";
import { latestData, loadCounts } from "../src/data/load-data.ts";
import { waitForJob } from "../src/jobs/index.ts";

export const HEADER = "date,hospital,admissions,census";

/** What a planner does on the Data page, in a new patient group. */
export async function newDesk(planner) {
  const { id: groupId } = await data.createPatientGroup(planner, { name: randomUUID() });
  const read = (load, version) =>
    inReading(planner.platform, planner.healthSystem.id, async (reading) =>
      load(reading, version === undefined ? await latestData(reading, groupId) : { groupId, version }),
    );
  const desk = {
    groupId,
    read,
    counts: async (version) => (await read(loadCounts, version)).map((count) => Object.values(count).join()),
    async drop(lines, { name = "counts.csv", ...rest } = {}) {
      const bytes = Array.isArray(lines) ? Buffer.from(lines.join("\n")) : lines;
      const { draftId, jobId } = await data.uploadFile(planner, { groupId, name, bytes, ...rest });
      const { failure } = await waitForJob(planner, jobId);
      return failure ? { failure } : data.getDraft(planner, { draftId });
    },
    async revise({ id: draftId, review }, changes) {
      const { jobId } = await data.reviseDraft(planner, { draftId, settings: { ...review.settings, ...changes } });
      await waitForJob(planner, jobId);
      return data.getDraft(planner, { draftId });
    },
    async confirm({ id: draftId, job }) {
      const saving = await data.confirmDraft(planner, { draftId, jobId: job.id });
      const { failure } = await waitForJob(planner, saving.jobId);
      if (failure) throw new Error(failure);
      return (await data.getImportOutcome(planner, saving)).saved;
    },
    load: async (lines, options) => desk.confirm(await desk.drop(lines, options)),
  };
  return desk;
}
