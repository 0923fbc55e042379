// Warnings of units that a replay got no use from, because of their setup.
import type { ListedUnit } from "@surgeplan/domain";
import { named } from "@surgeplan/forecasting";
import type { ReplayedWay } from "./schema.ts";

function namesOf(units: readonly ListedUnit[]): string {
  return named(units.map(({ unit }) => unit));
}

export function unreachableUnits(units: readonly ListedUnit[], daysAhead: number): string[] {
  const slow = units.filter(({ open, setupDays }) => !open && setupDays >= daysAhead);
  if (slow.length === 0) return [];
  return [`${namesOf(slow)} can never be opened: the setup outlasts the ${daysAhead} days looked ahead.`];
}

/** Units that fixed plans began and never opened, at hospitals that ran out of beds. */
export function abandonedUnits(units: readonly ListedUnit[], { decisions, hospitals }: ReplayedWay): string[] {
  const ranOut = hospitals.filter(({ census, usableBeds }) =>
    census.some((patients, day) => patients > (usableBeds[day] ?? 0)),
  );
  const abandoned = units.filter(({ hospital, unit }) => {
    const ever = (status: "preparing" | "usable"): boolean =>
      decisions?.[status][hospital]?.[unit]?.includes(1) ?? false;
    return ever("preparing") && !ever("usable") && ranOut.some(({ id }) => id === hospital);
  });
  if (abandoned.length === 0) return [];
  return [
    `The plans began to prepare ${namesOf(abandoned)}, but no setup was seen through, and beds ran out. Each new plan can drop a setup; the morning advice is steadier.`,
  ];
}
