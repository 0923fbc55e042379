import { forecastTargetSchema, isoDateSchema } from "@surgeplan/domain";
import { z } from "zod";

export const fileKindSchema = z.enum([
  "history",
  "units",
  "hospitals",
  "stays",
  "stay-table",
  "covariates",
  "forecast",
]);
export type FileKind = z.output<typeof fileKindSchema>;

/** What a column can mean, in any kind of file. */
export const roleSchema = z.enum([
  ...["date", "hospital", "hospitalName", "admissions", "census", "measure", "value"],
  ...["unit", "beds", "level", "open", "setupDays", "teardownDays", "bedDayCost", "unitDayCost", "conversionCost"],
  ...["latitude", "longitude", "admitted", "discharged", "stayId", "day", "inBed", "leaving"],
  ...["published", "outputType", "quantile", "horizon", "model", "low", "middle", "high"],
] as const);
export type Role = z.output<typeof roleSchema>;

export type Measure = z.output<typeof forecastTargetSchema>;
export const MEASURES: readonly Measure[] = ["admissions", "census"];

const label = z.string().min(1).max(1000);

function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

/** Everything that a person can settle about a file. Whatever is left out is worked out from the file. */
export const readOptionsSchema = z
  .strictObject({
    /** A column's name, letter or number for each role; `null` says that the file has no such column. */
    columns: z.partialRecord(roleSchema, label.nullable()),
    sheet: label,
    admissionsSheet: label,
    censusSheet: label,
    /** Counted from 1; 0 says that there is no header. */
    headerRow: z.int().nonnegative(),
    /** Used only for text that is neither UTF-8 nor UTF-16. */
    encoding: label.refine(isEncoding, "expected an encoding such as windows-1252"),
    dateOrder: z.enum(["day-first", "month-first", "year-first"]),
    numberStyle: z.enum(["decimal-point", "decimal-comma"]),
    /** What the figures count, when the file does not say. */
    measure: forecastTargetSchema,
    /** Whose figures these are, when the file has no hospital column. */
    hospital: label,
    /** Each column beside the dates is a hospital. */
    hospitalsAcross: z.boolean(),
    /** The day that a file describes or was made, when no column says so. */
    asOf: isoDateSchema,
    /** Keep only these hospitals, by code or name. */
    hospitals: z.array(label).min(1),
    /** Keep only the rows that have these values. */
    only: z.array(z.strictObject({ column: label, value: z.string() })),
    /** Add up the rows that differ in these columns, such as wards. */
    addUp: z.array(label),
    /** What one row covers. Weekly figures are spread over their days, as estimates. */
    period: z.enum(["day", "week-starting", "week-ending"]),
  })
  .partial();
export type ReadOptions = z.output<typeof readOptionsSchema>;

/** `options` with one more thing settled. */
export function withAnswer(options: ReadOptions, answer: ReadOptions): ReadOptions {
  return {
    ...options,
    ...answer,
    ...(options.columns && answer.columns && { columns: { ...options.columns, ...answer.columns } }),
    ...(options.only && answer.only && { only: [...options.only, ...answer.only] }),
    ...(options.addUp && answer.addUp && { addUp: [...options.addUp, ...answer.addUp] }),
  };
}
