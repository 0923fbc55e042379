import { BadInput, type Problem, transfersLeft } from "@surgeplan/domain";
import { scorePlan } from "../score/score-plan.ts";
import { sum } from "../score/series.ts";

const DEFAULT_STEPS = 5;
const MOST_BUDGETS = 50;

/** The problem whose best plan is the frontier's point at `maxTransfers`. Score that point's plan against this. */
export function frontierProblem(problem: Problem, maxTransfers: number): Problem {
  if (!problem.transfers) throw new BadInput("The frontier needs a problem that allows transfers");
  const { runningTotal: _, ...rules } = problem.transfers;
  const transfers = { ...rules, maxTotal: maxTransfers };
  return { ...problem, aim: "surgeBedDays", keepBaselineOpen: true, transfers };
}

/** The limits on transfers that a frontier has a point for: those asked for, each once and in order, or else six. */
export function frontierBudgets(problem: Problem, asked = defaultBudgets(problem)): number[] {
  const budgets = [...new Set(asked)].sort((a, b) => a - b);
  const areCounts = budgets.every((n) => Number.isInteger(n) && n >= 0 && n <= 1e9);
  if (budgets.length === 0 || budgets.length > MOST_BUDGETS || !areCounts) {
    throw new BadInput(`The frontier needs 1 to ${MOST_BUDGETS} budgets, each a whole number of transfers`);
  }
  return budgets;
}

/** Up to the problem's own limit or, without one, twice the patients who exceed baseline beds at each peak. */
function defaultBudgets(problem: Problem): number[] {
  const { hospitals } = scorePlan(problem, { usable: {}, transfers: [] });
  const excess = hospitals.map(({ plannedCensus, units }) => {
    const baseline = sum(units.map(({ level, beds }) => (level === 0 ? beds[0]! : 0)));
    return Math.max(0, Math.max(...plannedCensus) + problem.bufferBeds - problem.maxOccupancy * baseline);
  });
  const fewest = sum(
    (problem.overrides ?? []).map((override) => (override.kind === "transfer" ? override.patients : 0)),
  );
  const most = transfersLeft(problem) ?? fewest + DEFAULT_STEPS * Math.ceil((2 * sum(excess)) / DEFAULT_STEPS);
  return Array.from({ length: DEFAULT_STEPS + 1 }, (_, step) =>
    Math.round(fewest + ((most - fewest) * step) / DEFAULT_STEPS),
  );
}
