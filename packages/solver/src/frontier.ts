import { BadInput, type Frontier, type Plan, type Problem } from "@surgeplan/domain";
import { scorePlan } from "./score/score-plan.ts";
import { sum } from "./score/series.ts";
import { type SolveOptions, solve } from "./solve.ts";

export interface FrontierOptions extends Omit<SolveOptions, "onProgress" | "startFrom"> {
  /** Limits on total transfers, in place of the problem's own. The default is six, evenly spaced. */
  budgets?: number[] | undefined;
  /** Called as each point is finished. */
  onPoint?: ((point: Frontier["points"][number], done: number, total: number) => void) | undefined;
}

const DEFAULT_SECONDS = 30;
const DEFAULT_STEPS = 5;
const MOST_BUDGETS = 50;

/** The problem whose best plan is the frontier's point at `maxTransfers`. Score that point's plan against this. */
export function frontierProblem(problem: Problem, maxTransfers: number): Problem {
  if (!problem.transfers) throw new BadInput("The frontier needs a problem that allows transfers");
  const transfers = { ...problem.transfers, maxTotal: maxTransfers };
  return { ...problem, aim: "surgeBedDays", keepBaselineOpen: true, transfers };
}

/**
 * The fewest surge bed-days for each limit on transfers (the paper's figure 6). `seconds` and `work` are for the whole.
 * Each point starts from the one before, so the line never rises unless the extra transfers cut a shortage.
 * If stopped early, it gives the points reached so far.
 */
export async function frontier(problem: Problem, options: FrontierOptions = {}): Promise<Frontier> {
  const budgets = [...new Set(options.budgets ?? defaultBudgets(problem))].sort((a, b) => a - b);
  if (
    budgets.length === 0 ||
    budgets.length > MOST_BUDGETS ||
    !budgets.every((n) => Number.isInteger(n) && n >= 0 && n <= 1e9)
  ) {
    throw new BadInput(`The frontier needs 1 to ${MOST_BUDGETS} budgets, each a whole number of transfers`);
  }
  const { seconds = options.work === undefined ? DEFAULT_SECONDS : undefined } = options;
  const began = performance.now();
  const points: Frontier["points"] = [];
  let previous: Plan[] = [];
  for (const [done, maxTransfers] of budgets.entries()) {
    const secondsLeft = seconds && Math.max(seconds / 1000, seconds - (performance.now() - began) / 1000);
    const plan = await solve(frontierProblem(problem, maxTransfers), {
      ...options,
      seconds: secondsLeft && secondsLeft / (budgets.length - done),
      work: options.work && options.work / budgets.length,
      startFrom: previous,
    });
    const point = { maxTransfers, surgeBedDays: plan.surgeBedDays, plan };
    points.push(point);
    options.onPoint?.(point, points.length, budgets.length);
    if (options.signal?.aborted) break;
    previous = [plan];
  }
  return { points };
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
  const most = problem.transfers?.maxTotal ?? fewest + DEFAULT_STEPS * Math.ceil((2 * sum(excess)) / DEFAULT_STEPS);
  return Array.from({ length: DEFAULT_STEPS + 1 }, (_, step) =>
    Math.round(fewest + ((most - fewest) * step) / DEFAULT_STEPS),
  );
}
