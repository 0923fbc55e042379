import { toJsonColumn } from "@surgeplan/db";
import { addDays, BadInput, formatDates, nameSchema } from "@surgeplan/domain";
import { LONGEST_FORECAST_DAYS } from "@surgeplan/forecast/schemas";
import type { Change } from "../access/transaction.ts";
import { defineChange, found } from "../access/use-case.ts";
import { type DataRef, latestData, loadDates, loadUnits } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { requestJob } from "../jobs/request-job.ts";
import { runInput } from "./find-run.ts";
import { type ScenarioSettings, scenarioSettingsSchema } from "./scenario-settings.ts";
import { solveJob } from "./solve-job.ts";

interface Scenario {
  id: string;
  name: string;
  groupId: string;
  settings: ScenarioSettings;
}

/** The commonest mistakes are refused at once, while the form is still on screen. */
async function assertPlannable(change: Change, data: DataRef, { demand, days }: ScenarioSettings): Promise<void> {
  const dates = await loadDates(change, data);
  if (!dates) throw new BadInput("This patient group has no admissions or census yet. Import its history first.");
  if ((await loadUnits(change, data)).length === 0)
    throw new BadInput("This patient group has no units yet. Add them first.");
  if (demand.from === "forecast") {
    if (days > LONGEST_FORECAST_DAYS)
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

async function startRun(
  change: Change,
  { id: scenarioId, name, groupId, settings }: Scenario,
): Promise<{ runId: string }> {
  const data = await latestData(change, groupId);
  await assertPlannable(change, data, settings);
  const id = await requestJob(change, solveJob, groupId, {});
  await change.tx.run.create({
    data: { healthSystemId: change.healthSystemId, id, scenarioId, patientGroupId: groupId, version: data.version },
  });
  change.record({ kind: "plan.requested", object: { id, name }, after: { scenarioId, ...data, settings } });
  return { runId: id };
}

export const runScenario = defineChange(
  { permission: "plan.run", input: groupInput.extend({ name: nameSchema, settings: scenarioSettingsSchema }) },
  async (change, { groupId, name, settings }): Promise<{ runId: string }> => {
    await findGroup(change, groupId);
    const { id } = await change.tx.scenario.create({
      data: { healthSystemId: change.healthSystemId, patientGroupId: groupId, name, settings: toJsonColumn(settings) },
    });
    return startRun(change, { id, name, groupId, settings });
  },
);

/** The same settings on the newest data. The earlier run stays as it was. */
export const rerunScenario = defineChange(
  { permission: "plan.run", input: runInput },
  async (change, { runId }): Promise<{ runId: string }> => {
    const { scenario } = found(
      await change.tx.run.findFirst({ where: { id: runId }, include: { scenario: true } }),
      "plan",
    );
    const settings = scenarioSettingsSchema.parse(scenario.settings);
    return startRun(change, { ...scenario, groupId: scenario.patientGroupId, settings });
  },
);
