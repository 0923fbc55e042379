import { canonicalJson, sha256 } from "@surgeplan/ledger";
import { figuresOf, type PlannedRun, type RunInputs } from "@surgeplan/planning/schemas";
import type { Change } from "../access/transaction.ts";

export async function storeRun(
  { tx, healthSystemId, record }: Change,
  { id }: { id: string },
  output: PlannedRun,
): Promise<RunInputs> {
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
    figures: figuresOf(output.problem, output.plan, output.findings.risk),
  };
  await tx.runResult.createMany({ data: { healthSystemId, runId: id, problem, plan, findings, ...facts } });
  const { scenario } = await tx.run.findFirstOrThrow({
    where: { id },
    select: { scenario: { select: { name: true } } },
  });
  const { forecast } = output.inputs;
  const forecastHash = forecast && sha256(canonicalJson(forecast));
  record({ kind: "plan.solved", object: { id, name: scenario.name }, after: { ...facts, forecastHash } });
  return output.inputs;
}
