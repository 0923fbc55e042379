import type { PlanningRules, Problem, Unit } from "./problem.ts";

type MinimumTimes = Pick<PlanningRules, "minOpenDays" | "minShutDays">;

/** The fewest days for which a unit opens and for which it shuts, by its own fields or else the rules'. 0 is no rule. */
export function minimumTimesOf(
  rules: MinimumTimes,
  unit: MinimumTimes & Pick<Unit, "setupDays" | "teardownDays">,
): { minOpenDays: number; minShutDays: number } {
  const minOpenDays = unit.minOpenDays ?? rules.minOpenDays ?? 0;
  const minShutDays = unit.minShutDays ?? rules.minShutDays ?? 0;
  if (minShutDays === 0) return { minOpenDays, minShutDays };
  return { minOpenDays, minShutDays: Math.max(minShutDays, unit.teardownDays + unit.setupDays) };
}

/** The most patients that this problem's plan may transfer in all, if there is a limit. */
export function transfersLeft({ transfers, adopted }: Pick<Problem, "transfers" | "adopted">): number | undefined {
  if (transfers?.maxTotal === undefined) return undefined;
  const made = transfers.runningTotal ? (adopted?.transfersMade ?? 0) : 0;
  return Math.max(0, transfers.maxTotal - made);
}
