import {
  BadInput,
  dateOfStep,
  type Hospital,
  minimumTimesOf,
  type Problem,
  stepsOn,
  type Unit,
  usableDays,
} from "@surgeplan/domain";
import { type CompiledUnit, FREE, OPEN, SHUT } from "./instance.ts";

/** The objective is `cost` times the problem's costs, plus `surgeBed` for each usable surge bed and step. */
export interface Weights {
  cost: number;
  surgeBed: number;
}

/** A unit with the reason, on each day, why it must be usable or cannot be. */
interface UnitRules {
  unit: Unit;
  beds: Float64Array;
  mustOpen: (string | undefined)[];
  cannotOpen: (string | undefined)[];
}

const FORCED_SHUT = "is forced shut";

export function daily(amount: number | number[], days: number): Float64Array {
  return typeof amount === "number" ? new Float64Array(days).fill(amount) : Float64Array.from(amount);
}

/** One hospital's units, numbered from `firstUnit`. Refuses rules that contradict each other. */
export function compileUnits(problem: Problem, place: number, firstUnit: number, weights: Weights): CompiledUnit[] {
  const hospital = problem.hospitals[place]!;
  const { units } = hospital;
  const allRules = units.map((unit) => rulesOfUnit(problem, hospital, unit));
  for (let day = 0; day < problem.days; day++) settleDay(problem, hospital, allRules, day);

  const needs = (k: number, j: number): boolean =>
    (problem.ordered && j < k) || (j !== k && sameLevel(problem, units[k]!, units[j]!));
  const unitsWhere = (test: (j: number) => boolean): number[] =>
    problem.ordered || problem.wholeLevels ? units.flatMap((_, j) => (test(j) ? [firstUnit + j] : [])) : [];
  const weighted = (amount: number | number[]): Float64Array =>
    daily(amount, problem.days).map((cost) => cost * weights.cost);

  return allRules.map(({ unit, beds, mustOpen, cannotOpen }, k) => {
    const usableCost = weighted(unit.bedDayCost).map(
      (cost, day) => (cost + (unit.level > 0 ? weights.surgeBed : 0)) * beds[day]!,
    );
    const changeCost = weights.cost * (problem.adopted?.unitChangeCost ?? 0);
    const adopted = (problem.adopted && usableDays(problem.adopted, hospital.id, unit.id)) ?? [];
    for (const [day, usable] of adopted.entries()) usableCost[day]! += usable ? -changeCost : changeCost;
    const { minOpenDays, minShutDays } = minimumTimesOf(problem, unit);
    return {
      hospital: place,
      isSurge: unit.level > 0,
      openAtStart: unit.open,
      setupDays: Math.min(unit.setupDays, problem.days),
      teardownDays: Math.min(unit.teardownDays, problem.days),
      minOpenDays: Math.min(minOpenDays, problem.days),
      minShutDays: Math.min(minShutDays, problem.days),
      beds,
      rule: new Uint8Array(problem.days).map((_, day) => (mustOpen[day] ? OPEN : cannotOpen[day] ? SHUT : FREE)),
      usableCost,
      reservedCost: weighted(unit.unitDayCost),
      conversionCost: weighted(unit.conversionCost),
      needs: unitsWhere((j) => needs(k, j)),
      neededBy: unitsWhere((j) => needs(j, k)),
    };
  });
}

function sameLevel(problem: Problem, a: Unit, b: Unit): boolean {
  return problem.wholeLevels === true && a.level > 0 && a.level === b.level;
}

function rulesOfUnit(problem: Problem, hospital: Hospital, unit: Unit): UnitRules {
  const rules: UnitRules = { unit, beds: daily(unit.beds, problem.days), mustOpen: [], cannotOpen: [] };
  const ready = unit.open ? 0 : Math.min(unit.setupDaysLeft ?? unit.setupDays, problem.days);
  for (let day = 0; day < ready; day++) rules.cannotOpen[day] = "cannot be set up by then";
  const staffed = new Set<number>();
  for (const override of problem.overrides ?? []) {
    if (!("unit" in override) || override.hospital !== hospital.id || override.unit !== unit.id) continue;
    for (const day of stepsOn(problem, override.first, override.last)) {
      if (override.kind === "open") rules.mustOpen[day] = "is forced open";
      if (override.kind === "shut") rules.cannotOpen[day] = FORCED_SHUT;
      if (override.kind !== "beds") continue;
      if (staffed.has(day) && rules.beds[day] !== override.beds) {
        throw conflict(problem, hospital, unit, day, `is given both ${rules.beds[day]} and ${override.beds} beds`);
      }
      rules.beds[day] = override.beds;
      staffed.add(day);
    }
  }
  // A hold gives way to an override.
  const heldShut = unit.open ? 0 : Math.min(unit.holdDays ?? 0, problem.days);
  for (let day = 0; day < heldShut && !rules.mustOpen[day]; day++) rules.cannotOpen[day] ??= "is held shut";
  if (problem.keepBaselineOpen && unit.level === 0) {
    for (let day = 0; day < problem.days; day++) {
      if (!rules.cannotOpen[day]) rules.mustOpen[day] ??= "must stay open as a baseline unit";
    }
  }
  return rules;
}

/** Spreads what is forced along the priority order and across levels. A unit forced shut is passed over. */
function settleDay(problem: Problem, hospital: Hospital, allRules: UnitRules[], day: number): void {
  if (problem.ordered) {
    const late = allRules.findIndex(({ cannotOpen }) => cannotOpen[day] && cannotOpen[day] !== FORCED_SHUT);
    for (const rules of late < 0 ? [] : allRules.slice(late + 1)) {
      rules.cannotOpen[day] ??= `comes after ${allRules[late]!.unit.id}, which ${allRules[late]!.cannotOpen[day]}`;
    }
  }
  const clash = allRules.find(({ mustOpen, cannotOpen }) => mustOpen[day] && cannotOpen[day]);
  if (clash) throw conflict(problem, hospital, clash.unit, day, `${clash.mustOpen[day]} but ${clash.cannotOpen[day]}`);

  for (const { unit, mustOpen, cannotOpen } of allRules) {
    const isHeld = unit.open && day < (unit.holdDays ?? 0);
    if (isHeld && !cannotOpen.slice(0, day + 1).some(Boolean)) mustOpen[day] ??= "is held open";
  }

  const require = (rules: UnitRules): void => {
    if (!rules.cannotOpen[day]) rules.mustOpen[day] ??= "is needed by another unit";
  };
  if (problem.ordered) {
    const last = allRules.findLastIndex(({ mustOpen }) => mustOpen[day]);
    allRules.slice(0, last + 1).forEach(require);
  }
  if (problem.wholeLevels) {
    const levels = new Set(allRules.filter(({ mustOpen }) => mustOpen[day]).map(({ unit }) => unit.level));
    allRules.filter(({ unit }) => unit.level > 0 && levels.has(unit.level)).forEach(require);
  }
}

function conflict(problem: Problem, hospital: Hospital, unit: Unit, day: number, cause: string): BadInput {
  return new BadInput(
    `Rules conflict on ${dateOfStep(problem, day)} (day ${day}): ${unit.id} at ${hospital.id} ${cause}`,
  );
}
