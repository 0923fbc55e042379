import { BadInput } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { latestData, loadDates } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { requestAnalysis } from "../jobs/analyses.ts";
import { backtestChoicesSchema, backtestJob, forecastChoicesSchema, forecastJob } from "./forecast-jobs.ts";

export async function versionWithHistory(reading: Reading, groupId: string): Promise<number> {
  await findGroup(reading, groupId);
  const data = await latestData(reading, groupId);
  if (!(await loadDates(reading, data)))
    throw new BadInput("This patient group has no admissions or census yet. Import its history first.");
  return data.version;
}

export const requestForecast = defineChange(
  { permission: "plan.run", input: forecastChoicesSchema.extend(groupInput.shape) },
  async (change, { groupId, ...choices }): Promise<{ jobId: string }> =>
    requestAnalysis(change, forecastJob, groupId, { ...choices, version: await versionWithHistory(change, groupId) }),
);

export const requestBacktest = defineChange(
  { permission: "plan.run", input: backtestChoicesSchema.extend(groupInput.shape) },
  async (change, { groupId, ...choices }): Promise<{ jobId: string }> =>
    requestAnalysis(change, backtestJob, groupId, { ...choices, version: await versionWithHistory(change, groupId) }),
);
