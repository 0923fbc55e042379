import type { ForecastTarget } from "@surgeplan/domain";
import type { AdjustedHospital } from "../combined/adjusted.ts";
import { at, meanOver, type Series } from "../math/series.ts";
import { exponentiallyWeightedSum } from "../models/trend.ts";
import { LEARNED } from "../tuning.ts";

/** The mean absolute value of a standard normal variable. */
const MEAN_ABSOLUTE = Math.sqrt(2 / Math.PI);

/**
 * The network reads and writes changes in a series' logarithm, in units of that series' own volatility. So a general
 * hospital that moves by 2% a day and an intensive care unit that moves by 20% teach it the same lessons.
 */
export interface Scale {
  /** The logarithm that changes are measured from. */
  anchor: number;
  volatility: number;
  /** What the volatility would be from chance alone. */
  byChance: number;
  /** The size of a change of 1, this many days ahead. */
  unitAt: (daysAhead: number) => number;
}

export function toLog(patients: number, target: ForecastTarget): number {
  return Math.log(patients + LEARNED.cushion[target]);
}

export function fromLog(logarithm: number, target: ForecastTarget): number {
  return Math.max(0, Math.exp(logarithm) - LEARNED.cushion[target]);
}

/** The mean size of a series' recent changes over `lag` days, leaning on `prior`. */
export function volatilityOf(logs: Series, lag: number, prior: number): number {
  const { memory, priorDays } = LEARNED.volatility;
  const days = logs.length - lag;
  const changes = exponentiallyWeightedSum(days, memory, (day) => Math.abs(at(logs, day + lag) - at(logs, day)));
  return (changes + priorDays * prior) / (exponentiallyWeightedSum(days, memory, () => 1) + priorDays);
}

export function scaleOf({ own, hospital }: AdjustedHospital, target: ForecastTarget): Scale {
  const series = own[target];
  const last = series.length - 1;
  const week = meanOver(series, last - 6, last);
  const movingDaily = target === "census" ? week / Math.max(1, hospital.stay.meanDays) : week;
  const byChance = (MEAN_ABSOLUTE * Math.sqrt(2 * movingDaily + 0.2)) / (week + LEARNED.cushion[target]);
  const logs = series.map((patients) => toLog(patients, target));
  const volatility = volatilityOf(logs, 1, byChance);
  if (target === "census") {
    const unitAt = (daysAhead: number): number => volatility * daysAhead ** LEARNED.censusSpreadPower;
    return { anchor: at(logs, last), volatility, byChance, unitAt };
  }
  const unitAt = (daysAhead: number): number => volatility * Math.sqrt(0.5 + daysAhead / 10);
  return { anchor: toLog(week, target), volatility, byChance, unitAt };
}
