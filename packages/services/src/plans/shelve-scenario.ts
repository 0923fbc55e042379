import type { Row } from "@surgeplan/db";
import { nameSchema, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineChange, found } from "../access/use-case.ts";
import { runInput } from "./find-run.ts";

async function findScenarioOf({ tx }: Reading, runId: string): Promise<Row.Scenario> {
  return found(await tx.run.findFirst({ where: { id: runId }, include: { scenario: true } }), "plan").scenario;
}

/** Of the scenario that this run belongs to, and so of all its runs. Earlier events keep the name that it had. */
export const renameScenario = defineChange(
  { permission: "plan.run", input: runInput.extend({ name: nameSchema }) },
  async (change, { runId, name }): Promise<void> => {
    const { id, name: before } = await findScenarioOf(change, runId);
    await change.tx.scenario.updateMany({ where: { id }, data: { name } });
    change.record({ kind: "scenario.renamed", object: { id: runId, name }, before: { name: before }, after: { name } });
  },
);

/** It leaves the list of scenarios. Its plans still open, and their record is untouched. */
export const archiveScenario = defineChange(
  { permission: "plan.run", input: runInput.extend({ archived: z.boolean() }) },
  async (change, { runId, archived }): Promise<void> => {
    const { tx, record } = change;
    const { id, name } = await findScenarioOf(change, runId);
    const live = await tx.proposal.findFirst({
      where: { status: { in: ["submitted", "approved", "adopted"] }, result: { run: { scenarioId: id } } },
    });
    if (archived && live) throw new Refusal("conflict", `Its plan is ${live.status}, so it cannot be archived.`);
    const { count } = await tx.scenario.updateMany({ where: { id, archived: !archived }, data: { archived } });
    if (count > 0) record({ kind: archived ? "scenario.archived" : "scenario.restored", object: { id: runId, name } });
  },
);
