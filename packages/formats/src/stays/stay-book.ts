import { nameIn } from "../cells/words.ts";
import type { ReadOptions } from "../options.ts";
import type { Minute } from "./wall-clock.ts";

/** One patient's time in one ward. `to` is `null` while they are still there. */
export interface Placement {
  hospital: string;
  ward: string;
  from: Minute;
  to: Minute | null;
}

/** One admission to one hospital, or to one of its patient groups. */
export interface Stay {
  /** Minus infinity if it was before the records begin, and they do not say when. */
  admitted: Minute;
  discharged: Minute | null;
  /** Times between the two at which the patient was not an inpatient. */
  breaks?: { from: Minute; to: Minute }[];
}

export type StaysByHospital = Map<string, Stay[]>;

function wardKey(ward: string): string {
  return nameIn(ward).toLowerCase();
}

function wardPattern(wards: string[]): RegExp {
  const patterns = wards.map((ward) => wardKey(ward).split("*").map(RegExp.escape).join(".*"));
  return new RegExp(`^(${patterns.join("|")})$`);
}

/** Collects stays, for each hospital as a whole and for each patient group. */
export class StayBook {
  readonly everyone: StaysByHospital = new Map();
  readonly groups = new Map<string, StaysByHospital>();
  /** The time of the last admission, move or discharge. */
  latest = Number.NEGATIVE_INFINITY;
  readonly #patterns: { stays: StaysByHospital; pattern: RegExp }[];
  readonly #groupOfWard = new Map<string, StaysByHospital | undefined>();

  constructor({ wards = [] }: ReadOptions) {
    this.#patterns = wards.map(({ group, wards: own }) => {
      const stays = this.groups.get(group) ?? new Map();
      this.groups.set(group, stays);
      return { stays, pattern: wardPattern(own) };
    });
  }

  /** One stay's placements, in order of time. A move to another hospital or group is an admission there. */
  add(placements: Placement[]): void {
    for (const { from, to } of placements) this.latest = Math.max(this.latest, to ?? from);
    enter(placements, () => this.everyone);
    if (this.#patterns.length > 0) enter(placements, ({ ward }) => this.#groupOf(ward));
  }

  wardsInNoGroup(): string[] {
    return [...this.#groupOfWard].flatMap(([ward, group]) => (group ? [] : ward));
  }

  #groupOf(ward: string): StaysByHospital | undefined {
    if (!this.#groupOfWard.has(ward)) {
      this.#groupOfWard.set(ward, this.#patterns.find(({ pattern }) => pattern.test(wardKey(ward)))?.stays);
    }
    return this.#groupOfWard.get(ward);
  }
}

function enter(placements: Placement[], listFor: (placement: Placement) => StaysByHospital | undefined): void {
  let current: { stay: Stay; own: Stay[] } | undefined;
  for (const placement of placements) {
    const { hospital, from, to } = placement;
    const byHospital = listFor(placement);
    const own = byHospital?.get(hospital) ?? [];
    byHospital?.set(hospital, own);
    if (current?.own !== own) {
      current = { stay: { admitted: from, discharged: to }, own };
      own.push(current.stay);
      continue;
    }
    const { stay } = current;
    if (stay.discharged !== null && stay.discharged < from) {
      stay.breaks = [...(stay.breaks ?? []), { from: stay.discharged, to: from }];
    }
    stay.discharged = to;
  }
}
