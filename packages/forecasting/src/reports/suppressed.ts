import type { ForecastTarget } from "@surgeplan/domain";
import type { HospitalHistory } from "../history/history.ts";
import { at, isKnown, meanOver, type Series, times, total } from "../math/series.ts";
import { TARGETS } from "../models/model.ts";
import { REPORTS } from "../tuning.ts";
import { type Mended, type Repair, repairing, runsOf } from "./fault.ts";

/** The Poisson chances of 0, 1, 2… up to but not including `limit`. */
function chancesBelow(limit: number, mean: number): number[] {
  let chance = Math.exp(-mean);
  return times(limit, (count) => {
    if (count > 0) chance *= mean / count;
    return chance;
  });
}

/** Each blank's expected count, given that it is from `least` to under `limit`, by expectation-maximisation. */
function imputed(series: Series, least: number, limit: number): number[] {
  let filled = series.map((value) => (isKnown(value) ? value : limit / 2));
  for (let round = 0; round < 3; round++) {
    const current = filled;
    filled = series.map((value, day) => {
      if (isKnown(value)) return value;
      const chances = chancesBelow(limit, meanOver(current, day - 7, day + 7)).fill(0, 0, least);
      return total(chances.map((chance, count) => chance * count)) / total(chances) || limit - 1;
    });
  }
  return filled;
}

/** Publishers hide small counts for privacy. The sign is blanks among counts that crowd against a floor. */
function repairsOf(series: Series, target: ForecastTarget): Repair[] {
  const { limits, fewestBlanks, chance, longestDays } = REPORTS.suppressed;
  const limit = Math.min(...series.filter((value) => value > 0));
  if (!Number.isInteger(limit) || limit < limits.least || limit > limits.most) return [];

  const first = series.findIndex(isKnown);
  const nearFloor = (value: number): boolean => !(value > limit + 3 * Math.sqrt(limit));
  const blanks = runsOf(series.length, (day) => day > first && !isKnown(at(series, day))).filter(
    ({ from, to }) => nearFloor(at(series, from - 1)) && (to < series.length - 1 || to - from < longestDays),
  );
  if (blanks.length < fewestBlanks) return [];
  // Were the blanks missing at random, some of the counts that are shown would be under the floor.
  const noneBelow = series.reduce((product, value, day) => {
    if (!(value > 0)) return product;
    return product * (1 - total(chancesBelow(limit, meanOver(series, day - 7, day + 7)).slice(1)));
  }, 1);
  // A census moves too slowly for that test, so it must also meet the floor beside most of its blanks.
  const atFloor = blanks.filter(({ from }) => at(series, from - 1) <= limit + 2).length > blanks.length / 2;
  if (noneBelow > chance || (target === "census" && !atFloor)) return [];

  const filled = imputed(series, series.includes(0) ? 1 : 0, limit);
  const assumed = `no count of ${target} under ${limit} is ever shown, so blanks are taken to be suppressed small counts, and are estimated.`;
  return blanks.map((span) => ({ ...span, target, valueOn: (day) => at(filled, day), assumed }));
}

/** Some feeds leave a day blank when nobody came. The sign is many days of 1, and never a 0. */
function blankZeros({ admissions, census }: HospitalHistory): Repair[] {
  const ones = admissions.filter((patients) => patients === 1).length;
  if (ones < REPORTS.suppressed.fewestOnes || admissions.includes(0)) return [];
  const quiet = (day: number): boolean =>
    !(meanOver(admissions, day - 3, day + 3) > REPORTS.suppressed.busiestWithZeros);
  const blanks = runsOf(
    admissions.length,
    (day) => !isKnown(at(admissions, day)) && isKnown(at(census, day)) && quiet(day),
  );
  const assumed = "admissions are often 1 and never 0, so blanks on days with a census are taken to be 0.";
  return blanks.map((span) => ({ ...span, target: "admissions", valueOn: () => 0, assumed }));
}

export function mendSuppressed(hospitals: readonly HospitalHistory[]): Mended {
  return repairing("suppressed", hospitals, (hospital) => [
    ...blankZeros(hospital),
    ...TARGETS.flatMap((target) => repairsOf(hospital[target], target)),
  ]);
}
