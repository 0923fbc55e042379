import type { ListedStay, StayTable } from "@surgeplan/domain";
import { LONGEST_STAY } from "./read-stay-tables.ts";

/** The Kaplan–Meier estimate: a stay that is still open counts for as long as it has lasted. */
function sharesInBed(stays: ListedStay[]): number[] {
  const byLength = Map.groupBy(stays, ({ days }) => days);
  const shares: number[] = [];
  let share = 1;
  let atRisk = stays.length;
  for (let day = 0; day <= LONGEST_STAY && atRisk > 0; day++) {
    const ending = byLength.get(day) ?? [];
    share *= 1 - ending.filter(({ open }) => !open).length / atRisk;
    atRisk -= ending.length;
    if (share > 0) shares.push(Number(share.toPrecision(4)));
  }
  return shares;
}

/** For each hospital that keeps anyone overnight, the share of its patients still in a bed after 0, 1, 2… days. */
export function tabulateStays(stays: readonly ListedStay[]): StayTable[] {
  return [...Map.groupBy(stays, ({ hospital }) => hospital)]
    .map(([hospital, own]) => ({ hospital, stay: sharesInBed(own) }))
    .filter(({ stay }) => stay.length > 0);
}
