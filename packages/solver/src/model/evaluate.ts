import { type CompiledUnit, type Instance, SHUT, type Solution, splitRouteDay } from "./instance.ts";
import { SAME_SHORTAGE, TOLERANCE } from "./tolerances.ts";

export interface Value {
  shortage: number;
  cost: number;
}
export interface Candidate extends Value {
  solution: Solution;
}

export function isBetter(a: Value, b: Value | undefined): boolean {
  if (!b) return true;
  return Math.abs(a.shortage - b.shortage) > SAME_SHORTAGE ? a.shortage < b.shortage : a.cost < b.cost - 1e-9;
}

/** Adds to `load` the beds that patients admitted on `day` go on to fill. */
export function addStay(instance: Instance, load: Float64Array, hospital: number, day: number, patients: number): void {
  const { stay } = instance.hospitals[hospital]!;
  const cell = hospital * instance.days + day;
  const length = Math.min(stay.length, instance.days - day);
  for (let d = 0; d < length; d++) load[cell + d]! += patients * stay[d]!;
}

export function loadAfter(instance: Instance, transfers: Solution["transfers"]): Float64Array {
  const load = instance.load.slice();
  for (const [routeDay, patients] of transfers) {
    const { from, to, day } = splitRouteDay(instance, routeDay);
    addStay(instance, load, from, day, -patients);
    addStay(instance, load, to, day, patients);
  }
  return load;
}

export function bedsOf({ units, days, load }: Instance, usable: Uint8Array): Float64Array {
  const total = new Float64Array(load.length);
  for (const [k, { hospital, beds }] of units.entries()) {
    for (let day = 0; day < days; day++) if (usable[k * days + day]) total[hospital * days + day]! += beds[day]!;
  }
  return total;
}

function unitCost(unit: CompiledUnit, usable: Uint8Array): number {
  let cost = 0;
  let unpaid = 0;
  const reserve = (from: number, to: number): void => {
    for (let day = Math.max(from, unpaid); day <= to && day < usable.length; day++) cost += unit.reservedCost[day]!;
    unpaid = to + 1;
  };
  if (unit.openAtStart) reserve(0, unit.teardownDays - 1);
  for (let day = 0; day < usable.length; day++) {
    if (!usable[day]) continue;
    const continues = day === 0 ? unit.openAtStart : usable[day - 1];
    cost += unit.usableCost[day]! + (continues ? 0 : unit.conversionCost[day]!);
    reserve(day - unit.setupDays, day + unit.teardownDays);
  }
  return cost;
}

function transfersCost({ network, days }: Instance, transfers: Solution["transfers"]): number {
  let cost = 0;
  for (const [routeDay, patients] of transfers) {
    cost += patients * network.routeCost[Math.floor(routeDay / days)]!;
    if (routeDay % days >= network.adoptedDays) continue;
    const kept = Math.min(patients, network.adopted.get(routeDay) ?? 0);
    cost += network.changeCost * (patients - 2 * kept);
  }
  return cost;
}

export function evaluate(instance: Instance, solution: Solution): Candidate {
  const { days, hospitals, units, maxOccupancy } = instance;
  const load = loadAfter(instance, solution.transfers);
  const beds = bedsOf(instance, solution.usable);
  let cost = instance.fixedCost + transfersCost(instance, solution.transfers);
  let shortage = 0;
  for (const [k, unit] of units.entries()) cost += unitCost(unit, solution.usable.subarray(k * days, (k + 1) * days));
  for (const [hospital, { freeBeds, displacementCost }] of hospitals.entries()) {
    for (let day = 0, cell = hospital * days; day < days; day++, cell++) {
      const missing = load[cell]! - maxOccupancy * beds[cell]!;
      if (missing > TOLERANCE) shortage += missing;
      cost += displacementCost * Math.max(0, beds[cell]! - freeBeds[day]!);
      cost += instance.unevenLoadCost * Math.max(0, load[cell]! - instance.fairLoad[cell]!);
    }
  }
  return { solution, shortage, cost };
}

/** Always allowed, and no other choice of units has less shortage. */
export function everythingOpen({ units, days }: Instance, transfers: Solution["transfers"] = new Map()): Solution {
  const usable = new Uint8Array(units.length * days);
  for (const [k, { rule }] of units.entries()) {
    for (let day = 0; day < days; day++) usable[k * days + day] = rule[day] === SHUT ? 0 : 1;
  }
  return { usable, transfers };
}
