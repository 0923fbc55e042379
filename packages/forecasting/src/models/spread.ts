import { type ForecastTarget, QUANTILE_LEVELS } from "@surgeplan/domain";
import { probit } from "simple-statistics";
import { at, isKnown, type Series } from "../math/series.ts";
import { BANDS } from "../tuning.ts";
import type { HospitalSituation, Situation } from "./situation.ts";

/**
 * How wrong a forecast of m patients is likely to be: its variance is `noise · m + (drift · m)²`. The first part is
 * the chance in who turns up; the second is not knowing where the surge is going.
 */
export interface Spread {
  noise: number;
  drift: number;
}

/** Anscombe's offset, which makes the square root of a small count nearly normal. */
const OFFSET = 3 / 8;

/** The scale on which errors are about standard normal: a square root for small counts, a logarithm for large. */
export function standardised(patients: number, { noise, drift }: Spread): number {
  return (2 / drift) * Math.asinh(drift * Math.sqrt(Math.max(0, patients + OFFSET) / noise));
}

export function patientsAt(score: number, { noise, drift }: Spread): number {
  return Math.max(0, noise * (Math.sinh((Math.max(0, score) * drift) / 2) / drift) ** 2 - OFFSET);
}

/** Variance over mean from day to day, by second differences, which a trend does not disturb. Leans on `usual`. */
function roughness(series: Series, weekday: (age: number) => number, usual: number): number {
  const root = (age: number): number => Math.sqrt(at(series, series.length + age) / weekday(age) + OFFSET);
  let [sum, days] = [7 * Math.sqrt(usual), 7];
  for (let age = -1; age > -Math.min(BANDS.noiseDays, series.length - 1); age--) {
    const bend = Math.abs(root(age) - 2 * root(age - 1) + root(age - 2));
    if (!isKnown(bend)) continue;
    // A mean absolute value, turned into a standard deviation, is less shaken by one bad day.
    sum += bend * Math.sqrt((Math.PI / 2) * (4 / 6));
    days++;
  }
  return (sum / days) ** 2;
}

/** The variance of a day's count over its mean, where 1 is pure chance. */
function dispersion({ reported, stay }: HospitalSituation, { system }: Situation, target: ForecastTarget): number {
  const { values, weekday } = system[target];
  // A census that changes only by chance arrivals and departures has this roughness.
  const byChance = target === "admissions" ? 1 : 2 / 3 / Math.max(1, stay.meanDays);
  return Math.max(0.7, roughness(reported[target], (age) => weekday(values.length + age), byChance) / byChance);
}

export function spreadOf(
  hospital: HospitalSituation,
  situation: Situation,
  target: ForecastTarget,
): (ahead: number) => Spread {
  const band = BANDS[target];
  const noise = band.noise * Math.sqrt(dispersion(hospital, situation, target));
  const widening = Math.exp(band.widerWithGrowth * situation.system.growth);
  const series = hospital.reported[target];
  const unreported = series.length - 1 - series.findLastIndex(isKnown);
  return (ahead) => {
    const days = ahead + 1 + unreported;
    // Tomorrow's census is mostly today's patients; its noise builds up as they are replaced.
    const replaced = target === "census" ? 1 - Math.exp((-2 * days) / hospital.stay.meanDays) : 1;
    const driftingDays = days ** 2 / (days + band.delayDays) / (1 + days / BANDS.saturationDays);
    return { noise: noise * replaced, drift: widening * (band.drift + band.driftPerDay * driftingDays) };
  };
}

const NORMAL_SCORES = QUANTILE_LEVELS.map((level) => probit(level));

/** The 23 quantiles, with heavier tails than a normal's. */
export function bandAroundMedian(median: number, spread: Spread, target: ForecastTarget): number[] {
  const { tail } = BANDS[target];
  const centre = standardised(median, spread);
  return NORMAL_SCORES.map((z) => patientsAt(centre + z * (1 + tail * z * z), spread));
}

/** A count's median lies a quarter of a patient below its mean; a mean of 0 is put at the very foot of the scale. */
export function bandAround(expected: number, spread: Spread, target: ForecastTarget): number[] {
  const shortfall = 0.25 + (OFFSET - 0.25) * Math.exp(-2 * expected);
  return bandAroundMedian(expected - shortfall * Math.min(spread.noise, 1), spread, target);
}
