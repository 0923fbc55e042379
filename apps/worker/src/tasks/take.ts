import type { Plan, Problem } from "@surgeplan/domain";
import type { JobInput } from "@surgeplan/services/jobs";
import { ENGINE_VERSION, frontierProblem, scorePlan } from "@surgeplan/solver";
import { examinePlan } from "./examine-plan.ts";
import type { Task } from "./task.ts";

function take({ problem, source, background }: JobInput<"take">): {
  problem: Problem;
  plan: Plan;
  unpadded: Problem | undefined;
} {
  const { unpadded } = background;
  if ("point" in source) {
    const { point, maxTransfers } = source;
    return {
      problem: frontierProblem(problem, maxTransfers),
      plan: point,
      unpadded: unpadded && frontierProblem(unpadded, maxTransfers),
    };
  }
  const { cost, shortagePatientDays, surgeBedDays } = scorePlan(problem, source.edited);
  // The problem is unchanged, so its bound still holds.
  return {
    problem,
    unpadded,
    plan: { status: "feasible", cost, bound: source.bound, shortagePatientDays, surgeBedDays, ...source.edited },
  };
}

export const takeTask: Task<"take"> = async (input, { report }) => {
  report({ stage: "Checking the plan and simulating its risk" });
  const { problem, plan, unpadded } = take(input);
  const background = { ...input.background, unpadded };
  const findings = { ...input.earlier, ...(await examinePlan(problem, plan, background)) };
  return { problem, plan, findings, background, seed: input.seed, engineVersion: ENGINE_VERSION };
};
