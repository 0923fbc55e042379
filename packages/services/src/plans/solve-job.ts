import { addDays, type IsoDate, type ListedUnit } from "@surgeplan/domain";
import type { ProblemRequest } from "@surgeplan/planning";
import { type ScenarioSettings, scenarioSettingsSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { loadLapses } from "../actions/recorded-actions.ts";
import { loadReportedUnits, stateOn } from "../advice/unit-states.ts";
import { unitKey } from "../data/compare-units.ts";
import { loadEvidence } from "../forecasts/evidence.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import { loadDocuments } from "./documents.ts";
import { storeRun } from "./store-run.ts";

export interface SolveInput extends ProblemRequest {
  settings: ScenarioSettings;
}

/** The list of units, with those that hospitals have since reported opening or standing down. */
async function asReportedOn(
  reading: Reading,
  groupId: string,
  units: ListedUnit[],
  date: IsoDate,
): Promise<ListedUnit[]> {
  const reported = (await loadReportedUnits(reading, groupId, date)).filter(({ reports }) => reports.length > 0);
  const open = new Map(reported.map((unit) => [unitKey(unit), stateOn(unit, date).status === "open"]));
  return units.map((unit) => ({ ...unit, open: open.get(unitKey(unit)) ?? unit.open }));
}

export const solveJob = defineJobKind({
  name: "solve",
  title: "a solve",
  lane: "long",
  request: z.object({ adoptedRunId: z.uuid().optional() }),
  async prepare(reading, { id, groupId, request: { adoptedRunId } }): Promise<SolveInput> {
    const { scenario, version } = await reading.tx.run.findFirstOrThrow({ where: { id }, include: { scenario: true } });
    const settings = scenarioSettingsSchema.parse(scenario.settings);
    const { demand, stay } = settings;
    const choice = { stay, outside: demand.from === "forecast" ? demand.outside : undefined };
    const { outside, ...data } = await loadEvidence(reading, { groupId, version }, choice);
    const eve = demand.from === "forecast" ? data.counts.at(-1)?.date : addDays(demand.start, -1);
    if (!adoptedRunId) {
      const units = eve ? await asReportedOn(reading, groupId, data.units, addDays(eve, 1)) : data.units;
      return { data: { ...data, units }, settings, forecast: outside };
    }
    const { problem, plan } = await loadDocuments(reading, adoptedRunId);
    const lapses = eve ? await loadLapses(reading, adoptedRunId, eve) : [];
    return { data, settings, forecast: outside, adopted: { start: problem.start, plan, lapses } };
  },
  store: storeRun,
});
