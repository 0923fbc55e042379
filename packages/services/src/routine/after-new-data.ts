import { toJsonColumn } from "@surgeplan/db";
import { formatDay, type IsoDate, REPLAN_PRICES, Refusal } from "@surgeplan/domain";
import type { Change } from "../access/transaction.ts";
import { requestAdvice } from "../advice/request-advice.ts";
import { type DataRef, loadDates } from "../data/load-data.ts";
import { forecastJob, forecastRequestSchema } from "../forecasts/forecast-jobs.ts";
import { requestAnalysis } from "../jobs/analyses.ts";
import { assertRoomInQueue } from "../jobs/request-job.ts";
import { settingsToRunAgain } from "../plans/move-scenario.ts";
import { loadRun } from "../plans/runs.ts";
import { saveScenario, startRun } from "../plans/start-run.ts";
import { alertDepartures } from "./alert-departures.ts";
import { loadRoutine } from "./routine.ts";

/** With the choices of the last forecast asked for. One that is still waiting is pointed at the new data instead. */
async function refreshForecast(change: Change, { groupId, version }: DataRef): Promise<void> {
  const where = { patientGroupId: groupId, kind: forecastJob.name };
  const last = await change.tx.job.findFirst({
    where,
    orderBy: { createdAt: "desc" },
    select: { id: true, request: true },
  });
  const request = { ...forecastRequestSchema.parse(last?.request ?? { version }), version };
  const waiting =
    last &&
    (await change.tx.job.updateMany({
      where: { id: last.id, status: "queued" },
      data: { request: toJsonColumn(request) },
    }));
  if (!waiting?.count) await requestAnalysis(change, forecastJob, groupId, request);
}

async function draftReplan(change: Change, groupId: string, lastDate: IsoDate): Promise<void> {
  const adopted = await change.tx.proposal.findFirst({ where: { patientGroupId: groupId, status: "adopted" } });
  if (!adopted) return;
  const settings = await settingsToRunAgain(change, await loadRun(change, adopted.runId));
  if (settings.demand.from !== "forecast") return;
  await assertRoomInQueue(change, "long");
  const scenario = await saveScenario(change, {
    groupId,
    name: `Re-plan on the data to ${formatDay(lastDate)}`,
    settings: { ...settings, replan: settings.replan ?? REPLAN_PRICES },
  });
  await startRun(change, scenario);
}

/** Sets off the patient group's routine. If that is refused, as when the queue is full, the data is still kept. */
export async function afterNewData(change: Change, data: DataRef): Promise<void> {
  const dates = await loadDates(change, data);
  if (!dates) return;
  await alertDepartures(change, data, dates.last);
  const routine = await loadRoutine(change, data.groupId);
  try {
    await requestAdvice(change, data.groupId);
    if (routine.forecast) await refreshForecast(change, data);
    if (routine.replan) await draftReplan(change, data.groupId, dates.last);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    change.platform.log.warn({ groupId: data.groupId, reason: error.message }, "New data set off nothing");
  }
}
