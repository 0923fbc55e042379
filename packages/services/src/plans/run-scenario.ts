import { isDeepStrictEqual } from "node:util";
import { isoDateSchema, nameSchema } from "@surgeplan/domain";
import { scenarioSettingsSchema } from "@surgeplan/planning/schemas";
import { defineChange, found } from "../access/use-case.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { runInput } from "./find-run.ts";
import { onNewestData, settingsToRunAgain } from "./move-scenario.ts";
import { saveScenario, startRun } from "./start-run.ts";

const scenarioInput = groupInput.extend({
  name: nameSchema,
  settings: scenarioSettingsSchema,
  /** The first day that the settings' dates and values by day were written for, if newer data may have come since. */
  writtenFor: isoDateSchema.optional(),
});

export const runScenario = defineChange(
  { permission: "plan.run", input: scenarioInput },
  async (change, { groupId, name, settings: written, writtenFor }): Promise<{ runId: string }> => {
    await findGroup(change, groupId);
    const settings = writtenFor ? await onNewestData(change, groupId, written, writtenFor) : written;
    return startRun(change, await saveScenario(change, { groupId, name, settings }));
  },
);

/** The same scenario on the newest data. The earlier run stays as it was. */
export const rerunScenario = defineChange(
  { permission: "plan.run", input: runInput },
  async (change, { runId }): Promise<{ runId: string }> => {
    const { scenario, version } = found(
      await change.tx.run.findFirst({ where: { id: runId }, include: { scenario: true } }),
      "plan",
    );
    const { id, name, patientGroupId: groupId } = scenario;
    const written = scenarioSettingsSchema.parse(scenario.settings);
    const settings = await settingsToRunAgain(change, { groupId, version, settings: written });
    const unchanged = isDeepStrictEqual(settings, written);
    const moved = { name, groupId, settings };
    return startRun(change, unchanged ? { id, ...moved } : await saveScenario(change, moved));
  },
);
