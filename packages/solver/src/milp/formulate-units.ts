import { type CompiledUnit, FREE, type Instance, SHUT } from "../model/instance.ts";
import { addTo, constant, difference, type Programme, type Sum } from "./programme.ts";

/** Whether each of a hospital's units is usable on each day, with their costs [2, 3] and their order [4a]. */
export function formulateUnits(
  programme: Programme,
  instance: Instance,
  hospital: number,
  start: Uint8Array,
  compact: boolean,
): Sum[][] {
  const { days, units } = instance;
  const { units: members, displacementCost } = instance.hospitals[hospital]!;
  const usable = new Map<number, Sum[]>();
  for (const k of members) {
    const choose = (rule: number, day: number): Sum =>
      rule === FREE ? programme.column(`usable_${k}_${day}`, 0, 1, start[k * days + day]!, true) : constant(rule);
    usable.set(k, Array.from(units[k]!.rule, choose));
  }
  for (const [k, row] of usable) {
    const unit = units[k]!;
    if (unit.minOpenDays > 1 || unit.minShutDays > 1) requireMinimumTimes(programme, unit, k, row);
    const alike = (j: number): boolean =>
      units[j]!.setupDays + units[j]!.teardownDays >= unit.setupDays + unit.teardownDays &&
      units[j]!.openAtStart >= unit.openAtStart &&
      shortGapsNeverPay(units[j]!);
    const bySpell = compact && displacementCost === 0 && alike(k) && unit.needs.every(alike) && linksAgree(units, k);
    for (const [day, isUsable] of row.entries()) {
      programme.charge(isUsable, unit.usableCost[day]!);
      if (bySpell) chargeSpellEnds(programme, unit, k, row, day);
      else chargeWindow(programme, unit, k, row, day);
      for (const j of nearestNeeds(units, k, day)) programme.require(difference(usable.get(j)![day]!, isUsable), 0, 1);
    }
  }
  return [...usable.values()];
}

/**
 * The turn-on and turn-off inequalities of unit commitment. A unit that shuts in the next `minOpenDays` is usable today,
 * and one that shut in the last `minShutDays` is not.
 */
function requireMinimumTimes(programme: Programme, unit: CompiledUnit, k: number, row: Sum[]): void {
  const shuttings = row.map((isUsable, day) => {
    if (unit.rule[day] === SHUT) return constant(0);
    return programme.atLeast(`shutting_${k}_${day}`, [difference(usableOn(unit, row, day - 1), isUsable)]);
  });
  const between = (first: number, end: number): Sum =>
    shuttings.slice(Math.max(0, first), end).reduce((sum, shutting) => addTo(sum, shutting, 1), constant(0));
  for (let day = -1; day < row.length; day++) {
    const isUsable = usableOn(unit, row, day);
    const soon = between(day + 1, day + 1 + unit.minOpenDays);
    const lately = between(day + 1 - unit.minShutDays, day + 1);
    if (unit.minOpenDays > 1) programme.require(difference(soon, isUsable), -Infinity, 0);
    if (unit.minShutDays > 1) programme.require(addTo(lately, isUsable, 1), -Infinity, 1);
  }
}

/** A gap shorter than teardown plus setup stays reserved throughout, so if being usable is free it saves nothing. */
function shortGapsNeverPay({ usableCost, rule, openAtStart }: CompiledUnit): boolean {
  const shutMidway = rule.some((value, day) => value === SHUT && (day === 0 ? openAtStart : rule[day - 1] !== SHUT));
  return !shutMidway && usableCost.every((cost) => cost <= 0);
}

/** Filling a gap in a needed unit must not in turn open a unit that this one does not need. */
function linksAgree(units: CompiledUnit[], k: number): boolean {
  const { needs } = units[k]!;
  return needs.every((j) => units[j]!.needs.every((i) => i === k || needs.includes(i)));
}

/** The rest of what a unit needs follows from what these need. */
function nearestNeeds(units: CompiledUnit[], k: number, day: number): number[] {
  if (units[k]!.rule[day] !== FREE) return [];
  const free = units[k]!.needs.filter((j) => units[j]!.rule[day] === FREE);
  return [free.findLast((j) => j < k), free.find((j) => j > k)].filter((j) => j !== undefined);
}

function usableOn(unit: CompiledUnit, row: Sum[], day: number): Sum {
  return row[day] ?? constant(day === -1 && unit.openAtStart ? 1 : 0);
}

/** The rules as they are stated: reserved if usable on any day of the window. */
function chargeWindow(programme: Programme, unit: CompiledUnit, k: number, row: Sum[], day: number): void {
  if (unit.conversionCost[day]) {
    const rise = difference(row[day]!, usableOn(unit, row, day - 1));
    programme.charge(programme.atLeast(`converted_${k}_${day}`, [rise]), unit.conversionCost[day]);
  }
  if (unit.reservedCost[day]) {
    const first = day - unit.teardownDays;
    const window = Array.from({ length: unit.teardownDays + unit.setupDays + 1 }, (_, i) =>
      usableOn(unit, row, first + i),
    );
    programme.charge(programme.atLeast(`reserved_${k}_${day}`, window), unit.reservedCost[day]);
  }
}

/** One row a day in place of five or so. It overcharges only short gaps, which some best plan does without. */
function chargeSpellEnds(programme: Programme, unit: CompiledUnit, k: number, row: Sum[], day: number): void {
  const reserved = (first: number, end: number): number =>
    unit.reservedCost.subarray(Math.max(0, first), end).reduce((sum, cost) => sum + cost, 0);
  const opening = unit.conversionCost[day]! + reserved(day - unit.setupDays, day);
  const closing = reserved(day, day + unit.teardownDays);
  const rise = difference(row[day]!, usableOn(unit, row, day - 1));
  programme.charge(row[day]!, unit.reservedCost[day]!);
  programme.charge(rise, -closing);
  if (opening + closing > 0) programme.charge(programme.atLeast(`converted_${k}_${day}`, [rise]), opening + closing);
}
