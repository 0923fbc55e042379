import {
  BadInput,
  type Decisions,
  daysBetween,
  daysPerStep,
  type IsoDate,
  type Problem,
  type Unit,
  usableDays,
} from "@surgeplan/domain";

export interface AdoptedPlan {
  /** The first day of the problem that the plan was made for. Its steps must be as long as the new problem's. */
  start: IsoDate;
  plan: Decisions;
  /** The price of each unit-day, and each patient on a route and day, that differs from it. */
  unitChangeCost: number;
  transferChangeCost: number;
}

/**
 * The problem as it stands if the adopted plan has been followed so far: its units open or in setup, and a price on
 * departing from the rest of it. Units that the adopted plan does not know are left as they are.
 */
export function replanFrom(
  problem: Problem,
  { start, plan, unitChangeCost, transferChangeCost }: AdoptedPlan,
): Problem {
  const elapsed = Number((daysBetween(start, problem.start) / daysPerStep(problem)).toFixed(6));
  const length = Object.values(plan.usable).flatMap((units) => Object.values(units))[0]?.length ?? 0;
  if (!Number.isInteger(elapsed) || elapsed < 0 || elapsed > length) {
    throw new BadInput(`The adopted plan of ${length} days from ${start} does not lead up to ${problem.start}`);
  }
  const days = Math.min(problem.days, length - elapsed);
  const known = new Set(problem.hospitals.map(({ id }) => id));
  const usable = problem.hospitals.map(({ id, units }) => {
    const rows = units.flatMap((unit) => {
      const row = usableDays(plan, id, unit.id);
      return row ? [[unit.id, row.slice(elapsed, elapsed + days)] as const] : [];
    });
    return [id, Object.fromEntries(rows)] as const;
  });
  const transfers = plan.transfers
    .map((transfer) => ({ ...transfer, day: transfer.day - elapsed }))
    .filter(({ day, from, to }) => day >= 0 && day < days && known.has(from) && known.has(to));
  return {
    ...problem,
    hospitals: problem.hospitals.map((hospital) => ({
      ...hospital,
      units: hospital.units.map((unit) => stateAfter(unit, usableDays(plan, hospital.id, unit.id), elapsed)),
    })),
    adopted: { days, usable: Object.fromEntries(usable), transfers, unitChangeCost, transferChangeCost },
  };
}

function stateAfter(unit: Unit, row: (0 | 1)[] | undefined, elapsed: number): Unit {
  if (!row || elapsed === 0) return unit;
  const { setupDaysLeft: _, ...rest } = unit;
  const open = row[elapsed - 1] === 1;
  const wait = row.indexOf(1, elapsed) - elapsed;
  return !open && wait >= 0 && wait < unit.setupDays ? { ...rest, open, setupDaysLeft: wait } : { ...rest, open };
}
