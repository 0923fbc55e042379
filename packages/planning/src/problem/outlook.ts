import {
  addDays,
  BadInput,
  daysBetween,
  type ForecastSeries,
  type ForecastTarget,
  type IsoDate,
  LOW_MIDDLE_HIGH_LEVELS,
  type QuantileForecast,
} from "@surgeplan/domain";
import { named } from "@surgeplan/forecasting";
import { at, interpolated, middleValue, quantileFunction, times } from "@surgeplan/forecasting/math";
import type { Forecast } from "@surgeplan/forecasting/schemas";

/** Anyone's forecast, with the extras that ours carry. */
export type AnyForecast = QuantileForecast & Partial<Pick<Forecast, "stays" | "pastErrors">>;

/** For each day, the forecast as a function of a standard normal score. */
export type Outlook = ((z: number) => number)[];

/** A forecast whose first value is for next week still says enough about tomorrow. */
const LONGEST_LEAD_IN_DAYS = 7;

export function seriesOf({ series }: QuantileForecast, id: string, target: ForecastTarget): ForecastSeries | undefined {
  return series.find((one) => one.hospital === id && one.target === target);
}

export function firstDateOf({ dates, spanDays }: ForecastSeries): IsoDate {
  return addDays(dates[0] ?? "", 1 - spanDays);
}

export function lastDateOf({ dates }: ForecastSeries): IsoDate {
  return dates.at(-1) ?? "";
}

/** Quantiles for every day. A week's admissions are spread evenly, and days between two values are bridged. */
export function dailyValues(series: ForecastSeries, start: IsoDate, days: number): number[][] {
  const { hospital, target, levels, dates, values, spanDays } = series;
  const lead = daysBetween(start, firstDateOf(series));
  const end = addDays(start, days - 1);
  if (lead >= LONGEST_LEAD_IN_DAYS || lastDateOf(series) < end) {
    throw new BadInput(
      `The forecast of ${target} for ${named([hospital])} runs from ${firstDateOf(series)} to ${lastDateOf(series)}, but is needed from ${start} to ${end}.`,
    );
  }
  const from = lead < 0 ? firstDateOf(series) : start;
  const ends = dates.map((date) => daysBetween(from, date) + 1);
  const byLevel = levels.map((_, q) => {
    const daily = times(ends.at(-1) ?? 0, () => Number.NaN);
    ends.forEach((until, i) => {
      daily.fill(at(values[i] ?? [], q) / (target === "admissions" ? spanDays : 1), until - spanDays, until);
    });
    return interpolated(daily).slice(daysBetween(from, start));
  });
  return times(days, (day) => byLevel.map((daily) => at(daily, day)));
}

export function outlookOf(series: ForecastSeries, start: IsoDate, days: number): Outlook {
  return dailyValues(series, start, days).map((values) => quantileFunction(series.levels, values));
}

/** The path that a plan takes as nominal. Where a forecast gives only low, middle and high, it is that middle. */
export function middleOf(series: ForecastSeries, start: IsoDate, days: number): number[] {
  const detailed = series.levels.length > LOW_MIDDLE_HIGH_LEVELS.length;
  return outlookOf(series, start, days).map((quantile) => (detailed ? middleValue(quantile) : quantile(0)));
}
