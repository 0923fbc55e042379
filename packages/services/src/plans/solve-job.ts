import type { DailyCount, ListedUnit, Plan, Problem } from "@surgeplan/domain";
import { canonicalJson, sha256 } from "@surgeplan/ledger";
import { z } from "zod";
import { loadCounts, loadUnits } from "../data/load-data.ts";
import { defineJobKind } from "../jobs/job-kind.ts";
import type { Figures } from "./find-run.ts";
import type { Findings } from "./findings.ts";
import { type ScenarioSettings, scenarioSettingsSchema } from "./scenario-settings.ts";

export interface SolveInput {
  settings: ScenarioSettings;
  counts: DailyCount[];
  units: ListedUnit[];
}

export interface SolveOutput {
  problem: Problem;
  plan: Plan;
  findings: Findings;
  seed: number;
  engineVersion: string;
}

function figuresOf(
  { start, days }: Problem,
  { cost, bound, shortagePatientDays, surgeBedDays, transfers }: Plan,
): Figures {
  const patients = transfers.reduce((total, transfer) => total + transfer.patients, 0);
  return { start, days, cost, bound, shortagePatientDays, surgeBedDays, transfers: patients };
}

export const solveJob = defineJobKind({
  name: "solve",
  title: "a solve",
  lane: "long",
  request: z.object({}),
  async prepare(reading, { id, groupId }): Promise<SolveInput> {
    const { scenario, version } = await reading.tx.run.findFirstOrThrow({ where: { id }, include: { scenario: true } });
    return {
      settings: scenarioSettingsSchema.parse(scenario.settings),
      counts: await loadCounts(reading, { groupId, version }),
      units: await loadUnits(reading, { groupId, version }),
    };
  },
  async store({ tx, healthSystemId, record }, { id }, output: SolveOutput): Promise<object> {
    const { seed, engineVersion } = output;
    const problem = canonicalJson(output.problem);
    const plan = canonicalJson(output.plan);
    const findings = canonicalJson(output.findings);
    const facts = {
      problemHash: sha256(problem),
      planHash: sha256(plan),
      findingsHash: sha256(findings),
      seed,
      engineVersion,
      figures: figuresOf(output.problem, output.plan),
    };
    await tx.runResult.createMany({ data: { healthSystemId, runId: id, problem, plan, findings, ...facts } });
    const { scenario } = await tx.run.findFirstOrThrow({
      where: { id },
      select: { scenario: { select: { name: true } } },
    });
    record({ kind: "plan.solved", object: { id, name: scenario.name }, after: facts });
    return {};
  },
});
