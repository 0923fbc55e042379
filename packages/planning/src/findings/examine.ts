import type { Plan, Problem } from "@surgeplan/domain";
import { explainPlan } from "@surgeplan/solver/score";
import type { Risk } from "../risk/schema.ts";
import { stress } from "../risk/stress.ts";
import { concernsAbout } from "./concerns.ts";
import { outlinePlan } from "./outline.ts";
import type { Findings, RunInputs } from "./schema.ts";

type Examined = Pick<
  Findings,
  "hospitals" | "transfers" | "ifTheyArrive" | "costs" | "provenOptimal" | "reasons" | "concerns" | "risk"
>;

/** What is worked out for every plan, however it was made. `risk` saves simulating it again. */
export async function examinePlan(problem: Problem, plan: Plan, inputs: RunInputs, risk?: Risk): Promise<Examined> {
  const { score, expected, hospitals } = outlinePlan(problem, plan, inputs);
  return {
    hospitals,
    transfers: plan.transfers,
    ifTheyArrive: problem.transfers?.ifTheyArrive ?? false,
    costs: score.costs,
    provenOptimal: plan.status === "optimal",
    reasons: explainPlan(problem, plan),
    concerns: concernsAbout(problem, plan, score, expected),
    risk: risk ?? (await stress({ problem: inputs.unpadded ?? problem, plan, forecast: inputs.forecast })),
  };
}
