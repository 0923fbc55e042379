import { z } from "zod";
import { isoDateSchema } from "./calendar.ts";

const count = z.number().nonnegative().nullable();

/** One hospital's numbers for one day. `null` is "not reported", which is never the same as 0. */
export const dailyCountSchema = z.object({
  date: isoDateSchema,
  hospital: z.string().min(1),
  admissions: count,
  census: count,
});
export type DailyCount = z.output<typeof dailyCountSchema>;
