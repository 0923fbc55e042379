import type { ForecastTarget } from "@surgeplan/domain";
import type { HospitalHistory } from "../history/history.ts";
import { at, isKnown, type Series } from "../math/series.ts";
import { TARGETS } from "../models/model.ts";
import { REPORTS } from "../tuning.ts";
import { GAP, lengthOf, type Mended, type Repair, repairing, runsOf, type Span, usualChange } from "./fault.ts";

const ASSUMED =
  "the figures repeat those of the day before, so the feed is taken to have stuck, and they are left out.";

function repeats(series: Series, day: number): boolean {
  return at(series, day) === at(series, day - 1);
}

/** Whether every one of these series that was reported on `day` repeats, and at least one was. */
function allRepeat(all: readonly Series[], day: number): boolean {
  let repeated = false;
  for (const series of all) {
    if (repeats(series, day)) repeated = true;
    else if (isKnown(at(series, day))) return false;
  }
  return repeated;
}

/** The chance that true counts would stand still for so long, from how much they usually move. */
function chanceOf(all: readonly Series[], span: Span): number {
  const daily = all.map((series) => {
    const value = at(series, span.from);
    if (!(value > 0)) return 1;
    // A count that has lately become small moves less than it used to.
    const change = Math.min(usualChange(series, span.from), Math.sqrt(value));
    return 1 / (1 + 2 * change) || 1;
  });
  return daily.reduce((product, chance) => product * chance, 1) ** lengthOf(span);
}

function stuckRuns(all: readonly Series[]): Span[] {
  const runs = runsOf(all[0]?.length ?? 0, (day) => allRepeat(all, day));
  const busy = ({ from }: Span): boolean => all.some((series) => at(series, from) >= REPORTS.repeated.fewestPatients);
  return runs.filter((span) => busy(span) && chanceOf(all, span) < REPORTS.repeated.chance);
}

/** A feed can stick for one series, for one hospital, or for all of them. */
export function mendRepeats(hospitals: readonly HospitalHistory[]): Mended {
  const everywhere = stuckRuns(hospitals.flatMap(({ admissions, census }) => [admissions, census]));
  return repairing("repeated", hospitals, (hospital) => {
    const whole = [...everywhere, ...stuckRuns([hospital.admissions, hospital.census])];
    const repairsOf = (target: ForecastTarget): Repair[] =>
      [...whole, ...stuckRuns([hospital[target]])]
        .filter(({ from }) => isKnown(at(hospital[target], from)))
        .map((span) => ({ ...span, target, valueOn: GAP, assumed: ASSUMED }));
    return TARGETS.flatMap(repairsOf);
  });
}
