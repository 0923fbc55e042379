import { frontier, frontierProblem } from "@surgeplan/solver";
import { outlinePlan } from "./outline-plan.ts";
import type { Task } from "./task.ts";

export const frontierTask: Task<"frontier"> = async ({ problem, background, budgets, seconds }, { signal, report }) => {
  report({ stage: "Solving the first plan" });
  const { points } = await frontier(problem, {
    budgets,
    seconds,
    signal,
    onPoint: (_, done, total) => report({ stage: `Solved ${done} of ${total} plans`, fraction: done / total }),
  });
  return {
    points: points.map(({ maxTransfers, plan }) => ({
      maxTransfers,
      plan,
      hospitals: outlinePlan(frontierProblem(problem, maxTransfers), plan, background).hospitals,
    })),
  };
};
