import type { Decisions, Plan, Problem } from "@surgeplan/domain";
import { followThresholdRule } from "./advice/threshold-rule.ts";
import { scorePlan } from "./score/score-plan.ts";
import { type SolveOptions, solve } from "./solve.ts";

export interface Yardsticks {
  /** The best plan found when every hospital keeps its own patients. */
  noTransfers: Plan;
  /** Opening the next level at 90% full and stepping down at 70%, with no transfers. */
  thresholdRule: Decisions & Pick<Plan, "cost" | "shortagePatientDays" | "surgeBedDays">;
}

/** What a plan should be compared with. A yardstick may cost less by leaving patients without a bed: show both. */
export async function yardsticks(problem: Problem, options: SolveOptions = {}): Promise<Yardsticks> {
  const overrides = problem.overrides?.filter(({ kind }) => kind !== "transfer");
  const alone = { ...problem, transfers: undefined, overrides };
  const began = performance.now();
  const decisions = followThresholdRule(alone);
  const { cost, shortagePatientDays, surgeBedDays } = scorePlan(alone, decisions);
  const seconds =
    options.seconds && Math.max(options.seconds / 10, options.seconds - (performance.now() - began) / 1000);
  return {
    noTransfers: await solve(alone, { ...options, seconds }),
    thresholdRule: { cost, shortagePatientDays, surgeBedDays, ...decisions },
  };
}
