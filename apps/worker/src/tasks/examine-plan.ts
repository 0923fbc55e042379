import type { Plan, Problem } from "@surgeplan/domain";
import { stress } from "@surgeplan/planning";
import type { Background, Findings } from "@surgeplan/services/plans";
import { explainPlan } from "@surgeplan/solver/score";
import { outlinePlan } from "./outline-plan.ts";

type Examined = Pick<
  Findings,
  "hospitals" | "transfers" | "ifTheyArrive" | "costs" | "provenOptimal" | "reasons" | "risk"
>;

/** What is worked out for every plan, however it was made. */
export async function examinePlan(
  problem: Problem,
  plan: Plan,
  background: Background,
  risk?: Findings["risk"],
): Promise<Examined> {
  const { score, hospitals } = outlinePlan(problem, plan, background);
  return {
    hospitals,
    transfers: plan.transfers,
    ifTheyArrive: problem.transfers?.ifTheyArrive ?? false,
    costs: score.costs,
    provenOptimal: plan.status === "optimal",
    reasons: explainPlan(problem, plan),
    risk: risk ?? (await stress({ problem: background.unpadded ?? problem, plan, forecast: background.forecast })),
  };
}
