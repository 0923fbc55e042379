import type { Frontier, Problem } from "@surgeplan/domain";
import { type SolveOptions, solve } from "../solve.ts";
import { frontierBudgets, frontierProblem } from "./budgets.ts";
import type { FrontierPoint } from "./join-frontier.ts";

export interface FrontierOptions extends Omit<SolveOptions, "onProgress" | "startFrom"> {
  /** Limits on total transfers, in place of the problem's own. The default is six, evenly spaced. */
  budgets?: number[] | undefined;
  /** Called as each point is finished. */
  onPoint?: ((point: FrontierPoint, done: number, total: number) => void) | undefined;
}

const DEFAULT_SECONDS = 30;

/** One point, with the limits in `options` to itself. Points solved apart are put together by `joinFrontier`. */
export async function frontierPoint(
  problem: Problem,
  maxTransfers: number,
  options: SolveOptions = {},
): Promise<FrontierPoint> {
  frontierBudgets(problem, [maxTransfers]);
  const plan = await solve(frontierProblem(problem, maxTransfers), options);
  return { maxTransfers, surgeBedDays: plan.surgeBedDays, plan };
}

/**
 * The fewest surge bed-days for each limit on transfers (the paper's figure 6). `seconds` and `work` are for the whole.
 * Each point starts from the one before, so the line never rises unless the extra transfers cut a shortage.
 * If stopped early, it gives the points reached so far.
 */
export async function frontier(problem: Problem, options: FrontierOptions = {}): Promise<Frontier> {
  const budgets = frontierBudgets(problem, options.budgets);
  const { seconds = options.work === undefined ? DEFAULT_SECONDS : undefined } = options;
  const began = performance.now();
  const points: FrontierPoint[] = [];
  for (const [done, maxTransfers] of budgets.entries()) {
    const secondsLeft = seconds && Math.max(seconds / 1000, seconds - (performance.now() - began) / 1000);
    const point = await frontierPoint(problem, maxTransfers, {
      ...options,
      seconds: secondsLeft && secondsLeft / (budgets.length - done),
      work: options.work && options.work / budgets.length,
      startFrom: points.slice(-1).map(({ plan }) => plan),
    });
    points.push(point);
    options.onPoint?.(point, points.length, budgets.length);
    if (options.signal?.aborted) break;
  }
  return { points };
}
