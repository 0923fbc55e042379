import type { ByTarget } from "../combined/adjusted.ts";
import { at, differences, meanOver, type Series, times } from "../math/series.ts";
import { LEARNED } from "../tuning.ts";
import type { Scale } from "./scale.ts";

/** The last `days` of a series. */
function latest(series: Series, days: number): Series {
  return series.slice(-days);
}

function meanSize(series: Series): number {
  return series.reduce((sum, value) => sum + Math.abs(value), 0) / Math.max(1, series.length);
}

/** Shrunk towards 0 as if by some days of `variance` without any. */
function autocorrelation(centred: Series, lag: number, variance: number): number {
  const products = centred.reduce((sum, value, day) => sum + value * (at(centred, day - lag) || 0), 0);
  const squares = centred.reduce((sum, value) => sum + value * value, 0);
  return products / (squares + LEARNED.volatility.priorDays * variance);
}

/** Whether the census has lately been calm or wild, has leapt, and tends to take back a day's change or to repeat it. */
export function censusNoise(census: Series, { volatility }: Scale): number[] {
  // On the square-root scale chance is the same at any size. The factor makes these shares of today's census.
  const roots = census.map((patients) => Math.sqrt(patients + LEARNED.cushion.census));
  const changes = differences(roots).map((change) => (2 * change) / at(roots, roots.length - 1));
  const swerves = differences(changes).map((swerve) => swerve / Math.SQRT2);
  const sizes = [
    ...[3, 7, 21, changes.length].map((days) => meanSize(latest(changes, days))),
    ...[10, 35].map((days) => meanSize(latest(swerves, days))),
    Math.max(0, ...latest(changes, 21)) / 2,
    -Math.min(0, ...latest(changes, 21)) / 2,
  ];
  const sixWeeks = latest(changes, 42);
  const mean = meanOver(sixWeeks, 0, sixWeeks.length);
  const centred = sixWeeks.map((change) => change - mean);
  const echoes = [1, 2, 7].map((lag) => 3 * autocorrelation(centred, lag, volatility ** 2));
  return [
    ...sizes.map((size) => 2 * Math.log((size / volatility + 0.2) / 1.2)),
    ...echoes,
    (at(echoes, 0) * at(changes, changes.length - 1)) / volatility,
  ];
}

/** Whether the count often stands still, as that of a small unit or of a feed that is not updated daily does. */
export function stillness(counted: Series): number[] {
  const fortnight = latest(counted, 14);
  const still = differences(fortnight).map((change) => Number(change === 0));
  const empty = fortnight.map((patients) => Number(patients === 0));
  return [4 * meanSize(still), at(still, still.length - 1), 2 * meanSize(empty), 2 * at(empty, empty.length - 1)];
}

/** The standard deviation of counts on the square-root scale, where chance alone makes it 1, and where the last one lies. */
function scatterOf(counts: Series): { deviation: number; last: number } {
  const roots = counts.map((patients) => 2 * Math.sqrt(patients + 3 / 8));
  const mean = meanOver(roots, 0, roots.length);
  const squares = roots.map((root) => (root - mean) ** 2);
  const deviation = Math.sqrt(meanOver(squares, 0, squares.length) + 0.1);
  return { deviation, last: (at(roots, roots.length - 1) - mean) / deviation };
}

/** Whether the recent weeks vary by more than chance. If they don't, the census will go back to its mean. */
export function steadiness({ admissions, census }: ByTarget<Series>): number[] {
  const weekly = times(Math.floor(admissions.length / 7), (ago) => {
    const last = admissions.length - 1 - 7 * ago;
    return 7 * meanOver(admissions, last - 6, last);
  });
  const { deviation, last } = scatterOf(census);
  const steady = 2 / (1 + (deviation / 1.5) ** 4);
  return [2 * Math.log(deviation) - 1.5, 2 * Math.log(scatterOf(weekly).deviation) - 1.5, last, steady, last * steady];
}
