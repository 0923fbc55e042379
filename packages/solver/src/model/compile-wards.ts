import { BadInput, dateOfStep, type Hospital, type Problem, stepsOn, type Unit, usableDays } from "@surgeplan/domain";
import { FREE, OPEN, SHUT, type Ward } from "./instance.ts";

/** The objective is `cost` times the problem's costs, plus `surgeBed` for each usable surge bed and step. */
export interface Weights {
  cost: number;
  surgeBed: number;
}

/** A unit with the reason, on each day, why it must be usable or cannot be. */
interface Draft {
  unit: Unit;
  beds: Float64Array;
  mustOpen: (string | undefined)[];
  cannotOpen: (string | undefined)[];
}

const FORCED_SHUT = "is forced shut";

export function daily(amount: number | number[], days: number): Float64Array {
  return typeof amount === "number" ? new Float64Array(days).fill(amount) : Float64Array.from(amount);
}

/** One hospital's wards, numbered from `firstWard`. Refuses rules that contradict each other. */
export function compileWards(problem: Problem, site: number, firstWard: number, weights: Weights): Ward[] {
  const hospital = problem.hospitals[site]!;
  const { units } = hospital;
  const drafts = units.map((unit) => draftUnit(problem, hospital, unit));
  for (let day = 0; day < problem.days; day++) settleDay(problem, hospital, drafts, day);

  const needs = (k: number, j: number): boolean =>
    (problem.ordered && j < k) || (j !== k && sameLevel(problem, units[k]!, units[j]!));
  const wardsWhere = (test: (j: number) => boolean): number[] =>
    problem.ordered || problem.wholeLevels ? units.flatMap((_, j) => (test(j) ? [firstWard + j] : [])) : [];
  const weighted = (amount: number | number[]): Float64Array =>
    daily(amount, problem.days).map((cost) => cost * weights.cost);

  return drafts.map(({ unit, beds, mustOpen, cannotOpen }, k) => {
    const usableCost = weighted(unit.bedDayCost).map(
      (cost, day) => (cost + (unit.level > 0 ? weights.surgeBed : 0)) * beds[day]!,
    );
    const changeCost = weights.cost * (problem.adopted?.unitChangeCost ?? 0);
    const adopted = (problem.adopted && usableDays(problem.adopted, hospital.id, unit.id)) ?? [];
    for (const [day, usable] of adopted.entries()) usableCost[day]! += usable ? -changeCost : changeCost;
    return {
      site,
      isSurge: unit.level > 0,
      openAtStart: unit.open,
      setupDays: Math.min(unit.setupDays, problem.days),
      teardownDays: Math.min(unit.teardownDays, problem.days),
      beds,
      rule: new Uint8Array(problem.days).map((_, day) => (mustOpen[day] ? OPEN : cannotOpen[day] ? SHUT : FREE)),
      usableCost,
      reservedCost: weighted(unit.unitDayCost),
      conversionCost: weighted(unit.conversionCost),
      needs: wardsWhere((j) => needs(k, j)),
      neededBy: wardsWhere((j) => needs(j, k)),
    };
  });
}

function sameLevel(problem: Problem, a: Unit, b: Unit): boolean {
  return problem.wholeLevels === true && a.level > 0 && a.level === b.level;
}

function draftUnit(problem: Problem, hospital: Hospital, unit: Unit): Draft {
  const draft: Draft = { unit, beds: daily(unit.beds, problem.days), mustOpen: [], cannotOpen: [] };
  const ready = unit.open ? 0 : Math.min(unit.setupDaysLeft ?? unit.setupDays, problem.days);
  for (let day = 0; day < ready; day++) draft.cannotOpen[day] = "cannot be set up by then";
  const staffed = new Set<number>();
  for (const override of problem.overrides ?? []) {
    if (!("unit" in override) || override.hospital !== hospital.id || override.unit !== unit.id) continue;
    for (const day of stepsOn(problem, override.first, override.last)) {
      if (override.kind === "open") draft.mustOpen[day] = "is forced open";
      if (override.kind === "shut") draft.cannotOpen[day] = FORCED_SHUT;
      if (override.kind !== "beds") continue;
      if (staffed.has(day) && draft.beds[day] !== override.beds) {
        throw conflict(problem, hospital, unit, day, `is given both ${draft.beds[day]} and ${override.beds} beds`);
      }
      draft.beds[day] = override.beds;
      staffed.add(day);
    }
  }
  if (problem.keepBaselineOpen && unit.level === 0) {
    for (let day = 0; day < problem.days; day++) {
      if (!draft.cannotOpen[day]) draft.mustOpen[day] ??= "must stay open as a baseline unit";
    }
  }
  return draft;
}

/** Spreads what is forced along the priority order and across levels. A unit forced shut is passed over. */
function settleDay(problem: Problem, hospital: Hospital, drafts: Draft[], day: number): void {
  if (problem.ordered) {
    const late = drafts.findIndex(({ cannotOpen }) => cannotOpen[day] && cannotOpen[day] !== FORCED_SHUT);
    for (const draft of late < 0 ? [] : drafts.slice(late + 1)) {
      draft.cannotOpen[day] ??= `comes after ${drafts[late]!.unit.id}, which cannot be set up by then`;
    }
  }
  const clash = drafts.find(({ mustOpen, cannotOpen }) => mustOpen[day] && cannotOpen[day]);
  if (clash) throw conflict(problem, hospital, clash.unit, day, `${clash.mustOpen[day]} but ${clash.cannotOpen[day]}`);

  const require = (draft: Draft): void => {
    if (!draft.cannotOpen[day]) draft.mustOpen[day] ??= "is needed by another unit";
  };
  if (problem.ordered) {
    const last = drafts.findLastIndex(({ mustOpen }) => mustOpen[day]);
    drafts.slice(0, last + 1).forEach(require);
  }
  if (problem.wholeLevels) {
    const levels = new Set(drafts.filter(({ mustOpen }) => mustOpen[day]).map(({ unit }) => unit.level));
    drafts.filter(({ unit }) => unit.level > 0 && levels.has(unit.level)).forEach(require);
  }
}

function conflict(problem: Problem, hospital: Hospital, unit: Unit, day: number, cause: string): BadInput {
  return new BadInput(
    `Rules conflict on ${dateOfStep(problem, day)} (day ${day}): ${unit.id} at ${hospital.id} ${cause}`,
  );
}
