import { outlinePlan } from "@surgeplan/planning";
import type { FrontierPoint } from "@surgeplan/services/plans";
import { frontierPoint, frontierProblem } from "@surgeplan/solver";
import { frontierBudgets } from "@surgeplan/solver/score";
import type { Task } from "./task.ts";

/** A part asks for one budget. Each point starts from the run's plan, if it fits, or the nearest below that any worker has solved. */
export const frontierTask: Task<"frontier"> = async (input, { signal, threads }) => {
  const { problem, inputs, solved } = input;
  const budgets = frontierBudgets(problem, input.budgets);
  const seconds = input.seconds / budgets.length;
  const points: FrontierPoint[] = [];
  for (const maxTransfers of budgets) {
    const nearest = [...solved, ...points].findLast((point) => point.maxTransfers < maxTransfers);
    const startFrom = nearest ? [input.plan, nearest.plan] : [input.plan];
    const { plan } = await frontierPoint(problem, maxTransfers, { seconds, threads, signal, startFrom });
    const { hospitals } = outlinePlan(frontierProblem(problem, maxTransfers), plan, inputs);
    points.push({ maxTransfers, plan, hospitals });
    if (signal.aborted) break;
  }
  return { points };
};
