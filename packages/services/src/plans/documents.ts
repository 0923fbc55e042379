import { type Plan, type Problem, planSchema, problemSchema } from "@surgeplan/domain";
import { type RunInputs, runInputsSchema } from "@surgeplan/planning/schemas";
import type { Reading } from "../access/transaction.ts";
import { found } from "../access/use-case.ts";

export async function loadDocuments({ tx }: Reading, runId: string): Promise<{ problem: Problem; plan: Plan }> {
  const { problem, plan } = found(
    await tx.runResult.findFirst({ where: { runId }, select: { problem: true, plan: true } }),
    "plan",
  );
  return { problem: problemSchema.parse(JSON.parse(problem)), plan: planSchema.parse(JSON.parse(plan)) };
}

/** They are kept as the result of the run's job. */
export async function loadRunInputs({ tx }: Reading, runId: string): Promise<RunInputs> {
  const { result } = await tx.job.findFirstOrThrow({ where: { id: runId }, select: { result: true } });
  return runInputsSchema.parse(result);
}
