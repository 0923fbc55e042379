import { addDays, dateIn, type IsoDate, isoDateSchema } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { type Departure, findDepartures } from "../actions/departures.ts";
import { isAwaited, lapsesOn } from "../actions/lapses.ts";
import { type ActionWithOutcome, loadActions } from "../actions/recorded-actions.ts";
import { latestData, loadDates } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { loadForecast } from "../forecasts/get-forecast.ts";
import { loadOutlook } from "../forecasts/outlook.ts";
import type { JobState } from "../jobs/get-job.ts";
import { findSolvedRun } from "../plans/find-run.ts";
import { loadPlan, type PlanView } from "../plans/get-plan.ts";
import { planInForce } from "../proposals/get-proposal.ts";
import { type HospitalToday, hospitalToday } from "./hospital-today.ts";

const HISTORY_DAYS = 14;
const NOTICE_DAYS = 3;

export interface Today {
  date: IsoDate;
  /** The last day with any count. */
  dataTo: IsoDate | null;
  hasUnits: boolean;
  hasScenarios: boolean;
  forecast: { asOf: IsoDate | null; unfinished: JobState | null };
  hospitals: HospitalToday[];
  plan: { runId: string; name: string; lastDay: IsoDate } | null;
  /** With no plan in force: the adopted one, if its days are over or still to come. */
  dormant: { runId: string; name: string; firstDay: IsoDate; lastDay: IsoDate } | null;
  /** What the plan in force asks for on this date and the next few. */
  actions: ActionWithOutcome[];
  departures: Departure[];
}

async function loadDormant(reading: Reading, groupId: string): Promise<Today["dormant"]> {
  const adopted = await reading.tx.proposal.findFirst({ where: { patientGroupId: groupId, status: "adopted" } });
  if (!adopted) return null;
  const { id, name, figures } = await findSolvedRun(reading, adopted.runId);
  return { runId: id, name, firstDay: figures.start, lastDay: addDays(figures.start, figures.days - 1) };
}

async function loadFollowed(
  reading: Reading,
  runId: string,
): Promise<{ plan: PlanView; name: string; actions: ActionWithOutcome[] }> {
  const [plan, { name }] = await Promise.all([loadPlan(reading, runId), findSolvedRun(reading, runId)]);
  return { plan, name, actions: await loadActions(reading, plan) };
}

export async function loadToday(reading: Reading, groupId: string, date: IsoDate): Promise<Today> {
  await findGroup(reading, groupId);
  const [data, { unfinished, latest }, inForce] = await Promise.all([
    latestData(reading, groupId),
    loadForecast(reading, groupId),
    planInForce(reading, groupId, date),
  ]);
  const [outlooks, followed] = await Promise.all([
    loadOutlook(reading, data, HISTORY_DAYS, latest?.result.forecast),
    inForce && loadFollowed(reading, inForce.runId),
  ]);
  const { plan, name = "", actions = [] } = followed ?? {};
  const counts = outlooks.flatMap(({ id, reported }) => reported.map((count) => ({ ...count, hospital: id })));
  const lapses = lapsesOn(actions, date);
  return {
    date,
    dataTo: (await loadDates(reading, data))?.last ?? null,
    hasUnits: outlooks.some(({ units }) => units.length > 0),
    hasScenarios:
      plan !== undefined ||
      (await reading.tx.run.findFirst({ where: { patientGroupId: groupId }, select: { id: true } })) !== null,
    forecast: { asOf: latest?.result.forecast.asOf ?? null, unfinished },
    hospitals: outlooks.map((outlook) => hospitalToday(outlook, plan, actions, date)),
    plan: plan ? { runId: plan.runId, name, lastDay: addDays(plan.figures.start, plan.figures.days - 1) } : null,
    dormant: plan ? null : await loadDormant(reading, groupId),
    actions: actions.filter(
      (action) => (action.date >= date || isAwaited(action, lapses)) && action.date <= addDays(date, NOTICE_DAYS),
    ),
    departures: plan ? findDepartures(plan, counts) : [],
  };
}

export const todayInput = groupInput.extend({ date: isoDateSchema.optional() });

export const getToday = defineRead(
  { permission: "plan.read", input: todayInput },
  (reading, { groupId, date }): Promise<Today> =>
    loadToday(reading, groupId, date ?? dateIn(reading.actor.healthSystem.timeZone, reading.platform.now())),
);
