import { z } from "zod";

export const transferSchema = z.object({
  day: z.int().nonnegative(),
  from: z.string(),
  to: z.string(),
  patients: z.int().positive(),
});
export type Transfer = z.output<typeof transferSchema>;

export const planSchema = z.object({
  status: z.enum(["optimal", "feasible"]),
  cost: z.number(),
  /** Proven: no plan with the least shortage costs less. */
  bound: z.number(),
  shortagePatientDays: z.number(),
  surgeBedDays: z.number(),
  /** By hospital and unit, 1 for each day on which it takes patients. */
  usable: z.record(z.string(), z.record(z.string(), z.array(z.literal([0, 1])))),
  transfers: z.array(transferSchema),
});
export type Plan = z.output<typeof planSchema>;
