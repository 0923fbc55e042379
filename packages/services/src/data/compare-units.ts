import { isDeepStrictEqual } from "node:util";
import type { ListedUnit } from "@surgeplan/domain";

export interface UnitChange {
  hospital: string;
  unit: string;
  /** `null` for a new unit. */
  before: ListedUnit | null;
  /** `null` for one that is removed. */
  after: ListedUnit | null;
}

export function unitKey({ hospital, unit }: Pick<ListedUnit, "hospital" | "unit">): string {
  return JSON.stringify([hospital, unit]);
}

/** Removals first, since they are the ones to notice. */
export function compareUnits(stored: ListedUnit[], incoming: ListedUnit[]): UnitChange[] {
  const old = new Map(stored.map((unit) => [unitKey(unit), unit]));
  const kept = new Set(incoming.map(unitKey));
  const removed = stored
    .filter((unit) => !kept.has(unitKey(unit)))
    .map((before) => ({ hospital: before.hospital, unit: before.unit, before, after: null }));
  const changed = incoming.flatMap((after) => {
    const before = old.get(unitKey(after)) ?? null;
    return isDeepStrictEqual(before, after) ? [] : { hospital: after.hospital, unit: after.unit, before, after };
  });
  return [...removed, ...changed];
}
