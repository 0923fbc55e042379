import type { Decisions, Plan, Problem } from "@surgeplan/domain";
import type { SolveOptions } from "@surgeplan/solver";

/** The solver's limits. */
export type Effort = Pick<SolveOptions, "seconds" | "work" | "seed" | "threads">;

export interface SearchOptions extends Effort, Pick<SolveOptions, "signal" | "onProgress"> {
  /** A plan that happens to be at hand, such as a yardstick. It is used only by a search against the clock. */
  headStart?: Decisions | undefined;
}

export function isRepeatable({ work, seconds }: Effort): boolean {
  return work !== undefined && seconds === undefined;
}

/**
 * The one search for a plan. Limited by work alone, its result depends only on the problem, the work, the seed and
 * the number of threads, whoever asks and whatever else they have worked out.
 */
export async function findPlan(problem: Problem, { headStart, ...options }: SearchOptions = {}): Promise<Plan> {
  const { solve } = await import("@surgeplan/solver");
  return solve(problem, { ...options, startFrom: headStart && !isRepeatable(options) ? [headStart] : [] });
}
