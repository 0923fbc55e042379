/**
 * A problem reduced to numbers: ids become places in arrays, and overrides, uncertainty and the aim are folded in.
 * It is plain data, so that it can be sent to a thread. A hospital-day is a "cell", at `hospital * days + day`.
 */
export interface Instance {
  days: number;
  maxOccupancy: number;
  hospitals: CompiledHospital[];
  units: CompiledUnit[];
  network: Network;
  /** By cell: patients plus buffer, before any transfer that is the solver's to choose. */
  load: Float64Array;
  /** By cell: the beds with every unit usable that can be. */
  mostBeds: Float64Array;
  /** By cell: each patient of load above this costs `unevenLoadCost`. */
  fairLoad: Float64Array;
  unevenLoadCost: number;
  /** The part of the objective that no decision changes. */
  fixedCost: number;
}

export interface CompiledHospital {
  units: number[];
  stay: Float64Array;
  /** By day: each usable bed above this costs `displacementCost`. */
  freeBeds: Float64Array;
  displacementCost: number;
}

export const SHUT = 0;
export const OPEN = 1;
export const FREE = 2;

/** Its arrays have one value a day. */
export interface CompiledUnit {
  hospital: number;
  isSurge: boolean;
  openAtStart: boolean;
  setupDays: number;
  teardownDays: number;
  /** Minimum up and down times, which bind a shutting on any day whose rule is not SHUT. 1 or less is no rule. */
  minOpenDays: number;
  minShutDays: number;
  beds: Float64Array;
  /** SHUT or OPEN where the rules leave no choice, else FREE. */
  rule: Uint8Array;
  usableCost: Float64Array;
  reservedCost: Float64Array;
  conversionCost: Float64Array;
  /** On a day when both are FREE, this unit is usable only if those that it `needs` are. */
  needs: number[];
  neededBy: number[];
}

/** A route is at `from * hospitals + to`, and a route-day at `route * days + day`. */
export interface Network {
  budget: number;
  /** By cell: the most patients that it may send, and 1 where it may receive. */
  sendLimit: Int32Array;
  receives: Uint8Array;
  routeCost: Float64Array;
  /** By route: patients a day, 0 where the route is not allowed. */
  routeLimit: Int32Array;
  /** By route-day: patients fixed by the planner. They are already in the load and the limits. */
  fixed: Map<number, number>;
  /** By route-day: patients in the adopted plan. Before `adoptedDays`, each one more or fewer costs `changeCost`. */
  adopted: Map<number, number>;
  adoptedDays: number;
  changeCost: number;
}

export const NO_LIMIT = 2 ** 30;

export interface Solution {
  /** At `unit * days + day`. */
  usable: Uint8Array;
  /** Patients by route-day. */
  transfers: Map<number, number>;
}

export function routeDayOf({ hospitals, days }: Instance, from: number, to: number, day: number): number {
  return (from * hospitals.length + to) * days + day;
}

export function splitRouteDay(
  { hospitals, days }: Instance,
  routeDay: number,
): { from: number; to: number; day: number } {
  const route = Math.floor(routeDay / days);
  return { from: Math.floor(route / hospitals.length), to: route % hospitals.length, day: routeDay % days };
}

/** The most patients that the solver may put on a route on a day. */
export function routeRoom(instance: Instance, from: number, to: number, day: number): number {
  const { network, hospitals, days } = instance;
  if (!network.receives[to * days + day]) return 0;
  if (network.fixed.size > 0 && network.fixed.has(routeDayOf(instance, from, to, day))) return 0;
  return Math.min(network.routeLimit[from * hospitals.length + to]!, network.sendLimit[from * days + day]!);
}
