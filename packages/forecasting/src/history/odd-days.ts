import { at, isKnown, type Series, total } from "../math/series.ts";
import type { History, HospitalHistory } from "./history.ts";

/** A census this high does not fall to nothing overnight. */
const NEVER_EMPTIES_FROM = 10;
const LONGEST_RUN_OF_FALSE_ZEROS = 7;

/** How far a census can plausibly move in a day. */
function dailySwing(census: number): number {
  return 0.15 * census + 3 * Math.sqrt(census + 1);
}

function isSpike(before: number, value: number, after: number): boolean {
  const swing = dailySwing(Math.min(before, after));
  return value > Math.max(before, after) + swing || value < Math.min(before, after) - swing;
}

/** The latest day has no later one to be judged by, so it has to be further out, and not explained by admissions. */
function isLeap(before: number, value: number, admitted: number): boolean {
  return value < before - 2 * dailySwing(before) || value > before + admitted + 2 * dailySwing(before);
}

/** How many days a hospital wrote 0 before it began to report: its first patients appear in numbers, unadmitted. */
function zerosBeforeReporting(admissions: Series, census: Series): number {
  const first = census.findIndex((patients) => patients > 0);
  const admitted = total(admissions.slice(Math.max(0, first - 2), first + 1));
  return at(census, first) >= NEVER_EMPTIES_FROM + admitted ? first : 0;
}

/** The census with false zeros and one-day spikes turned into gaps. */
export function withoutOddCensus({ admissions, census }: HospitalHistory): number[] {
  const kept = [...census].fill(Number.NaN, 0, zerosBeforeReporting(admissions, census));
  let previous = Number.NaN;
  let dropped = 0;
  census.forEach((value, day) => {
    if (!isKnown(at(kept, day))) return;
    const falseZero = value === 0 && previous >= NEVER_EMPTIES_FROM && dropped < LONGEST_RUN_OF_FALSE_ZEROS;
    const before = at(kept, day - 1);
    const odd =
      day === census.length - 1
        ? isLeap(before, value, at(admissions, day) || 0)
        : isSpike(before, value, at(census, day + 1));
    if (falseZero || odd) {
      kept[day] = Number.NaN;
      dropped++;
    } else {
      previous = value;
      dropped = 0;
    }
  });
  return kept;
}

export function withoutOddDays(history: History): History {
  const hospitals = history.hospitals.map((hospital) => ({ ...hospital, census: withoutOddCensus(hospital) }));
  return { ...history, hospitals };
}
