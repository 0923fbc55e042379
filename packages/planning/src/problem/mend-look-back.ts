import { daysBetween, type IsoDate } from "@surgeplan/domain";
import { type History, mendHistory, named, withoutOddDays } from "@surgeplan/forecasting";
import type { AsReported } from "@surgeplan/forecasting/schemas";

/** A fault this long before a plan still shapes the patients who are in beds as it starts. */
const DAYS_BEFORE = 28;

/** The history with its faulty reports mended, and warnings of those that bear on the plan's days. */
export function mendLookBack(
  reported: History,
  { start, days }: { start: IsoDate; days: number },
  asReported: AsReported = [],
): { history: History; warnings: string[] } {
  const first = daysBetween(reported.start, start);
  const { history, faults, warnings } = mendHistory(reported, asReported);
  // Mending a merger moves one hospital's past to the other, which is wrong for days on which they were still two.
  const stillApart = faults
    .filter(({ kind, from }) => kind === "merger" && from > first)
    .flatMap(({ hospital, host }) => [hospital, host]);
  const unmerged = withoutOddDays(reported).hospitals.filter(({ id }) => stillApart.includes(id));
  const hospitals = history.hospitals.map((hospital) => unmerged.find(({ id }) => id === hospital.id) ?? hospital);

  const bearing = faults.filter(
    ({ hospital, from, to }) => from < first + days && to >= first - DAYS_BEFORE && !stillApart.includes(hospital),
  );
  const bears = (warning: string): boolean =>
    bearing.some(({ hospital, assumed }) => warning.includes(named([hospital])) && warning.endsWith(assumed));
  return { history: { ...history, hospitals }, warnings: warnings.filter(bears) };
}
