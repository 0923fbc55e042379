import { median } from "simple-statistics";
import type { HospitalHistory } from "../history/history.ts";
import { at, interpolated, isKnown, meanOver, type Series } from "../math/series.ts";
import { REPORTS } from "../tuning.ts";
import { type Mended, type Repair, repairing, runsOf } from "./fault.ts";

const ASSUMED =
  "admissions never fall, so they are taken to be a running total (cumulative), and its daily rises are used.";

/** Daily admissions wobble even in a surge, and seldom outnumber the patients in beds. */
function isRunningTotal(rises: Series, reached: number, inBeds: number): boolean {
  const { fewestRises, fewestRisesAlone, daysReached } = REPORTS.runningTotal;
  const rising = rises.filter((rise) => rise > 0);
  if (rising.length < fewestRises || reached < daysReached * median(rising)) return false;
  if (reached > inBeds && inBeds > 0) return true;
  // The rises of a total are counts themselves, and so go up and down; those of a smooth curve do not.
  const wobbles = rises.filter((rise, day) => rise < at(rises, day - 1) - 1).length;
  return rising.length >= fewestRisesAlone && wobbles >= rises.length / 8;
}

function repairsOf({ admissions, census }: HospitalHistory): Repair[] {
  const first = admissions.findIndex(isKnown);
  const totals = interpolated(admissions);
  const riseOn = (day: number): number => at(totals, day) - at(totals, day - 1);
  const repairs: Repair[] = [];
  const runs = runsOf(admissions.findLastIndex(isKnown) + 1, (day) => day > first && riseOn(day) >= 0);
  for (const { from, to } of runs) {
    const follows = repairs.at(-1)?.to === from - 2;
    if (!follows && to - from + 1 < REPORTS.runningTotal.fewestRises) continue;
    const rises = totals.slice(from, to + 1).map((_, i) => riseOn(from + i));
    // A total that was reset, at a month's end say, goes on being one, as long as it climbs like one.
    const afterReset = follows && at(totals, to) >= (at(totals, from - 1) * rises.length) / 1.5;
    // The line that bridges a gap rises too, and is no evidence.
    const seen = rises.filter((_, i) => isKnown(at(admissions, from + i)));
    if (!afterReset && !isRunningTotal(seen, at(totals, to), meanOver(census, to - 2, to))) continue;
    // The day on which a feed switches to totals brings the whole past with it.
    const most = REPORTS.runningTotal.mostRise * (median(rises) + 2);
    const valueOn = (day: number): number => {
      const daily = day < from ? at(totals, day) : riseOn(day);
      return daily > most ? Number.NaN : daily;
    };
    repairs.push({ target: "admissions", from: from - 1, to, valueOn, assumed: ASSUMED });
  }
  return repairs;
}

export function mendRunningTotals(hospitals: readonly HospitalHistory[]): Mended {
  return repairing("running-total", hospitals, repairsOf);
}
