import { addDays, type Decisions, type IsoDate } from "@surgeplan/domain";
import { type ScenarioSettings, scenarioSettingsSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { type Lapse, loadLapses } from "../actions/lapses.ts";
import { type Evidence, loadEvidence } from "../forecasts/evidence.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import { loadDocuments } from "./documents.ts";
import { storeRun } from "./store-run.ts";

export interface SolveInput extends Evidence {
  settings: ScenarioSettings;
  adopted: { start: IsoDate; plan: Decisions } | undefined;
  /** Where the units are not as the adopted plan has them, on the eve of this one. */
  lapses: Lapse[];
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
    const outside = demand.from === "forecast" ? demand.outside : undefined;
    const evidence = await loadEvidence(reading, { groupId, version }, { stay, outside });
    if (!adoptedRunId) return { settings, ...evidence, adopted: undefined, lapses: [] };
    const { problem, plan } = await loadDocuments(reading, adoptedRunId);
    const eve = demand.from === "forecast" ? evidence.counts.at(-1)?.date : addDays(demand.start, -1);
    const lapses = eve ? await loadLapses(reading, adoptedRunId, eve) : [];
    return { settings, ...evidence, adopted: { start: problem.start, plan }, lapses };
  },
  store: storeRun,
});
