// Which units are open as a plan begins, where that is not what the unit list or the adopted plan says.
import { formatCount, formatDay, type Hospital, type Problem, type Unit } from "@surgeplan/domain";
import type { JobInput } from "@surgeplan/services/jobs";
import { scorePlan } from "@surgeplan/solver/score";

export interface Started {
  problem: Problem;
  warnings: string[];
}

/** Lowest level first, the shut units that are needed before they could be prepared. */
function neededTooSoon({ units }: Hospital, census: number[], { maxOccupancy, bufferBeds }: Problem): Unit[] {
  let beds = units.reduce((total, unit) => total + (unit.open ? unit.beds : 0), 0);
  const needed: Unit[] = [];
  for (const unit of units.filter(({ open }) => !open).sort((a, b) => a.level - b.level)) {
    const room = Math.min(maxOccupancy * beds, beds - bufferBeds);
    if (census.slice(0, unit.setupDays).some((patients) => patients > room)) needed.push(unit);
    beds += unit.beds;
  }
  return needed;
}

/** For a look back that begins in the midst of a surge, when hospitals had surge units open already. */
export function startReady(problem: Problem): Started {
  const { hospitals: scores } = scorePlan(problem, { usable: {}, transfers: [] });
  const needed = new Set(
    problem.hospitals.flatMap((hospital, h) => neededTooSoon(hospital, scores[h]?.censusBefore ?? [], problem)),
  );
  const hospitals = problem.hospitals.map((hospital) => ({
    ...hospital,
    units: hospital.units.map((unit) => (needed.has(unit) ? { ...unit, open: true } : unit)),
  }));
  const warning = `It starts with ${formatCount(needed.size, "more unit")} open than your list has, for the patients of its first days.`;
  return { problem: { ...problem, hospitals }, warnings: needed.size > 0 ? [warning] : [] };
}

/** For a re-plan: what people recorded outranks what the adopted plan asked for. */
export function startAsRecorded(problem: Problem, lapses: JobInput<"solve">["lapses"]): Started {
  const warnings: string[] = [];
  const asRecorded = (hospital: string, unit: Unit): Unit => {
    const lapse = lapses.find((one) => one.hospital === hospital && one.unit === unit.id);
    if (!lapse) return unit;
    warnings.push(
      `${unit.id} at "${hospital}" starts ${lapse.open ? "open" : "shut"}, because its action of ${formatDay(lapse.since)} is recorded as not done.`,
    );
    const { setupDaysLeft: _, ...rest } = unit;
    return { ...rest, open: lapse.open };
  };
  const hospitals = problem.hospitals.map((hospital) => ({
    ...hospital,
    units: hospital.units.map((unit) => asRecorded(hospital.id, unit)),
  }));
  return { problem: { ...problem, hospitals }, warnings };
}
