import { z } from "zod";
import { isoDateSchema } from "./calendar.ts";
import { LIMITS } from "./limits.ts";

/** The 23 levels of the forecast hubs. */
export const QUANTILE_LEVELS: readonly number[] = [
  0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95,
  0.975, 0.99,
];

/** The levels that "low, middle and high" are taken to mean. */
export const LOW_MIDDLE_HIGH_LEVELS: readonly number[] = [0.05, 0.5, 0.95];

export const forecastTargetSchema = z.enum(["admissions", "census"]);
export type ForecastTarget = z.output<typeof forecastTargetSchema>;

function neverFalls(values: readonly number[]): boolean {
  return values.every((value, i) => value >= (values[i - 1] ?? value));
}

function rises<Value extends number | string>(values: readonly Value[]): boolean {
  return values.every((value, i) => i === 0 || value > (values[i - 1] ?? value));
}

export const forecastSeriesSchema = z
  .object({
    hospital: z.string().min(1),
    target: forecastTargetSchema,
    /** Each value covers this many days, ending on its date: 7 for weekly totals of admissions. */
    spanDays: z.int().min(1).max(31).default(1),
    levels: z.array(z.number().gt(0).lt(1)).min(1).refine(rises, "quantile levels must rise"),
    dates: z.array(isoDateSchema).min(1).refine(rises, "dates must rise"),
    /** For each date, one value for each level. */
    values: z.array(z.array(z.number().nonnegative()).refine(neverFalls, "a higher quantile has a lower value")),
  })
  .refine(
    ({ levels, dates, values }) =>
      values.length === dates.length && values.every((day) => day.length === levels.length),
    "expected one value for each date and level",
  );
export type ForecastSeries = z.output<typeof forecastSeriesSchema>;

/** Ours or anyone else's. */
export const quantileForecastSchema = z.object({
  /** Hubverse's reference date: horizon 1 is the day after. Our forecasts use the data up to and including it. */
  asOf: isoDateSchema,
  series: z.array(forecastSeriesSchema).min(1),
});
export type QuantileForecast = z.output<typeof quantileForecastSchema>;

/** `null` when the row holds for every hospital that has none of its own. */
const hospitalOrAll = z.string().min(1).nullable();

/** How long one patient stayed, or has stayed so far if `open`. */
export const listedStaySchema = z.object({
  hospital: hospitalOrAll,
  days: z.number().nonnegative(),
  open: z.boolean(),
});
export type ListedStay = z.output<typeof listedStaySchema>;

export const stayTableSchema = z.object({
  hospital: hospitalOrAll,
  /** The share still in a bed 0, 1, 2… days after admission. */
  stay: z
    .array(z.number().min(0).max(1))
    .min(1)
    .refine((stay) => neverFalls(stay.toReversed()), "the share still in a bed cannot rise")
    .refine((stay) => stay[0] !== 0, "nobody is in a bed on the day of admission"),
});
export type StayTable = z.output<typeof stayTableSchema>;

/** Where the length of stay comes from. */
export const staySourceSchema = z.discriminatedUnion("from", [
  z.object({ from: z.literal("history") }),
  z.object({
    from: z.literal("mean"),
    meanDays: z
      .number()
      .min(0.5)
      .max(LIMITS.days / 2),
  }),
  z.object({ from: z.literal("table"), tables: z.array(stayTableSchema).min(1) }),
  z.object({ from: z.literal("list"), stays: z.array(listedStaySchema).min(1) }),
]);
export type StaySource = z.output<typeof staySourceSchema>;
