import { nameSchema } from "@surgeplan/domain";
import { scenarioSettingsSchema } from "@surgeplan/planning/schemas";
import { defineChange, found } from "../access/use-case.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { runInput } from "./find-run.ts";
import { saveScenario, startRun } from "./start-run.ts";

export const runScenario = defineChange(
  { permission: "plan.run", input: groupInput.extend({ name: nameSchema, settings: scenarioSettingsSchema }) },
  async (change, scenario): Promise<{ runId: string }> => {
    await findGroup(change, scenario.groupId);
    return startRun(change, await saveScenario(change, scenario));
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
