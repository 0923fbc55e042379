import { at, clamp, isKnown, meanOver, type Series, times, total } from "../math/series.ts";
import { CALENDAR } from "../tuning.ts";

/** How busy a day usually is, where an average day is 1. Days are counted from the start of a series. */
export type Pattern = (day: number) => number;

export const FLAT: Pattern = () => 1;
const LEAST_FACTOR = 0.005;

interface Comparison {
  weekday: number;
  weight: number;
  /** The day's count over the mean of the week around it, less what `prior` expects. */
  excess: number;
}

function comparisons(series: Series, prior: Pattern): Comparison[] {
  const days: Comparison[] = [];
  for (let day = 3; day + 3 < series.length; day++) {
    let week = 0;
    for (let near = day - 3; near <= day + 3; near++) week += at(series, near) / 7;
    if (week > 0) days.push({ weekday: day % 7, weight: Math.sqrt(week), excess: at(series, day) / week - prior(day) });
  }
  return days;
}

function weightedMean(days: readonly Comparison[], value: (day: Comparison) => number): number {
  let sum = 0;
  let weights = 0;
  for (const day of days) {
    sum += day.weight * value(day);
    weights += day.weight;
  }
  return sum / weights || 0;
}

/**
 * How each day of the week compares with the week around it. The departure from `prior` is shrunk by the share of it
 * that noise alone would produce (James and Stein), times `evidence`, so noise gives none. Weeks with a gap, or with nobody, are skipped.
 */
export function weekdayPattern(series: Series, prior = FLAT, evidence = 1): Pattern {
  const days = comparisons(series, prior);
  if (days.length < CALENDAR.fewestDays) return prior;

  const effects = times(7, (weekday) =>
    weightedMean(
      days.filter((day) => day.weekday === weekday),
      ({ excess }) => excess,
    ),
  );
  const residual = weightedMean(days, ({ weekday, excess }) => (excess - at(effects, weekday)) ** 2);
  const noise = (residual * 7) / (days.length - 7);
  const signal = total(effects.map((effect) => effect ** 2)) / 7;
  const kept = clamp(1 - (evidence * noise) / signal || 0, 0, 1);
  const factors = effects.map((effect, weekday) => Math.max(LEAST_FACTOR, prior(weekday) + kept * effect));
  return (day) => at(factors, day % 7);
}

/**
 * The days that can show today's weekly pattern, with gaps for the others. The leap of an opening or a closure passes
 * for a pattern, and so does chance among a few patients.
 */
export function comparableDays(series: Series): number[] {
  const { leap, quieter, cushion } = CALENDAR.incomparable;
  const weekFrom = series.map((_, day) => meanOver(series, day, day + 6) + cushion);
  const lately = at(weekFrom, series.length - 7);
  return series.map((patients, day) => {
    const split = clamp(day, 7, series.length - 7);
    const before = at(weekFrom, split - 7);
    const after = at(weekFrom, split);
    return after > leap * before || before > leap * after || lately > quieter * after ? Number.NaN : patients;
  });
}

/** A census wanders, which can pass for a pattern too, and the more so the fewer its days. */
export function censusPattern(census: Series, prior = FLAT, evidence = 1): Pattern {
  const { least, doubledAtDays } = CALENDAR.evidenceForCensusPattern;
  return weekdayPattern(census, prior, evidence * least * (1 + doubledAtDays / census.filter(isKnown).length));
}
