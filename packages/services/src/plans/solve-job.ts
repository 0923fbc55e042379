import type { Decisions, IsoDate } from "@surgeplan/domain";
import { z } from "zod";
import { type Evidence, loadEvidence } from "../forecasts/evidence.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import { loadDocuments } from "./documents.ts";
import { type ScenarioSettings, scenarioSettingsSchema } from "./scenario-settings.ts";
import { storeRun } from "./store-run.ts";

export interface SolveInput extends Evidence {
  settings: ScenarioSettings;
  adopted: { start: IsoDate; plan: Decisions } | undefined;
}

export const solveJob = defineJobKind({
  name: "solve",
  title: "a solve",
  lane: "long",
  request: z.object({ adoptedRunId: z.uuid().optional() }),
  async prepare(reading, { id, groupId, request }): Promise<SolveInput> {
    const { scenario, version } = await reading.tx.run.findFirstOrThrow({ where: { id }, include: { scenario: true } });
    const settings = scenarioSettingsSchema.parse(scenario.settings);
    const outside = settings.demand.from === "forecast" ? settings.demand.outside : undefined;
    const adopted = request.adoptedRunId ? await loadDocuments(reading, request.adoptedRunId) : undefined;
    return {
      settings,
      ...(await loadEvidence(reading, { groupId, version }, { stay: settings.stay, outside })),
      adopted: adopted && { start: adopted.problem.start, plan: adopted.plan },
    };
  },
  store: storeRun,
});
