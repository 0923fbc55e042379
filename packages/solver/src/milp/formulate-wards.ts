import { FREE, type Instance, SHUT, type Ward } from "../model/instance.ts";
import { constant, difference, type Programme, type Sum } from "./programme.ts";

/** Whether each of a hospital's wards is usable on each day, with their costs [2, 3] and their order [4a]. */
export function formulateWards(
  programme: Programme,
  instance: Instance,
  site: number,
  start: Uint8Array,
  compact: boolean,
): Sum[][] {
  const { days, wards } = instance;
  const { wards: members, displacementCost } = instance.sites[site]!;
  const usable = new Map<number, Sum[]>();
  for (const k of members) {
    const choose = (rule: number, day: number): Sum =>
      rule === FREE ? programme.column(`usable_${k}_${day}`, 0, 1, start[k * days + day]!, true) : constant(rule);
    usable.set(k, Array.from(wards[k]!.rule, choose));
  }
  for (const [k, row] of usable) {
    const ward = wards[k]!;
    const alike = (j: number): boolean =>
      wards[j]!.setupDays + wards[j]!.teardownDays >= ward.setupDays + ward.teardownDays &&
      wards[j]!.openAtStart >= ward.openAtStart &&
      shortGapsNeverPay(wards[j]!);
    const bySpell = compact && displacementCost === 0 && alike(k) && ward.needs.every(alike) && linksAgree(wards, k);
    for (const [day, isUsable] of row.entries()) {
      programme.charge(isUsable, ward.usableCost[day]!);
      if (bySpell) chargeSpellEnds(programme, ward, k, row, day);
      else chargeWindow(programme, ward, k, row, day);
      for (const j of nearestNeeds(wards, k, day)) programme.require(difference(usable.get(j)![day]!, isUsable), 0, 1);
    }
  }
  return [...usable.values()];
}

/** A gap shorter than teardown plus setup stays reserved throughout, so if being usable is free it saves nothing. */
function shortGapsNeverPay({ usableCost, rule, openAtStart }: Ward): boolean {
  const shutMidway = rule.some((value, day) => value === SHUT && (day === 0 ? openAtStart : rule[day - 1] !== SHUT));
  return !shutMidway && usableCost.every((cost) => cost <= 0);
}

/** Filling a gap in a needed ward must not in turn open a ward that this one does not need. */
function linksAgree(wards: Ward[], k: number): boolean {
  const { needs } = wards[k]!;
  return needs.every((j) => wards[j]!.needs.every((i) => i === k || needs.includes(i)));
}

/** The rest of what a ward needs follows from what these need. */
function nearestNeeds(wards: Ward[], k: number, day: number): number[] {
  if (wards[k]!.rule[day] !== FREE) return [];
  const free = wards[k]!.needs.filter((j) => wards[j]!.rule[day] === FREE);
  return [free.findLast((j) => j < k), free.find((j) => j > k)].filter((j) => j !== undefined);
}

function usableOn(ward: Ward, row: Sum[], day: number): Sum {
  return row[day] ?? constant(day === -1 && ward.openAtStart ? 1 : 0);
}

/** The rules as they are stated: reserved if usable on any day of the window. */
function chargeWindow(programme: Programme, ward: Ward, k: number, row: Sum[], day: number): void {
  if (ward.conversionCost[day]) {
    const rise = difference(row[day]!, usableOn(ward, row, day - 1));
    programme.charge(programme.atLeast(`converted_${k}_${day}`, [rise]), ward.conversionCost[day]);
  }
  if (ward.reservedCost[day]) {
    const first = day - ward.teardownDays;
    const window = Array.from({ length: ward.teardownDays + ward.setupDays + 1 }, (_, i) =>
      usableOn(ward, row, first + i),
    );
    programme.charge(programme.atLeast(`reserved_${k}_${day}`, window), ward.reservedCost[day]);
  }
}

/** One row a day in place of five or so. It overcharges only short gaps, which some best plan does without. */
function chargeSpellEnds(programme: Programme, ward: Ward, k: number, row: Sum[], day: number): void {
  const reserved = (first: number, end: number): number =>
    ward.reservedCost.subarray(Math.max(0, first), end).reduce((sum, cost) => sum + cost, 0);
  const opening = ward.conversionCost[day]! + reserved(day - ward.setupDays, day);
  const closing = reserved(day, day + ward.teardownDays);
  const rise = difference(row[day]!, usableOn(ward, row, day - 1));
  programme.charge(row[day]!, ward.reservedCost[day]!);
  programme.charge(rise, -closing);
  if (opening + closing > 0) programme.charge(programme.atLeast(`converted_${k}_${day}`, [rise]), opening + closing);
}
