import {
  type Decisions,
  dateOfStep,
  type Hospital,
  minimumTimesOf,
  type Problem,
  stepsOn,
  type Unit,
  usableDays,
} from "@surgeplan/domain";
import { eachDay, onDay } from "./series.ts";

export type UnitState = "setup" | "usable" | "teardown" | "shut";

export interface UnitScore {
  id: string;
  level: number;
  states: UnitState[];
  /** Staffed beds on each day, whether or not the unit is usable. */
  beds: number[];
}

export interface UnitCosts {
  bedDays: number;
  unitDays: number;
  conversions: number;
  changes: number;
}

interface Row {
  unit: Unit;
  usable: number[];
  beds: number[];
  forcedOpen: Set<number>;
  forcedShut: Set<number>;
}

/** Adds one hospital's unit costs to `costs`, and each broken rule to `faults`. */
export function scoreUnits(
  problem: Problem,
  hospital: Hospital,
  plan: Decisions,
  costs: UnitCosts,
  faults: string[],
): UnitScore[] {
  const rows = hospital.units.map((unit) => readRow(problem, hospital, unit, plan, faults));
  const told = new Set<string>();
  for (let day = 0; day < problem.days; day++) {
    for (const [unit, cause] of brokenRules(problem, rows, day)) {
      const fault = `${unit.id} at ${hospital.id} ${cause}`;
      if (!told.has(fault)) faults.push(`On ${dateOfStep(problem, day)}, ${fault}`);
      told.add(fault);
    }
  }
  return rows.map(({ unit, usable, beds }) => {
    const states = unitStates(unit, usable);
    const adopted = problem.adopted && usableDays(problem.adopted, hospital.id, unit.id);
    for (const [day, state] of states.entries()) {
      const wasUsable = day === 0 ? unit.open : states[day - 1] === "usable";
      if (state === "usable") costs.bedDays += onDay(unit.bedDayCost, day) * beds[day]!;
      if (state === "usable" && !wasUsable) costs.conversions += onDay(unit.conversionCost, day);
      if (state !== "shut") costs.unitDays += onDay(unit.unitDayCost, day);
      if ((adopted?.[day] ?? usable[day]) !== usable[day]) costs.changes += problem.adopted?.unitChangeCost ?? 0;
    }
    // A setup that outlasts the plan goes on. The plan has no say in that, so was not charged for it.
    if ((unit.setupDaysLeft ?? 0) >= problem.days && !usable.includes(1)) states.fill("setup");
    return { id: unit.id, level: unit.level, states, beds };
  });
}

function readRow(problem: Problem, hospital: Hospital, unit: Unit, plan: Decisions, faults: string[]): Row {
  const given = usableDays(plan, hospital.id, unit.id);
  if (given?.length !== problem.days || given.some((value) => value !== 0 && value !== 1)) {
    faults.push(`${unit.id} at ${hospital.id} needs a 0 or 1 for each of the ${problem.days} days`);
  }
  const row: Row = {
    unit,
    usable: eachDay(problem.days, (day) => (given?.[day] === 1 ? 1 : 0)),
    beds: eachDay(problem.days, () => unit.beds),
    forcedOpen: new Set(),
    forcedShut: new Set(),
  };
  const staffed: number[] = [];
  for (const override of problem.overrides ?? []) {
    if (!("unit" in override) || override.hospital !== hospital.id || override.unit !== unit.id) continue;
    for (const day of stepsOn(problem, override.first, override.last)) {
      if (override.kind === "open") row.forcedOpen.add(day);
      if (override.kind === "shut") row.forcedShut.add(day);
      if (override.kind !== "beds") continue;
      staffed[day] ??= override.beds;
      row.beds[day] = staffed[day];
      if (staffed[day] !== override.beds) {
        faults.push(`On ${dateOfStep(problem, day)}, ${unit.id} at ${hospital.id} is given two numbers of beds`);
      }
    }
  }
  return row;
}

function brokenRules(problem: Problem, rows: Row[], day: number): [Unit, string][] {
  const broken: [Unit, string][] = [];
  const firstOfLevel = new Map<number, Row>();
  let previous: Row | undefined;
  let waitingForSetup = false;
  for (const row of rows) {
    const { unit } = row;
    const usable = row.usable[day] === 1;
    const setUp = unit.open || day >= (unit.setupDaysLeft ?? unit.setupDays);
    const heldShut = !unit.open && day < (unit.holdDays ?? 0) && day < Math.min(...row.forcedOpen);
    const ready = setUp && !heldShut;
    if (!usable && row.forcedOpen.has(day)) broken.push([unit, "is shut, though it is forced open"]);
    if (row.forcedShut.has(day)) {
      if (usable) broken.push([unit, "is usable, though it is forced shut"]);
      continue;
    }
    if (usable && !setUp) broken.push([unit, "is usable before its setup can end"]);
    if (usable && heldShut) broken.push([unit, `opens, though it is held shut for ${unit.holdDays} days`]);
    if (!usable && ready && problem.keepBaselineOpen && unit.level === 0) {
      broken.push([unit, "is shut, though baseline units must stay open"]);
    }
    if (usable && problem.ordered && previous?.usable[day] === 0) {
      broken.push([unit, `is usable while ${previous.unit.id}, which comes before it, is not`]);
    }
    previous = row;
    waitingForSetup = !ready || (problem.ordered && waitingForSetup);
    const hasty = waitingForSetup ? undefined : hastyShutting(problem, row, day);
    if (hasty) broken.push([unit, hasty]);
    if (problem.wholeLevels && unit.level > 0 && !waitingForSetup) {
      const first = firstOfLevel.get(unit.level) ?? row;
      firstOfLevel.set(unit.level, first);
      if (first.usable[day] !== row.usable[day]) broken.push([unit, `is out of step with level ${unit.level}`]);
    }
  }
  return broken;
}

/** What is wrong with the unit's shutting on this day, if it does shut and anything is. */
function hastyShutting(problem: Problem, { unit, usable }: Row, day: number): string | undefined {
  const wasUsable = day === 0 ? unit.open : usable[day - 1] === 1;
  if (!wasUsable || usable[day] === 1) return undefined;
  const { minOpenDays, minShutDays } = minimumTimesOf(problem, unit);
  const opened = usable.slice(0, day).lastIndexOf(0) + 1;
  if (opened === 0 && unit.open) {
    if (day < (unit.holdDays ?? 0)) return `shuts, though it is held open for ${unit.holdDays} days`;
  } else if (day - opened < minOpenDays) {
    return `shuts before it has been open for ${minOpenDays} days`;
  }
  const reopens = usable.indexOf(1, day);
  return reopens >= 0 && reopens - day < minShutDays ? `shuts for fewer than ${minShutDays} days` : undefined;
}

function unitStates(unit: Unit, usable: number[]): UnitState[] {
  let lastUsable = unit.open ? -1 : -Infinity;
  let nextUsable = usable.indexOf(1);
  return usable.map((value, day) => {
    if (value === 1) {
      lastUsable = day;
      nextUsable = usable.indexOf(1, day + 1);
      return "usable";
    }
    if (nextUsable >= 0 && nextUsable - day <= unit.setupDays) return "setup";
    return day - lastUsable <= unit.teardownDays ? "teardown" : "shut";
  });
}
