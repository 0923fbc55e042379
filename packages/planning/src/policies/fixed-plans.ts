// Policies that follow a plan of the engine's: one remade from the forecast every few days, or one made with hindsight.
import { type Decisions, type IsoDate, type Plan, type Problem, usableDays } from "@surgeplan/domain";
import { at, rounded } from "@surgeplan/forecasting/math";
import { replanFrom } from "@surgeplan/solver/score";
import { censusShift } from "../advice/moved-patients.ts";
import type { UnitStatus } from "../advice/schema.ts";
import type { DayDecisions, Morning, Policy } from "./policy.ts";

function dayOf({ hospitals }: Problem, plan: Decisions, day: number): DayDecisions {
  const statuses = hospitals.map(({ id, units }) =>
    units.map((unit): UnitStatus => {
      const wait = (usableDays(plan, id, unit.id) ?? []).indexOf(1, day) - day;
      if (wait === 0) return "open";
      return wait > 0 && wait <= unit.setupDays ? "preparing" : "shut";
    }),
  );
  const orders = plan.transfers.filter((transfer) => transfer.day === day);
  return { statuses, orders: orders.map(({ from, to, patients }) => ({ from, to, patients })) };
}

export function onePlanPolicy(problem: Problem, plan: Decisions): Policy {
  return ({ day }) => dayOf(problem, plan, day);
}

interface RollingRequest {
  /** Days between plans, and days in all. */
  every: number;
  days: number;
  /** From what is known on that morning, as if nothing had been done yet. */
  pose(date: IsoDate): Promise<Problem>;
  solve(problem: Problem): Promise<Plan>;
}

/** The patients moved so far are in other beds, and what is left of the budget is spread over the days left. */
function withTransfersMade(problem: Problem, { date, day, transfers: made }: Morning, days: number): Problem {
  const hospitals = problem.hospitals.map((hospital) => {
    const { id, carryover, stay = [] } = hospital;
    const shift = censusShift(made, { hospital: id, stay }, date, problem.days);
    const shifted = carryover?.map((patients, ahead) => rounded(Math.max(0, patients + at(shift, ahead))));
    return { ...hospital, carryover: shifted };
  });
  const rules = problem.transfers;
  if (rules?.maxTotal === undefined) return { ...problem, hospitals };
  const left = made.reduce((most, { patients }) => most - patients, rules.maxTotal);
  const share = Math.min(1, problem.days / (days - day));
  return {
    ...problem,
    hospitals,
    transfers: { ...rules, maxTotal: Math.floor(left * share), runningTotal: undefined },
  };
}

/** The paper's method on a rolling horizon: each plan is followed until the next is made. */
export function robustPlanPolicy({ every, days, pose, solve }: RollingRequest): Policy {
  let current: { problem: Problem; plan: Plan } | undefined;
  return async (morning) => {
    if (!current || morning.day % every === 0) {
      let problem = withTransfersMade(await pose(morning.date), morning, days);
      if (current) {
        const followed = { start: current.problem.start, plan: current.plan, unitChangeCost: 0, transferChangeCost: 0 };
        problem = { ...replanFrom(problem, followed), adopted: undefined };
      }
      current = { problem, plan: await solve(problem) };
    }
    return dayOf(current.problem, current.plan, morning.day % every);
  };
}
