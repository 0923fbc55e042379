import { daysBetween, type QuantileForecast } from "@surgeplan/domain";

export const HUBVERSE_HEADER: readonly string[] = [
  "reference_date",
  "location",
  "target",
  "horizon",
  "target_end_date",
  "output_type",
  "output_type_id",
  "value",
];

/** Rows for a CSV file, without the header. Horizons are in days, or in weeks for weekly targets. */
export function hubverseRows({ asOf, series }: QuantileForecast): (string | number)[][] {
  return series.flatMap(({ hospital, target, spanDays, levels, dates, values }) =>
    dates.flatMap((date, day) => {
      const row = [
        asOf,
        hospital,
        spanDays === 7 ? `weekly ${target}` : target,
        spanDays === 7 ? Math.ceil(daysBetween(asOf, date) / 7) : daysBetween(asOf, date),
        date,
        "quantile",
      ];
      return levels.map((level, q) => [...row, level, values[day]?.[q] ?? ""]);
    }),
  );
}
