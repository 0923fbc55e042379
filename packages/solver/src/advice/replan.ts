import {
  BadInput,
  type Decisions,
  daysBetween,
  daysPerStep,
  type IsoDate,
  minimumTimesOf,
  type Plan,
  type Problem,
  type Unit,
  type UnitAtStart,
  unitAtStart,
  usableDays,
} from "@surgeplan/domain";
import { sum } from "../score/series.ts";

export interface AdoptedPlan {
  /** The first day of the problem that the plan was made for. Its steps must be as long as the new problem's. */
  start: IsoDate;
  plan: Decisions;
  /** The price of each unit-day, and each patient on a route and day, that differs from it. */
  unitChangeCost: number;
  transferChangeCost: number;
}

/**
 * The problem as it stands if the adopted plan has been followed so far: its units open, held or in setup, its
 * transfers made, and a price on departing from the rest of it. Units that the adopted plan does not know are left as they are.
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
  const made = plan.transfers.filter(({ day }) => day < elapsed).map(({ patients }) => patients);
  const transfersMade = (plan.atStart?.transfersMade ?? 0) + sum(made);
  const carriedOn = (hospital: string, unit: Unit): Unit => {
    const row = usableDays(plan, hospital, unit.id);
    if (!row) return unit;
    const atStart = unitAtStart(plan, hospital, unit.id);
    return withState(unit, elapsed === 0 ? (atStart ?? unit) : stateAfter(problem, unit, atStart, row, elapsed));
  };
  return {
    ...problem,
    hospitals: problem.hospitals.map((hospital) => ({
      ...hospital,
      units: hospital.units.map((unit) => carriedOn(hospital.id, unit)),
    })),
    adopted: {
      days,
      usable: Object.fromEntries(usable),
      transfers,
      ...(transfersMade > 0 && { transfersMade }),
      unitChangeCost,
      transferChangeCost,
    },
  };
}

/** What a plan for this problem must record for a later re-plan. Nothing, if a list of units would say it all. */
export function startOf({ adopted, hospitals }: Problem): Pick<Decisions, "atStart"> {
  const isUnderWay = ({ setupDaysLeft, holdDays }: Unit): boolean => setupDaysLeft !== undefined || Boolean(holdDays);
  if (!adopted && !hospitals.some(({ units }) => units.some(isUnderWay))) return {};
  const units = hospitals.map(({ id, units }) => [
    id,
    Object.fromEntries(units.map((unit) => [unit.id, stateOf(unit)])),
  ]);
  return { atStart: { units: Object.fromEntries(units), transfersMade: adopted?.transfersMade ?? 0 } };
}

/** A limit on transfers can be read in two ways only once some may have been made. */
export function transferLimitOf({ adopted, transfers }: Problem): Pick<Plan, "transferLimit"> {
  if (!adopted || transfers?.maxTotal === undefined) return {};
  const { maxTotal, runningTotal = false } = transfers;
  return { transferLimit: { maxTotal, runningTotal, made: adopted.transfersMade ?? 0 } };
}

function stateOf({ open, setupDaysLeft, holdDays }: UnitAtStart): UnitAtStart {
  return { open, ...(setupDaysLeft !== undefined && { setupDaysLeft }), ...(holdDays ? { holdDays } : {}) };
}

function withState(unit: Unit, state: UnitAtStart): Unit {
  const { setupDaysLeft: _, holdDays: __, ...rest } = unit;
  // The unit's setup may since have been made shorter.
  const setupDaysLeft = state.setupDaysLeft && Math.min(state.setupDaysLeft, unit.setupDays);
  return { ...rest, ...stateOf({ ...state, setupDaysLeft }) };
}

/** The unit once `elapsed` days of its `row` have been followed, one at least. */
function stateAfter(
  problem: Problem,
  unit: Unit,
  atStart: UnitAtStart | undefined,
  row: (0 | 1)[],
  elapsed: number,
): UnitAtStart {
  const open = row[elapsed - 1] === 1;
  const other = open ? 0 : 1;
  const since = row.lastIndexOf(other, elapsed - 1) + 1;
  const nextChange = row.indexOf(other, elapsed);
  const wait = nextChange < 0 ? Infinity : nextChange - elapsed;

  const { minOpenDays, minShutDays } = minimumTimesOf(problem, unit);
  const hasChanged = since > 0 || (atStart ?? unit).open !== open;
  const heldUntil = hasChanged ? since + (open ? minOpenDays : minShutDays) : (atStart?.holdDays ?? 0);
  // Where the plan itself changes the unit sooner, it had leave to.
  const holdDays = Math.max(0, Math.min(heldUntil - elapsed, wait));
  if (open) return { open, holdDays };
  if (wait < unit.setupDays) return { open, holdDays, setupDaysLeft: wait };
  const readyOn = atStart?.setupDaysLeft ?? 0;
  const outlastsPlan = readyOn >= row.length;
  return outlastsPlan ? { open, holdDays, setupDaysLeft: readyOn - elapsed } : { open, holdDays };
}
