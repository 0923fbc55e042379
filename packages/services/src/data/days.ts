import type { DailyCount, IsoDate } from "@surgeplan/domain";

/** One hospital's day. Dates are all of one length, so no two keys run together. */
export function dayKey({ date, hospital }: DailyCount): string {
  return date + hospital;
}

export function byDay(counts: DailyCount[]): Map<string, DailyCount> {
  return new Map(counts.map((count) => [dayKey(count), count]));
}

/** The first and last date of one or more counts. */
export function spanOf(counts: DailyCount[]): { first: IsoDate; last: IsoDate } {
  const dates = [...new Set(counts.map(({ date }) => date))].sort();
  return { first: dates[0] ?? "", last: dates.at(-1) ?? "" };
}
