import type { HospitalHistory } from "../history/history.ts";
import { at, meanOver, total } from "../math/series.ts";
import { REPORTS } from "../tuning.ts";
import { GAP, lengthOf, type Mended, repairing, runsOf, type Span } from "./fault.ts";

const ASSUMED = 'admissions are 0 while new patients fill the beds, so 0 is taken to mean "not reported".';

/** With nobody admitted, a census can only fall. */
function keepsRising({ census }: HospitalHistory, { from, to }: Span): boolean {
  const { fewestRises, fewestPatients } = REPORTS.falseZeros;
  if (to - from < fewestRises) return false;
  const changes = census.slice(from + 1, to + 1).map((patients, i) => patients - at(census, from + i));
  const rises = changes.filter((change) => change > 0);
  const falls = -total(changes.filter((change) => change < 0));
  return rises.length >= fewestRises && total(rises) >= Math.max(fewestPatients, falls / 3);
}

/** A busy hospital that admits nobody empties at a known pace. */
function failsToEmpty({ admissions, census }: HospitalHistory, span: Span): boolean {
  // The same days of last week spare a hospital that shuts at weekends.
  const weekBefore = meanOver(admissions, span.from - 7, Math.min(span.to - 7, span.from - 1));
  const daily = Math.min(weekBefore, meanOver(admissions, span.from - 7, span.from - 1));
  const missing = daily * lengthOf(span);
  const before = at(census, span.from - 1);
  const expectedFall = before * (1 - Math.exp(-missing / before));
  return missing >= REPORTS.falseZeros.fewestMissing && before - at(census, span.to) < 0.4 * expectedFall;
}

export function mendFalseZeros(hospitals: readonly HospitalHistory[]): Mended {
  return repairing("false-zeros", hospitals, (hospital) =>
    runsOf(hospital.admissions.length, (day) => hospital.admissions[day] === 0)
      .filter((span) => keepsRising(hospital, span) || failsToEmpty(hospital, span))
      .map((span) => ({ ...span, target: "admissions", valueOn: GAP, assumed: ASSUMED })),
  );
}
