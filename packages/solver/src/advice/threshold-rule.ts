import { type Decisions, type Problem, stepsOn, type Unit } from "@surgeplan/domain";
import { scorePlan } from "../score/score-plan.ts";

const STEP_UP_AT = 0.9;
const STEP_DOWN_AT = 0.7;

/** For each unit: 0 if usable today, the days until it is if in setup, or null if shut. */
export type Readiness = (number | null)[];

type RuleUnit = Pick<Unit, "beds" | "level" | "setupDays">;

/** Readiness on the day before a plan starts. */
export function readinessAtStart(units: Pick<Unit, "open" | "setupDaysLeft">[]): Readiness {
  return units.map(({ open, setupDaysLeft }) => (open ? 0 : setupDaysLeft === undefined ? null : setupDaysLeft + 1));
}

/**
 * One morning of the usual rule at one hospital, from yesterday's readiness and the census that it sees.
 * At 90% of the beds open or on their way, the next level is set up. At 70%, the top level is shut, unless that would
 * take the rest straight back to 90%. Baseline units are never shut.
 */
export function stepThresholdRule(units: RuleUnit[], yesterday: Readiness, census: number): Readiness {
  const today = yesterday.map((wait) => (wait === null ? null : Math.max(0, wait - 1)));
  const bedsBelow = (level: number): number =>
    units.reduce((beds, unit, k) => (today[k] !== null && unit.level < level ? beds + unit.beds : beds), 0);
  const levels = [...new Set(units.map(({ level }) => level))].sort((a, b) => a - b);
  const isFull = (beds: number): boolean => census > 0 && census >= STEP_UP_AT * beds;
  for (const level of levels) {
    if (level > 0 && !isFull(bedsBelow(Infinity))) break;
    for (const [k, unit] of units.entries()) if (unit.level === level) today[k] ??= unit.setupDays;
  }
  for (const level of levels.reverse()) {
    if (level === 0 || census > STEP_DOWN_AT * bedsBelow(Infinity) || isFull(bedsBelow(level))) break;
    for (const [k, unit] of units.entries()) if (unit.level === level) today[k] = null;
  }
  return today;
}

/** The usual rule run through a problem, seeing each day's expected census. It sends nobody, and obeys overrides. */
export function followThresholdRule(problem: Problem): Decisions {
  const { hospitals } = scorePlan(problem, { usable: {}, transfers: [] });
  const usable = problem.hospitals.map(({ id, units }, h) => {
    const { censusBefore, units: staffing } = hospitals[h]!;
    const forced = units.map((unit) => forcedDays(problem, id, unit.id));
    const rows = units.map((): (0 | 1)[] => []);
    let readiness = readinessAtStart(units);
    for (const [day, census] of censusBefore.entries()) {
      const staffed = units.map((unit, k) => ({
        ...unit,
        beds: forced[k]!.get(day) === 0 ? 0 : staffing[k]!.beds[day]!,
      }));
      readiness = stepThresholdRule(staffed, readiness, census);
      for (const [k, row] of rows.entries()) row.push(forced[k]!.get(day) ?? (readiness[k] === 0 ? 1 : 0));
    }
    return [id, Object.fromEntries(units.map((unit, k) => [unit.id, rows[k]!]))] as const;
  });
  return { usable: Object.fromEntries(usable), transfers: [] };
}

export function forcedDays(problem: Problem, hospital: string, unit: string): Map<number, 0 | 1> {
  const forced = new Map<number, 0 | 1>();
  for (const override of problem.overrides ?? []) {
    if (override.kind !== "open" && override.kind !== "shut") continue;
    if (override.hospital !== hospital || override.unit !== unit) continue;
    for (const day of stepsOn(problem, override.first, override.last))
      forced.set(day, override.kind === "open" ? 1 : 0);
  }
  return forced;
}
