/** One number a day. NaN is "not reported". */
export type Series = readonly number[];

export function times<Item>(count: number, item: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < count; index++) items.push(item(index));
  return items;
}

export function at(series: ArrayLike<number>, day: number): number {
  return day >= 0 && day < series.length ? (series[day] ?? Number.NaN) : Number.NaN;
}

export function isKnown(value: number): boolean {
  return !Number.isNaN(value);
}

/** The sum of the values that are known. */
export function total(series: Series): number {
  let sum = 0;
  for (let day = 0; day < series.length; day++) sum += series[day] || 0;
  return sum;
}

/** The mean of the known values from day `from` to day `to`, both included; NaN when there is none. */
export function meanOver(series: Series, from: number, to: number): number {
  let sum = 0;
  let known = 0;
  for (let day = Math.max(0, from); day <= Math.min(to, series.length - 1); day++) {
    const value = at(series, day);
    if (!isKnown(value)) continue;
    sum += value;
    known++;
  }
  return sum / known;
}

/** An exponentially weighted moving average, whose weights fall by a factor of e every `memory` days. */
export function smoothed(series: Series, memory: number): number[] {
  const kept = Math.exp(-1 / memory);
  let mean = at(series, 0);
  return series.map((value) => {
    mean = kept * mean + (1 - kept) * value;
    return mean;
  });
}

/** Each day's value less that of the day before, from the second day on. */
export function differences(series: Series): number[] {
  return times(series.length - 1, (day) => at(series, day + 1) - at(series, day));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

export function rounded(value: number, digits = 3): number {
  return Math.round(value * 10 ** digits) / 10 ** digits + 0;
}

/** Bridges each gap with a straight line, and carries the nearest value into a gap at either end. */
export function interpolated(series: Series): number[] {
  const filled = [...series];
  let previous = -1;
  series.forEach((value, day) => {
    if (!isKnown(value)) return;
    const before = previous < 0 ? value : at(series, previous);
    for (let gap = previous + 1; gap < day; gap++) {
      filled[gap] = before + ((value - before) * (gap - previous)) / (day - previous);
    }
    previous = day;
  });
  return filled.fill(previous < 0 ? 0 : at(series, previous), previous + 1);
}

export function sumByDay(all: readonly Series[], days: number): number[] {
  return times(days, (day) => all.reduce((sum, series) => sum + (series[day] || 0), 0));
}
