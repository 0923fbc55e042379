import { BadInput, daysBetween, type ForecastTarget, type QuantileForecast } from "@surgeplan/domain";
import type { History } from "../history/history.ts";
import { at, isKnown, meanOver, type Series, times, total } from "../math/series.ts";
import { TARGETS } from "../models/model.ts";
import type { Scores, TargetScores } from "./schema.ts";

const SAME_LEVEL = 1e-9;

/** The weighted interval score (Bracher and others, 2021), which is the mean of twice each quantile's pinball loss. */
export function weightedIntervalScore(levels: Series, values: Series, observed: number): number {
  const unpaired = levels.find((level) => !levels.some((other) => Math.abs(level + other - 1) < SAME_LEVEL));
  if (unpaired !== undefined) {
    throw new BadInput(
      `The quantile level ${unpaired} has no partner on the other side of the median, so it makes no interval.`,
    );
  }
  const losses = levels.map((level, q) => (observed - at(values, q)) * (observed < at(values, q) ? level - 1 : level));
  return (2 * total(losses)) / levels.length;
}

/** One day of one forecast, beside what was observed. */
export interface ScoredDay {
  hospital: string;
  target: ForecastTarget;
  daysAhead: number;
  wis: number;
  median: number;
  observed: number;
  /** 1 or 0; NaN without the quantiles. */
  within50: number;
  within90: number;
}

/** Against the history exactly as reported. Days without an observation are left out. */
export function scoreDays({ asOf, series }: QuantileForecast, history: History): ScoredDay[] {
  return series.flatMap(({ hospital, target, levels, dates, values, spanDays }) => {
    const reported = history.hospitals.find(({ id }) => id === hospital)?.[target] ?? [];
    return dates.flatMap((date, i) => {
      const day = daysBetween(history.start, date);
      const sum = times(spanDays, (back) => at(reported, day - back)).reduce((a, b) => a + b);
      const observed = target === "census" ? sum / spanDays : sum;
      if (!isKnown(observed)) return [];
      const quantiles = values[i] ?? [];
      const valueAt = (level: number): number =>
        at(
          quantiles,
          levels.findIndex((l) => Math.abs(l - level) < SAME_LEVEL),
        );
      const within = (tail: number): number =>
        isKnown(valueAt(tail)) ? Number(valueAt(tail) <= observed && observed <= valueAt(1 - tail)) : Number.NaN;
      const wis = weightedIntervalScore(levels, quantiles, observed);
      const daysAhead = daysBetween(asOf, date);
      return [
        {
          hospital,
          target,
          daysAhead,
          wis,
          median: valueAt(0.5),
          observed,
          within50: within(0.25),
          within90: within(0.05),
        },
      ];
    });
  });
}

export function summarise(days: readonly ScoredDay[]): Scores {
  const mean = (of: (day: ScoredDay) => number): number => meanOver(days.map(of), 0, days.length);
  const orNull = (value: number): number | null => (isKnown(value) ? value : null);
  return {
    count: days.length,
    wis: mean(({ wis }) => wis),
    mae: mean(({ median, observed }) => Math.abs(median - observed)),
    mse: mean(({ median, observed }) => (median - observed) ** 2),
    smape: mean(({ median, observed }) =>
      median === observed ? 0 : (2 * Math.abs(median - observed)) / (median + observed),
    ),
    coverage50: orNull(mean(({ within50 }) => within50)),
    coverage90: orNull(mean(({ within90 }) => within90)),
  };
}

export function scoresByTarget(scored: readonly ScoredDay[]): TargetScores[] {
  return TARGETS.flatMap((target) => {
    const days = scored.filter((day) => day.target === target);
    if (days.length === 0) return [];
    const byDaysAhead = [...Map.groupBy(days, (day) => day.daysAhead)]
      .map(([daysAhead, group]) => ({ daysAhead, ...summarise(group) }))
      .sort((a, b) => a.daysAhead - b.daysAhead);
    const byHospital = [...Map.groupBy(days, (day) => day.hospital)].map(([hospital, group]) => ({
      hospital,
      ...summarise(group),
    }));
    return [{ target, overall: summarise(days), byDaysAhead, byHospital }];
  });
}
