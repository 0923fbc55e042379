import { slidingDots } from "../math/kernels.ts";
import { minimize } from "../math/minimize.ts";
import { isKnown, type Series, total } from "../math/series.ts";
import { pointOf, type StayFamily, type StayShape, shapeAt, stayCurve, USUAL_STAY } from "./curve.ts";

/** Stays change from wave to wave, so only the latest days are fitted. */
const FITTED_DAYS = 180;
export const LAGS = [0, 1, -1, 2, -2];
/** A lag has to cut the misfit by this share for each day, or it is noise. */
const LAG_PENALTY = 0.05;
/** Likewise for an unusual spread, which a census shows only faintly. */
const SPREAD_PENALTY = 0.3;

/** Admissions without gaps; the census may have them. */
export interface Ward {
  admissions: Series;
  census: Series;
}

export interface CensusFit {
  shape: StayShape;
  /** Days from an admission's date until it shows in the census; below 0 when admissions are reported late. */
  lagDays: number;
  misfit: number;
}

export function firstFittedDay({ census }: Ward): number {
  return Math.max(0, census.length - FITTED_DAYS);
}

/**
 * The census that the admissions explain from day `from` to day `to`. The ward is taken as steady before its history,
 * and its census as held after it.
 */
export function explainedCensus({ admissions, census }: Ward, stay: Series, from: number, to: number): Float64Array {
  const last = admissions.length - 1;
  const first = Math.min(from, last);
  const earliest = first + 1 - stay.length;
  const admitted = new Float64Array(last + 1 - earliest).fill((census.find(isKnown) ?? 0) / total(stay));
  admitted.set(admissions.slice(Math.max(0, earliest)), Math.max(0, -earliest));
  const inBeds = slidingDots(new Float64Array(stay).reverse(), admitted);
  return new Float64Array(to + 1 - from).map((_, day) => inBeds[Math.min(day, last - first)] ?? 0);
}

/** Square roots even out the noise of counts, and the pseudo-Huber loss keeps a bad week from deciding the fit. */
function misfitOf(observedRoots: Float64Array, explainedRoots: Float64Array, offset: number): number {
  let misfit = 0;
  for (let day = 0; day < observedRoots.length; day++) {
    const error = (observedRoots[day] ?? 0) - (explainedRoots[day + offset] ?? 0);
    if (isKnown(error)) misfit += Math.sqrt(1 + error * error) - 1;
  }
  return misfit;
}

export function fitToCensus(ward: Ward, family: StayFamily, lags: readonly number[], start = USUAL_STAY): CensusFit {
  const from = firstFittedDay(ward);
  const margin = Math.max(...lags.map(Math.abs));
  const observed = new Float64Array(ward.census.slice(from)).map(Math.sqrt);
  const fitAt = (point: number[]): CensusFit => {
    const shape = shapeAt(family, point);
    const explained = explainedCensus(ward, stayCurve(shape), from - margin, ward.census.length - 1 + margin);
    const unusual = SPREAD_PENALTY * Math.log(shape.spread / USUAL_STAY.spread) ** 2;
    const roots = explained.map(Math.sqrt);
    return bestFit(
      lags.map((lagDays) => {
        const misfit = misfitOf(observed, roots, margin - lagDays) * (1 + unusual + LAG_PENALTY * Math.abs(lagDays));
        return { shape, lagDays, misfit };
      }),
    );
  };
  return fitAt(minimize((point) => fitAt(point).misfit, pointOf(start), 0.3, 0.01).point);
}

export function bestFit<Fit extends { misfit: number }>(fits: Fit[]): Fit {
  return fits.reduce((best, fit) => (fit.misfit < best.misfit ? fit : best));
}
