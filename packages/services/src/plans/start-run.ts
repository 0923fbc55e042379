import { toJsonColumn } from "@surgeplan/db";
import { addDays, BadInput, formatDates } from "@surgeplan/domain";
import { LONGEST_FORECAST_DAYS } from "@surgeplan/forecasting/schemas";
import type { ScenarioSettings } from "@surgeplan/planning/schemas";
import type { Change } from "../access/transaction.ts";
import { type DataRef, latestData, loadDates, loadUnits } from "../data/load-data.ts";
import { requestJob } from "../jobs/request-job.ts";
import { solveJob } from "./solve-job.ts";

export interface SavedScenario {
  id: string;
  name: string;
  groupId: string;
  settings: ScenarioSettings;
}

export async function saveScenario(
  { tx, healthSystemId }: Change,
  { name, groupId, settings }: Omit<SavedScenario, "id">,
): Promise<SavedScenario> {
  const { id } = await tx.scenario.create({
    data: { healthSystemId, patientGroupId: groupId, name, settings: toJsonColumn(settings) },
  });
  return { id, name, groupId, settings };
}

/** Makes the run that the job `id` will fill. */
export async function saveRun(
  { tx, healthSystemId, record }: Change,
  id: string,
  scenario: SavedScenario,
  version: number,
): Promise<{ runId: string }> {
  const { id: scenarioId, name, groupId, settings } = scenario;
  await tx.run.create({ data: { healthSystemId, id, scenarioId, patientGroupId: groupId, version } });
  record({ kind: "plan.requested", object: { id, name }, after: { scenarioId, groupId, version, settings } });
  return { runId: id };
}

/** The commonest mistakes are refused at once, while the form is still on screen. */
async function assertPlannable(change: Change, data: DataRef, { demand, days }: ScenarioSettings): Promise<void> {
  const dates = await loadDates(change, data);
  if (!dates) throw new BadInput("This patient group has no admissions or census yet. Import its history first.");
  if ((await loadUnits(change, data)).length === 0)
    throw new BadInput("This patient group has no units yet. Add them first.");
  if (demand.from === "forecast") {
    if (!demand.outside && days > LONGEST_FORECAST_DAYS)
      throw new BadInput(`A forecast reaches at most ${LONGEST_FORECAST_DAYS} days ahead.`);
    return;
  }
  const last = addDays(demand.start, days - 1);
  if (demand.start < dates.first || last > dates.last) {
    throw new BadInput(
      `The plan would cover ${formatDates(demand.start, last)}, but the history covers ${formatDates(dates.first, dates.last)}.`,
    );
  }
}

async function adoptedRunId({ tx }: Change, groupId: string): Promise<string> {
  const adopted = await tx.proposal.findFirst({ where: { patientGroupId: groupId, status: "adopted" } });
  if (!adopted) throw new BadInput("There is no adopted plan to carry on from.");
  return adopted.runId;
}

/** Asks for the scenario to be solved on the newest data. */
export async function startRun(change: Change, scenario: SavedScenario): Promise<{ runId: string }> {
  const { groupId, settings } = scenario;
  const data = await latestData(change, groupId);
  await assertPlannable(change, data, settings);
  const request = { adoptedRunId: settings.replan && (await adoptedRunId(change, groupId)) };
  return saveRun(change, await requestJob(change, solveJob, groupId, request), scenario, data.version);
}
