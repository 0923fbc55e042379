// Which units are open as a plan begins, where that is not what the unit list or the adopted plan says.
import { formatCount, formatDay, type IsoDate, type Problem, type Unit } from "@surgeplan/domain";
import { scorePlan } from "@surgeplan/solver/score";

export interface Started {
  problem: Problem;
  warnings: string[];
}

/** A unit that is not as its plan has it, because an action was not done. */
export interface Lapse {
  hospital: string;
  unit: string;
  /** Whether it is really open. One that is not has no preparation under way either. */
  open: boolean;
  /** The day of the action that was not done. */
  since: IsoDate;
  /** Nobody said that it was not done: the plan was adopted too late to ask for it in time. */
  overdue?: boolean;
}

function withUnits(problem: Problem, change: (unit: Unit, hospital: string) => Unit): Problem {
  const hospitals = problem.hospitals.map((hospital) => ({
    ...hospital,
    units: hospital.units.map((unit) => change(unit, hospital.id)),
  }));
  return { ...problem, hospitals };
}

/**
 * Lowest level first, the shut units that are needed before they could be prepared. Whether beds are short is left to
 * the checker, so that there is one rule for capacity.
 */
function neededTooSoon(problem: Problem, h: number): Unit[] {
  const hospital = problem.hospitals[h];
  if (!hospital) return [];
  const overrides = problem.overrides?.filter(
    (override) => override.kind === "beds" && override.hospital === hospital.id,
  );
  const alone = { ...problem, hospitals: [hospital], transfers: undefined, overrides };
  const shortageWith = (units: Unit[]): number[] => {
    const rows = units.map(({ id }) => [id, new Array<1>(problem.days).fill(1)] as const);
    const usable = Object.fromEntries([[hospital.id, Object.fromEntries(rows)]]);
    return scorePlan(alone, { usable, transfers: [] }).hospitals[0]?.shortage ?? [];
  };

  const counted = hospital.units.filter(({ open }) => open);
  const shut = hospital.units.filter(({ open }) => !open).sort((a, b) => a.level - b.level);
  const needed: Unit[] = [];
  for (const unit of shut) {
    const beforeReady = shortageWith(counted).slice(0, unit.setupDays);
    if (beforeReady.some((beds) => beds > 0)) needed.push(unit);
    counted.push(unit);
  }
  return needed;
}

/** For a look back that begins in the midst of a surge, when hospitals had surge units open already. */
export function startReady(problem: Problem): Started {
  const needed = new Set(problem.hospitals.flatMap((_, h) => neededTooSoon(problem, h)));
  const warning = `It starts with ${formatCount(needed.size, "more unit")} open than your list has, for the patients of its first days.`;
  return {
    problem: withUnits(problem, (unit) => (needed.has(unit) ? { ...unit, open: true } : unit)),
    warnings: needed.size > 0 ? [warning] : [],
  };
}

/** For a re-plan: what people recorded outranks what the adopted plan asked for. */
export function startAsRecorded(problem: Problem, lapses: readonly Lapse[]): Started {
  const warnings: string[] = [];
  const asRecorded = (unit: Unit, hospital: string): Unit => {
    const lapse = lapses.find((one) => one.hospital === hospital && one.unit === unit.id);
    if (!lapse) return unit;
    const cause = lapse.overdue
      ? "its action was due before the plan was adopted, and is not recorded as done"
      : `its action of ${formatDay(lapse.since)} is recorded as not done`;
    warnings.push(`${unit.id} at "${hospital}" starts ${lapse.open ? "open" : "shut"}, because ${cause}.`);
    const { setupDaysLeft: _, holdDays: __, ...rest } = unit;
    return { ...rest, open: lapse.open };
  };
  return { problem: withUnits(problem, asRecorded), warnings };
}
