import { formatPercent } from "@surgeplan/domain";
import type { PlanView } from "@surgeplan/services/plans";

/** Above this, a gap says that the search was short, not that the plan is poor. */
const UNINFORMATIVE_GAP = 0.5;

const UNPROVEN = "Not yet proven close to the best possible";

export function describeGap(value: number, bound: number): string {
  const gap = value > 0 ? Math.max(0, 1 - bound / value) : 0;
  if (gap > UNINFORMATIVE_GAP) return UNPROVEN;
  return `Proven within ${formatPercent(Math.ceil(gap * 1000) / 1000, 1)} of the best possible`;
}

export function describeProof({ provenOptimal, figures }: PlanView): string {
  if (provenOptimal) return "Proven the best possible";
  const { cost, bound, surgeBedDays, surgeBedDaysBound } = figures;
  return surgeBedDaysBound === undefined ? describeGap(cost, bound) : describeGap(surgeBedDays, surgeBedDaysBound);
}

/** An edited plan was never searched for, so nothing is expected of its proof. */
export function wasHurried(plan: PlanView): boolean {
  return !plan.takenFrom && describeProof(plan) === UNPROVEN;
}
