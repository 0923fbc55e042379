import type { ForecastTarget } from "@surgeplan/domain";
import type { HospitalHistory } from "../history/history.ts";
import { at, isKnown, type Series } from "../math/series.ts";

export type FaultKind =
  "merger" | "running-total" | "repeated" | "catch-up" | "suppressed" | "false-zeros" | "late" | "odd-census";

/** Days of a history, both included. */
export interface Span {
  from: number;
  to: number;
}

/** Something wrong with one hospital's reports. */
export interface Fault extends Span {
  kind: FaultKind;
  hospital: string;
  /** In a merger, the hospital that took its patients. */
  host?: string;
  /** What was seen and what is assumed, as a sentence that follows the hospital and the days. */
  assumed: string;
}

export interface Mended {
  hospitals: HospitalHistory[];
  faults: Fault[];
}

/** Finds one kind of fault, and mends it in a copy. */
export type Mender = (hospitals: readonly HospitalHistory[]) => Mended;

/** New values for a run of days. NaN turns a day into a gap. */
export interface Repair extends Span {
  target: ForecastTarget;
  valueOn: (day: number) => number;
  assumed: string;
}

export const GAP = (): number => Number.NaN;

/** Makes each hospital's repairs in a copy of it, and records each as a fault. */
export function repairing(
  kind: FaultKind,
  hospitals: readonly HospitalHistory[],
  repairsOf: (hospital: HospitalHistory) => Repair[],
): Mended {
  const faults: Fault[] = [];
  const mended = hospitals.map((hospital) => {
    const repairs = repairsOf(hospital);
    if (repairs.length === 0) return hospital;
    const copy = { id: hospital.id, admissions: [...hospital.admissions], census: [...hospital.census] };
    for (const { target, from, to, valueOn, assumed } of repairs) {
      for (let day = from; day <= to; day++) copy[target][day] = valueOn(day);
      faults.push({ kind, hospital: hospital.id, from, to, assumed });
    }
    return copy;
  });
  return { hospitals: mended, faults };
}

/** The longest runs of days that pass the test. */
export function runsOf(days: number, passes: (day: number) => boolean): Span[] {
  const runs: Span[] = [];
  for (let day = 0; day < days; day++) {
    if (!passes(day)) continue;
    const last = runs.at(-1);
    if (last?.to === day - 1) last.to = day;
    else runs.push({ from: day, to: day });
  }
  return runs;
}

export function lengthOf({ from, to }: Span): number {
  return to - from + 1;
}

/** The mean size of a series' change from one day to the next, over the four weeks before `day`; NaN if unknown. */
export function usualChange(series: Series, day: number): number {
  let sum = 0;
  let changes = 0;
  for (let earlier = Math.max(1, day - 28); earlier < day; earlier++) {
    const change = Math.abs(at(series, earlier) - at(series, earlier - 1));
    if (!isKnown(change)) continue;
    sum += change;
    changes++;
  }
  return changes >= 5 ? sum / changes : Number.NaN;
}
