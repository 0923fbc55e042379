import type { HospitalHistory } from "../history/history.ts";
import { at, isKnown, meanOver, total } from "../math/series.ts";
import { REPORTS } from "../tuning.ts";
import { lengthOf, type Mended, type Repair, repairing, runsOf, type Span } from "./fault.ts";

const ASSUMED =
  "days without admissions are followed by about all of theirs at once, so these are spread evenly over those days.";

/** Days without admissions, and the report that ends them. */
interface Gap extends Span {
  reported: number;
  /** The mean of the ordinary days around. */
  usual: number;
}

/** Whether the reports that end these gaps, all of one length, look like the whole gap's patients and not one day's. */
function areLumps(gaps: readonly Gap[]): boolean {
  const reported = total(gaps.map((gap) => gap.reported));
  const oneDay = total(gaps.map(({ usual }) => usual));
  const allDays = total(gaps.map((gap) => gap.usual * (lengthOf(gap) + 1)));
  const distance = (expected: number): number => 2 * Math.abs(Math.sqrt(reported) - Math.sqrt(expected));
  const nearer = distance(allDays) < distance(oneDay) && reported < 2 * allDays;
  return nearer && distance(oneDay) >= REPORTS.catchUp.standardErrors;
}

function repairsOf({ admissions, census }: HospitalHistory): Repair[] {
  const runs = runsOf(admissions.length, (day) => !(at(admissions, day) > 0));
  const ordinary = [...admissions];
  for (const { from, to } of runs) ordinary.fill(Number.NaN, from, to + 2);
  const gaps = runs.flatMap(({ from, to }): Gap[] => {
    const reported = at(admissions, to + 1);
    const usual = meanOver(ordinary, from - 7, to + 8);
    // Patients who really came all at once would show as a leap in the census.
    const came = at(census, to + 1) - at(census, to) > (reported - usual) / 2;
    const byChance = at(admissions, from) === 0 && usual < REPORTS.catchUp.fewestForFalseZero;
    const possible = isKnown(reported + usual) && to - from < REPORTS.catchUp.longestDays && !byChance;
    return possible && !came ? [{ from, to, reported, usual }] : [];
  });
  // A habit, such as reporting each weekend on Monday, shows in its weeks together even where each is too small to tell.
  const habits = Map.groupBy(gaps, (gap) => `${gap.from % 7} ${lengthOf(gap)}`);
  const lumps = [...habits.values()].flatMap((alike) =>
    alike.length >= 3 && areLumps(alike) ? alike : alike.filter((gap) => areLumps([gap])),
  );
  return lumps.map((gap) => {
    const daily = gap.reported / (lengthOf(gap) + 1);
    return { target: "admissions", from: gap.from, to: gap.to + 1, valueOn: () => daily, assumed: ASSUMED };
  });
}

export function mendCatchUps(hospitals: readonly HospitalHistory[]): Mended {
  return repairing("catch-up", hospitals, repairsOf);
}
