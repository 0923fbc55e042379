import { at, clamp, meanOver, type Series, times, total } from "../math/series.ts";

/**
 * How each day of the week compares with the week around it, for any day counted from the start of `series`.
 * The pattern is shrunk by the share of it that noise alone would produce (James and Stein), so noise gives none.
 */
export function weekdayPattern(series: Series): (day: number) => number {
  const days = times(Math.max(0, series.length - 6), (i) => {
    const week = meanOver(series, i, i + 6);
    return { weekday: (i + 3) % 7, weight: Math.sqrt(week), excess: week > 0 ? at(series, i + 3) / week - 1 : 0 };
  });
  if (days.length < 14) return () => 1;

  const average = (some: typeof days, value: (day: (typeof days)[number]) => number): number =>
    total(some.map((day) => day.weight * value(day))) / total(some.map(({ weight }) => weight)) || 0;
  const effects = times(7, (weekday) =>
    average(
      days.filter((day) => day.weekday === weekday),
      ({ excess }) => excess,
    ),
  );
  const noise = (average(days, ({ weekday, excess }) => (excess - at(effects, weekday)) ** 2) * 7) / (days.length - 7);
  const kept = clamp(1 - noise / (total(effects.map((effect) => effect ** 2)) / 7) || 0, 0, 1);
  return (day) => Math.max(0.02, 1 + kept * at(effects, day % 7));
}
