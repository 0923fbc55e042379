import { addDays } from "@surgeplan/domain";
import type { ProblemRequest } from "@surgeplan/planning";
import { type ScenarioSettings, scenarioSettingsSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { loadLapses } from "../actions/recorded-actions.ts";
import { loadEvidence } from "../forecasts/evidence.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import { loadDocuments } from "./documents.ts";
import { storeRun } from "./store-run.ts";

export interface SolveInput extends ProblemRequest {
  settings: ScenarioSettings;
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
    if (!adoptedRunId) return { data, settings, forecast: outside };
    const { problem, plan } = await loadDocuments(reading, adoptedRunId);
    const eve = demand.from === "forecast" ? data.counts.at(-1)?.date : addDays(demand.start, -1);
    const lapses = eve ? await loadLapses(reading, adoptedRunId, eve) : [];
    return { data, settings, forecast: outside, adopted: { start: problem.start, plan, lapses } };
  },
  store: storeRun,
});
