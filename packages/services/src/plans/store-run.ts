import type { Plan, Problem } from "@surgeplan/domain";
import { canonicalJson, sha256 } from "@surgeplan/ledger";
import type { Change } from "../access/transaction.ts";
import type { Background } from "./documents.ts";
import type { Figures } from "./find-run.ts";
import type { Findings } from "./findings.ts";

export interface RunOutput {
  problem: Problem;
  plan: Plan;
  findings: Findings;
  background: Background;
  seed: number;
  engineVersion: string;
}

export function figuresOf({ start, days }: Pick<Problem, "start" | "days">, plan: Plan): Figures {
  const { cost, bound, shortagePatientDays, surgeBedDays, surgeBedDaysBound } = plan;
  const transfers = plan.transfers.reduce((total, { patients }) => total + patients, 0);
  return { start, days, cost, bound, shortagePatientDays, surgeBedDays, surgeBedDaysBound, transfers };
}

export async function storeRun(
  { tx, healthSystemId, record }: Change,
  { id }: { id: string },
  output: RunOutput,
): Promise<Background> {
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
  const { forecast } = output.background;
  const forecastHash = forecast && sha256(canonicalJson(forecast));
  record({ kind: "plan.solved", object: { id, name: scenario.name }, after: { ...facts, forecastHash } });
  return output.background;
}
