import { forecastTargetSchema, isoDateSchema } from "@surgeplan/domain";
import { z } from "zod";
import { keyOf } from "./cells/words.ts";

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

/** What a table may hold beside admissions and census. */
export const BED_KINDS = ["beds", "coreBeds", "escalationBeds"] as const;
export type BedKind = (typeof BED_KINDS)[number];

const label = z.string().min(1).max(1000);

function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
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
    /** Another code for a hospital that the file names in its own way. For counts only. */
    codes: z.array(z.strictObject({ hospital: label, code: label })),
    /** Keep only the rows that have these values. Of several for one column, any will do. */
    only: z.array(z.strictObject({ column: label, value: z.string() })),
    /** Add up the rows that differ in these columns, such as wards. */
    addUp: z.array(label),
    /** What one row covers. Weekly figures are spread over their days, as estimates. */
    period: z.enum(["day", "week-starting", "week-ending"]),
    /** For an NHSN return, which reports several. "all" is every occupied bed, whatever the cause. */
    disease: z.enum(["covid-19", "influenza", "rsv", "all"]),
    patients: z.enum(["all", "adult", "paediatric", "icu", "adult-icu", "paediatric-icu"]),
    /** For patients' records: times that have an offset are moved to this zone. Without it, all are read as written. */
    timeZone: label.refine(isTimeZone, "expected a time zone such as Europe/London"),
    /** The hour at which one day's admissions end and the next day's begin. Midnight unless given. */
    dayStartHour: z.int().min(0).max(23),
    /** The hour at which the census is taken. The end of the day unless given. */
    censusHour: z.int().min(0).max(24),
    /** The wards of each patient group. `*` stands for any text, and a ward belongs to the first group that has it. */
    wards: z.array(z.strictObject({ group: label, wards: z.array(label).min(1) })).min(1),
    /** The patient classes (PV1-2, or Encounter.class) that are in a bed, if not the standard's. */
    inpatientClasses: z.array(label).min(1),
  })
  .partial();
export type ReadOptions = z.output<typeof readOptionsSchema>;

/** `options` with one more thing settled. */
export function withAnswer(options: ReadOptions, answer: ReadOptions): ReadOptions {
  const answered = new Set(answer.only?.map(({ column }) => keyOf(column)));
  const stillOnly = options.only?.filter(({ column }) => !answered.has(keyOf(column)));
  return {
    ...options,
    ...answer,
    ...(options.columns && answer.columns && { columns: { ...options.columns, ...answer.columns } }),
    ...(stillOnly && answer.only && { only: [...stillOnly, ...answer.only] }),
    ...(options.addUp && answer.addUp && { addUp: [...new Set([...options.addUp, ...answer.addUp])] }),
  };
}
