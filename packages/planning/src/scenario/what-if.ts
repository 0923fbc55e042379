import { addDays, datesFrom, daysBetween, type ForecastSeries, parseInput } from "@surgeplan/domain";
import { censusFrom, impliedAdmissions, stayCurve, USUAL_STAY } from "@surgeplan/forecasting";
import { at, clamp, rounded, type Series } from "@surgeplan/forecasting/math";
import { type AnyForecast, dailyValues, firstDateOf, lastDateOf, middleOf, seriesOf } from "../problem/outlook.ts";
import { type WhatIf, whatIfSchema } from "./schema.ts";

/** One value for each day after `asOf`; `undefined` if the series has none. */
function dayByDay(series: ForecastSeries, asOf: string): ForecastSeries | undefined {
  const start = firstDateOf(series) > asOf ? firstDateOf(series) : addDays(asOf, 1);
  const days = daysBetween(start, lastDateOf(series)) + 1;
  if (days < 1) return undefined;
  return { ...series, spanDays: 1, dates: datesFrom(start, days), values: dailyValues(series, start, days) };
}

function middle(series: ForecastSeries): number[] {
  return middleOf(series, firstDateOf(series), series.dates.length);
}

/**
 * A forecast bent into a "what if". Admissions are scaled and moved, holding the first or last day where the forecast
 * runs out. The census starts where it did and takes up the difference through the length of stay.
 */
export function applyWhatIf<Given extends AnyForecast>(forecast: Given, whatIf: WhatIf): Given {
  const { scale, soonerDays } = parseInput(whatIfSchema, whatIf, "The scenario");
  if (scale === 1 && soonerDays === 0) return forecast;
  const daily = { ...forecast, series: forecast.series.flatMap((series) => dayByDay(series, forecast.asOf) ?? []) };
  const source = (day: number, days: number): number => clamp(day + soonerDays, 0, days - 1);

  const bentAdmissions = ({ values }: ForecastSeries): number[][] =>
    values.map((_, day) => (values[source(day, values.length)] ?? []).map((value) => rounded(value * scale)));

  const bentCensus = (series: ForecastSeries): number[][] => {
    const stay = forecast.stays?.find(({ hospital }) => hospital === series.hospital)?.stay ?? stayCurve(USUAL_STAY);
    const census = middle(series);
    const given = seriesOf(daily, series.hospital, "admissions");
    const admissions: Series =
      given?.dates.join() === series.dates.join() ? middle(given) : impliedAdmissions(census, stay);
    const extra = censusFrom(
      admissions.map((own, day) => scale * at(admissions, source(day, admissions.length)) - own),
      stay,
    );
    return series.values.map((values, day) => {
      const factor = at(census, day) > 0 ? Math.max(0, 1 + at(extra, day) / at(census, day)) : 1;
      return values.map((value) => rounded(value * factor));
    });
  };

  return {
    ...forecast,
    series: daily.series.map((series) => ({
      ...series,
      values: series.target === "admissions" ? bentAdmissions(series) : bentCensus(series),
    })),
  };
}
