// Runs that need no solving: another run's plan with a person's edits, or a point of its frontier.
import type { Plan, Problem } from "@surgeplan/domain";
import { ENGINE_VERSION, frontierProblem, scorePlan } from "@surgeplan/solver/score";
import { applyEdits } from "./edits.ts";
import { examinePlan } from "./examine.ts";
import { isSameShortage } from "./figures.ts";
import type { Edit, Findings, PlannedRun } from "./schema.ts";

export interface Derivation {
  source: Pick<PlannedRun, "problem" | "plan" | "inputs" | "seed"> & {
    runId: string;
    findings: Pick<Findings, "yardsticks" | "forecast" | "meanStays" | "warnings">;
  };
  change: { edits: Edit[] } | { point: Plan; maxTransfers: number };
}

/** The problem is unchanged, so what was proven of it still holds, but not of a plan that leaves more beds missing. */
function editedPlan(problem: Problem, source: Plan, edits: Edit[]): Plan {
  const decisions = applyEdits(problem, source, edits);
  const { cost, shortagePatientDays, surgeBedDays } = scorePlan(problem, decisions);
  const comparable = isSameShortage(shortagePatientDays, source.shortagePatientDays);
  return {
    status: "feasible",
    cost,
    bound: comparable ? Math.min(cost, source.bound) : 0,
    shortagePatientDays,
    shortageBound: shortagePatientDays > 0 ? (source.shortageBound ?? 0) : undefined,
    surgeBedDays,
    surgeBedDaysBound: comparable ? source.surgeBedDaysBound : undefined,
    transferLimit: source.transferLimit,
    ...decisions,
  };
}

function derive({ source, change }: Derivation): Pick<PlannedRun, "problem" | "plan" | "inputs"> {
  const { problem, inputs } = source;
  if ("edits" in change) return { problem, inputs, plan: editedPlan(problem, source.plan, change.edits) };
  const { point, maxTransfers } = change;
  const unpadded = inputs.unpadded && frontierProblem(inputs.unpadded, maxTransfers);
  return { problem: frontierProblem(problem, maxTransfers), plan: point, inputs: { ...inputs, unpadded } };
}

export async function deriveRun(derivation: Derivation): Promise<PlannedRun> {
  const { runId, seed, findings: earlier } = derivation.source;
  const edited = "edits" in derivation.change;
  const { problem, plan, inputs } = derive(derivation);
  const findings: Findings = {
    ...(await examinePlan(problem, plan, inputs)),
    // A frontier's aim is not the one that the source's yardsticks answered.
    yardsticks: edited ? earlier.yardsticks : {},
    forecast: earlier.forecast,
    meanStays: earlier.meanStays,
    warnings: earlier.warnings,
    takenFrom: { runId, how: edited ? "edited" : "frontier" },
  };
  return { problem, plan, findings, inputs, seed, engineVersion: ENGINE_VERSION };
}
