// The kernel's copy of `src/model/instance.ts`, which says what each field means.

export type Floats = StaticArray<f64>;
export type Ints = StaticArray<i32>;
export type Bytes = StaticArray<u8>;

export const SHUT: u8 = 0;
export const OPEN: u8 = 1;
export const FREE: u8 = 2;

export class Hospital {
  constructor(
    readonly stay: Floats,
    readonly freeBeds: Floats,
    readonly displacementCost: f64,
  ) {}
}

export class Unit {
  constructor(
    readonly hospital: i32,
    readonly isSurge: bool,
    readonly openAtStart: bool,
    readonly setupDays: i32,
    readonly teardownDays: i32,
    readonly minOpenDays: i32,
    readonly minShutDays: i32,
    readonly beds: Floats,
    readonly rule: Bytes,
    readonly usableCost: Floats,
    readonly reservedCost: Floats,
    readonly conversionCost: Floats,
    readonly needs: Ints,
    readonly neededBy: Ints,
  ) {}
}

/** Patients on a few route-days. */
export class Patients {
  private readonly byRouteDay: Map<i32, i32> = new Map<i32, i32>();

  constructor(
    readonly routeDays: Ints,
    readonly counts: Ints,
  ) {
    for (let i = 0; i < routeDays.length; i++) this.byRouteDay.set(routeDays[i], counts[i]);
  }

  has(routeDay: i32): bool {
    return this.routeDays.length > 0 && this.byRouteDay.has(routeDay);
  }

  on(routeDay: i32): i32 {
    return this.has(routeDay) ? this.byRouteDay.get(routeDay) : 0;
  }
}

export class Network {
  constructor(
    readonly budget: i32,
    readonly sendLimit: Ints,
    readonly receives: Bytes,
    readonly routeCost: Floats,
    readonly routeLimit: Ints,
    readonly fixed: Patients,
    readonly adopted: Patients,
    readonly adoptedDays: i32,
    readonly changeCost: f64,
  ) {}
}

export class Instance {
  readonly hospitalCount: i32;

  constructor(
    readonly days: i32,
    readonly maxOccupancy: f64,
    readonly hospitals: StaticArray<Hospital>,
    readonly units: StaticArray<Unit>,
    readonly network: Network,
    readonly load: Floats,
    readonly mostBeds: Floats,
    readonly fairLoad: Floats,
    readonly unevenLoadCost: f64,
  ) {
    this.hospitalCount = hospitals.length;
  }

  routeOf(from: i32, to: i32): i32 {
    return from * this.hospitalCount + to;
  }

  routeDayOf(from: i32, to: i32, day: i32): i32 {
    return this.routeOf(from, to) * this.days + day;
  }

  /** The most patients that may be put on a route on a day. */
  routeRoom(from: i32, to: i32, day: i32): i32 {
    const network = this.network;
    if (!network.receives[to * this.days + day]) return 0;
    if (network.fixed.has(this.routeDayOf(from, to, day))) return 0;
    return min(network.routeLimit[this.routeOf(from, to)], network.sendLimit[from * this.days + day]);
  }

  /** Adds to `load` the beds that patients admitted on `day` go on to fill. */
  addStay(load: Floats, hospital: i32, day: i32, patients: f64): void {
    const stay = this.hospitals[hospital].stay;
    const cell = hospital * this.days + day;
    const length = min(stay.length, this.days - day);
    for (let d = 0; d < length; d++) load[cell + d] += patients * stay[d];
  }
}

export class Solution {
  constructor(
    readonly usable: Bytes,
    /** A route-day for each patient. */
    readonly transfers: i32[],
  ) {}
}

export function copyOf<Value>(values: StaticArray<Value>): StaticArray<Value> {
  return values.slice<StaticArray<Value>>();
}

export function overwrite<Value>(target: StaticArray<Value>, values: StaticArray<Value>): void {
  memory.copy(changetype<usize>(target), changetype<usize>(values), values.length * sizeof<Value>());
}
