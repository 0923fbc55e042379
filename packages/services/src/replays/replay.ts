import type { IsoDate } from "@surgeplan/domain";
import { type FullDay, suggestReplayPeriod } from "@surgeplan/planning/schemas";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead } from "../access/use-case.ts";
import { latestData, loadUnits } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { versionWithHistory } from "../forecasts/request-forecast.ts";
import { type Analysis, loadAnalysis, requestAnalysis } from "../jobs/analyses.ts";
import { type ReplayResult, replayChoicesSchema, replayJob, replayResultSchema } from "./replay-job.ts";

const SETTLING_DAYS = 31;

export const requestReplay = defineChange(
  { permission: "plan.run", input: replayChoicesSchema.extend(groupInput.shape) },
  async (change, { groupId, ...choices }): Promise<{ jobId: string }> =>
    requestAnalysis(change, replayJob, groupId, { ...choices, version: await versionWithHistory(change, groupId) }),
);

/** The day with the most patients, leaving out the last weeks, whose surge may not be over. */
async function busiestPastDay({ tx }: Reading, groupId: string): Promise<IsoDate | undefined> {
  const [busiest] = await tx.$queryRaw<{ day: IsoDate }[]>`
    WITH newest AS (
      SELECT DISTINCT ON (date, hospital) date, coalesce(census, admissions) AS patients FROM daily_count
      WHERE patient_group_id = ${groupId}::uuid ORDER BY date DESC, hospital DESC, version DESC
    ), settled AS (
      SELECT date, sum(patients) AS patients FROM newest WHERE patients IS NOT NULL
      GROUP BY date ORDER BY date DESC OFFSET ${SETTLING_DAYS}
    )
    SELECT to_char(date, 'YYYY-MM-DD') AS day FROM settled ORDER BY patients DESC, date LIMIT 1`;
  return busiest?.day;
}

async function loadFullDays(reading: Reading, groupId: string): Promise<FullDay[]> {
  const units = await loadUnits(reading, await latestData(reading, groupId));
  const hospitals = [...new Set(units.map(({ hospital }) => hospital))];
  return reading.tx.$queryRaw<FullDay[]>`
    WITH newest AS (
      SELECT DISTINCT ON (date, hospital) date, census FROM daily_count
      WHERE patient_group_id = ${groupId}::uuid AND hospital = ANY(${hospitals}::text[])
      ORDER BY date DESC, hospital DESC, version DESC
    )
    SELECT to_char(date, 'YYYY-MM-DD') AS date, sum(census)::float8 AS patients FROM newest
    GROUP BY newest.date HAVING count(census) = ${hospitals.length} ORDER BY newest.date`;
}

export interface ReplayView extends Analysis<ReplayResult> {
  busiestDay: IsoDate | undefined;
  /** Days that can be replayed, around the highest peak. */
  suggested: { start: IsoDate; days: number } | undefined;
}

export const getReplay = defineRead(
  { permission: "plan.read", input: groupInput },
  async (reading, { groupId }): Promise<ReplayView> => {
    await findGroup(reading, groupId);
    return {
      ...(await loadAnalysis(reading, { patientGroupId: groupId, kind: replayJob.name }, replayResultSchema)),
      busiestDay: await busiestPastDay(reading, groupId),
      suggested: suggestReplayPeriod(await loadFullDays(reading, groupId)),
    };
  },
);
