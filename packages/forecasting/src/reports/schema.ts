import { isoDateSchema } from "@surgeplan/domain";
import { z } from "zod";

/** The hospitals whose counts are used just as they were reported, however faulty they look. */
export const asReportedSchema = z.union([z.literal("all"), z.array(z.string().min(1))]);
export type AsReported = z.output<typeof asReportedSchema>;

/** A day of whose admissions only this share is likely to have been reported so far. */
export const incompleteCountSchema = z.object({
  hospital: z.string(),
  date: isoDateSchema,
  share: z.number().min(0).max(1),
});
export type IncompleteCount = z.output<typeof incompleteCountSchema>;
