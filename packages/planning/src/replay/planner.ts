import { addDays, type Decisions, type Plan, type Problem, type Transfer, usableDays } from "@surgeplan/domain";
import { censusOn } from "@surgeplan/forecasting";
import { rounded } from "@surgeplan/forecasting/math";
import { replanFrom } from "@surgeplan/solver/score";
import { type Actual, netTransfers } from "./actual.ts";

/** One way of planning, living through the days: each plan is followed until the next is made. */
export class Planner {
  readonly #actual: Actual;
  readonly #followed: { first: number; days: number; plan: Plan }[] = [];

  constructor(actual: Actual) {
    this.#actual = actual;
  }

  /** A problem from day `first`, changed by what this planner has done: its units, transferred patients and budget. */
  asItStands(problem: Problem, first: number): Problem {
    const { net, sent } = netTransfers(this.#actual, this.#transfers());
    const hospitals = problem.hospitals.map((hospital, h) => {
      const { carryover, stay = [] } = hospital;
      const moved = (day: number): number => censusOn(first + day, net[h] ?? [], stay);
      return { ...hospital, carryover: carryover?.map((patients, day) => rounded(Math.max(0, patients + moved(day)))) };
    });
    const transfers = problem.transfers && { ...problem.transfers, maxTotal: this.#budget(problem, first, sent) };
    const changed = { ...problem, hospitals, transfers };
    const last = this.#followed.at(-1);
    if (!last) return changed;
    const start = addDays(this.#actual.problem.start, last.first);
    return {
      ...replanFrom(changed, { start, plan: last.plan, unitChangeCost: 0, transferChangeCost: 0 }),
      adopted: undefined,
    };
  }

  follow(plan: Plan, first: number, days: number): void {
    this.#followed.push({ first, days, plan });
  }

  decisions(): Decisions {
    const rowOf = (hospital: string, unit: string): (0 | 1)[] =>
      this.#followed.flatMap(({ plan, days }) => usableDays(plan, hospital, unit)?.slice(0, days) ?? []);
    const usable = this.#actual.problem.hospitals.map(
      ({ id, units }) => [id, Object.fromEntries(units.map((unit) => [unit.id, rowOf(id, unit.id)]))] as const,
    );
    return { usable: Object.fromEntries(usable), transfers: this.#transfers() };
  }

  /** What is left of the budget is spread evenly over the days that are left. */
  #budget({ transfers, days }: Problem, first: number, sent: number): number | undefined {
    const share = Math.min(1, days / (this.#actual.problem.days - first));
    return transfers?.maxTotal === undefined ? undefined : Math.floor((transfers.maxTotal - sent) * share);
  }

  #transfers(): Transfer[] {
    return this.#followed.flatMap(({ first, days, plan }) =>
      plan.transfers.filter(({ day }) => day < days).map((transfer) => ({ ...transfer, day: first + transfer.day })),
    );
  }
}
