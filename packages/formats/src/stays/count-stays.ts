import { type DailyCount, dateOfDayNumber, type ListedStay } from "@surgeplan/domain";
import { byText } from "../cells/words.ts";

/** In day numbers. `discharged` is `null` while the patient is still in a bed. */
export interface Stay {
  admitted: number;
  discharged: number | null;
}

export interface Span {
  first: number;
  last: number;
}

function tally(days: number[], { first, last }: Span): Int32Array {
  const tallies = new Int32Array(last - first + 1);
  for (const day of days) if (day <= last) tallies[day - first] = (tallies[day - first] ?? 0) + 1;
  return tallies;
}

function inOrder(byHospital: Map<string, Stay[]>): [string, Stay[]][] {
  return [...byHospital].sort(([a], [b]) => byText(a, b));
}

/** The census is taken at the end of each day: admitted on Monday and discharged on Thursday is three bed-days. */
export function dailyCounts(byHospital: Map<string, Stay[]>, span: Span): DailyCount[] {
  const dates = Array.from({ length: span.last - span.first + 1 }, (_, day) => dateOfDayNumber(span.first + day));
  return inOrder(byHospital).flatMap(([hospital, stays]) => {
    const arrivals = tally(
      stays.map(({ admitted }) => admitted),
      span,
    );
    const departures = tally(
      stays.flatMap(({ discharged }) => discharged ?? []),
      span,
    );
    let census = 0;
    return dates.map((date, day) => {
      const admissions = arrivals[day] ?? 0;
      census += admissions - (departures[day] ?? 0);
      return { date, hospital, admissions, census };
    });
  });
}

/** Sorted by length, so that neither the dates nor the order of the rows leads back to a patient. */
export function stayLengths(byHospital: Map<string, Stay[]>, { last }: Span): ListedStay[] {
  return inOrder(byHospital).flatMap(([hospital, stays]) =>
    stays
      .filter(({ admitted }) => admitted <= last)
      .map(({ admitted, discharged }) => {
        const open = discharged === null || discharged > last;
        return { hospital, days: (open ? last : discharged) - admitted, open };
      })
      .sort((a, b) => a.days - b.days || Number(a.open) - Number(b.open)),
  );
}
