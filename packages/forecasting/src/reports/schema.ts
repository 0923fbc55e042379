import { z } from "zod";

/** The hospitals whose counts are used just as they were reported, however faulty they look. */
export const asReportedSchema = z.union([z.literal("all"), z.array(z.string().min(1))]);
export type AsReported = z.output<typeof asReportedSchema>;
