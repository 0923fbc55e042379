import type { Frontier, Plan } from "@surgeplan/domain";
import { SAME_SHORTAGE } from "../model/tolerances.ts";
import { sum } from "../score/series.ts";

export type FrontierPoint = Frontier["points"][number];

/**
 * One frontier from points of the same problem that were solved apart, in any order, some perhaps twice.
 * Each budget takes the best plan that fits it, so the line never rises unless the extra transfers cut a shortage.
 */
export function joinFrontier(points: FrontierPoint[]): Frontier {
  const plans = points.map(({ plan }) => plan).sort(bestFirst);
  const budgets = [...new Set(points.map(({ maxTransfers }) => maxTransfers))].sort((a, b) => a - b);
  return {
    points: budgets.map((maxTransfers) => {
      const best = plans.find((plan) => patientsMoved(plan) <= maxTransfers)!;
      const looser = points.filter((point) => point.maxTransfers >= maxTransfers).map(({ plan }) => plan);
      return {
        maxTransfers,
        surgeBedDays: best.surgeBedDays,
        plan: withLimit(maxTransfers, withBoundsOf(looser, best)),
      };
    }),
  };
}

function withLimit(maxTotal: number, plan: Plan): Plan {
  return plan.transferLimit ? { ...plan, transferLimit: { ...plan.transferLimit, maxTotal } } : plan;
}

function bestFirst(a: Plan, b: Plan): number {
  const moreShortage = a.shortagePatientDays - b.shortagePatientDays;
  if (Math.abs(moreShortage) > SAME_SHORTAGE) return moreShortage;
  return a.surgeBedDays - b.surgeBedDays || a.cost - b.cost || patientsMoved(a) - patientsMoved(b);
}

function patientsMoved({ transfers }: Plan): number {
  return sum(transfers.map(({ patients }) => patients));
}

/** What is proven for a budget holds for any smaller one. A bound on bed-days covers plans with no more shortage than its own. */
function withBoundsOf(looser: Plan[], plan: Plan): Plan {
  const { shortagePatientDays: shortage, surgeBedDays } = plan;
  const asShort = looser.filter(({ shortagePatientDays }) => shortagePatientDays >= shortage - SAME_SHORTAGE);
  const leastShortage = Math.max(...looser.map(({ shortageBound = 0 }) => shortageBound));
  const fewestBedDays = Math.max(...asShort.map(({ surgeBedDaysBound = 0 }) => surgeBedDaysBound));
  return {
    ...plan,
    ...(shortage > 0 && { shortageBound: Math.min(shortage, leastShortage) }),
    surgeBedDaysBound: Math.min(surgeBedDays, fewestBedDays),
  };
}
