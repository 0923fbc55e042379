import { type DailyCount, type IsoDate, LIMITS, nameSchema } from "@surgeplan/domain";
import {
  fileKindSchema,
  type QualityWarning,
  type Question,
  readOptionsSchema,
  type TableUnderstanding,
  type Understanding,
} from "@surgeplan/formats";
import { z } from "zod";
import type { UnitChange } from "../compare-units.ts";
import { hospitalCodeSchema, type KnownHospital } from "../hospitals.ts";
import type { SupplementSummary } from "../supplements.ts";
import type { AddedDays, ChangedFigure } from "../versions.ts";

/** A list of stays is not among them: it never leaves the browser. */
export const importKindSchema = fileKindSchema.exclude(["stays"]);
export type ImportKind = z.output<typeof importKindSchema>;

/** Everything that a person can settle about an import. */
export const importSettingsSchema = z
  .object({
    kind: importKindSchema.optional(),
    options: readOptionsSchema.default({}),
    /** The known hospital that each of the file's stands for. */
    matches: z.array(z.object({ id: z.string(), code: hospitalCodeSchema })).default([]),
    /** What to call an outside forecast. */
    name: nameSchema.optional(),
  })
  .refine((settings) => !JSON.stringify(settings).includes("\\u0000"), "holds a character that cannot be stored");
export type ImportSettings = z.output<typeof importSettingsSchema>;

/** What files from one source have in common from day to day. */
export const sourceSchema = z.object({ name: z.string(), columns: z.array(z.string()) });
export type Source = z.output<typeof sourceSchema>;

export interface Mapping {
  source: Source;
  settings: ImportSettings;
}

/** How many stays had each length. */
export const stayLengthsSchema = z
  .array(
    z.object({
      hospital: hospitalCodeSchema,
      days: z.int().nonnegative(),
      open: z.boolean(),
      stays: z.int().positive(),
    }),
  )
  .refine((rows) => rows.reduce((all, { stays }) => all + stays, 0) <= LIMITS.rows, "holds too many stays");
export type StayLengths = z.output<typeof stayLengthsSchema>;

export interface FileHospital {
  /** As the file has it. */
  id: string;
  name: string | null;
  chosen: boolean;
  /** What it will be stored as. */
  code: string;
}

export interface CountChanges {
  first: IsoDate;
  last: IsoDate;
  added: AddedDays[];
  /** The newest few hundred. */
  corrections: ChangedFigure[];
  correctionCount: number;
  unchanged: number;
  /** A few hospitals' counts as they would stand, those with warnings first. */
  chart: DailyCount[];
  quality: QualityWarning[];
}

/** How the worker understood a file. */
export interface FileReview {
  /** Reading the file again with these gives the same result. */
  settings: ImportSettings & { kind: ImportKind };
  source: Source;
  /** The settings came from an earlier file. */
  remembered: boolean;
  /** Why it cannot be imported as it stands. */
  obstacle: { message: string; question: Question | null } | null;
  understanding: Omit<Understanding, "tables" | "hospitals"> | null;
  /** A first guess, if the file could not be read. */
  tables: TableUnderstanding[];
  hospitals: FileHospital[];
  warnings: string[];
}

/** With what the import would change. */
export interface Review extends FileReview {
  counts: CountChanges | null;
  units: UnitChange[];
  hospitalDetails: KnownHospital[];
  supplements: (SupplementSummary & { effect: "new" | "changed" | "same" })[];
}
