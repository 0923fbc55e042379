import type { ForecastSeries } from "@surgeplan/domain";
import { carryoverAt, censusFrom, type HospitalHistory, modelledAdmissions } from "@surgeplan/forecasting";
import { at, meanOver, quantileFunction, type Series, times, total } from "@surgeplan/forecasting/math";

/** One hospital's census on each day from today, before any transfer that is still to be made. */
export interface Demand {
  middle: number[];
  /** Standard errors, above and below the middle. */
  above: number[];
  below: number[];
  /** Patients expected to arrive on a day, and on a busy one. */
  arrivals: number;
  mostArrivals: number;
  stay: Series;
}

/** Beds are set by the forecast's tail, so that is where its spread is read: at the 80th, 90th and 95th percentiles. */
const TAIL_SCORES = [0.842, 1.282, 1.645];
/** Even an empty ward can have a patient tomorrow. */
const LEAST_ERROR = 0.4;
const ARRIVAL_DAYS = 3;

type Quantile = (score: number) => number;

function quantilesOf({ levels, values }: ForecastSeries, days: number): Quantile[] {
  return values.slice(0, days).map((day) => quantileFunction(levels, day));
}

/** With admissions alone. Errors of different days partly cancel, and stays add chance of their own. */
function censusFromAdmissions(admissions: Quantile[], history: HospitalHistory, stay: Series): Quantile[] {
  const known = modelledAdmissions(history, stay);
  const inBeds = carryoverAt(known.length, admissions.length, known, history.census, stay);
  const path = (score: number): number[] =>
    censusFrom(
      admissions.map((quantile) => quantile(score)),
      stay,
    ).map((patients, day) => patients + at(inBeds, day));
  const high = path(1);
  return path(0).map((middle, day) => {
    const error = Math.hypot((at(high, day) - middle) / 2, Math.sqrt(middle));
    return (score) => Math.max(0, middle + score * error);
  });
}

function errorsOf(census: Quantile[], side: 1 | -1): number[] {
  return census.map((quantile) => {
    const middle = quantile(0);
    const distance = total(TAIL_SCORES.map((score) => Math.abs(quantile(side * score) - middle)));
    return Math.max(LEAST_ERROR, distance / total(TAIL_SCORES));
  });
}

interface Evidence {
  series: readonly ForecastSeries[];
  history: HospitalHistory;
  stay: Series;
  /** Added to the census of each day, for what the forecast does not know. */
  shift: Series;
}

export function demandOf({ series, history, stay, shift }: Evidence): Demand {
  const days = shift.length;
  const find = (target: ForecastSeries["target"], count: number): Quantile[] | undefined => {
    const found = series.find((one) => one.target === target);
    return found && quantilesOf(found, count);
  };
  const census = find("census", days) ?? censusFromAdmissions(find("admissions", days) ?? [], history, stay);
  const middle = census.map((quantile) => quantile(0));
  const admissions = find("admissions", ARRIVAL_DAYS)?.map((quantile) => (quantile(-1) + quantile(1)) / 2);
  const growth = (at(middle, ARRIVAL_DAYS) - at(middle, 0)) / ARRIVAL_DAYS;
  const arrivals = admissions ? meanOver(admissions, 0, days) : Math.max(0, at(middle, 0) / total(stay) + growth);
  return {
    middle: times(days, (day) => Math.max(0, at(middle, day) + at(shift, day))),
    above: errorsOf(census, 1),
    below: errorsOf(census, -1),
    arrivals,
    mostArrivals: Math.ceil(arrivals + 2 * Math.sqrt(arrivals + 1)),
    stay,
  };
}

export function noDemand(days: number): Demand {
  const errors = times(days, () => LEAST_ERROR);
  return { middle: times(days, () => 0), above: errors, below: errors, arrivals: 0, mostArrivals: 0, stay: [1] };
}
