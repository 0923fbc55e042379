import { z } from "zod";

/** An object keyed by users' ids. `z.record` would drop the id `__proto__`. */
function byId<Value extends z.ZodType>(value: Value): z.ZodType<Record<string, z.output<Value>>> {
  const toMap = (input: unknown): unknown =>
    typeof input === "object" && input !== null && !Array.isArray(input) ? new Map(Object.entries(input)) : input;
  return z
    .preprocess(toMap, z.map(z.string(), value, { error: "expected an object keyed by id" }))
    .transform((entries) => Object.fromEntries(entries));
}

export const transferSchema = z.object({
  day: z.int().nonnegative(),
  from: z.string(),
  to: z.string(),
  patients: z.int().positive(),
});
export type Transfer = z.output<typeof transferSchema>;

/** What a plan tells people to do, without the figures that follow from it. */
export const decisionsSchema = z.object({
  /** By hospital and unit, 1 for each day on which it takes patients. */
  usable: byId(byId(z.array(z.literal([0, 1])))),
  transfers: z.array(transferSchema),
});
export type Decisions = z.output<typeof decisionsSchema>;

export const planSchema = z.object({
  /** "optimal" only when the shortage is proven least, and the cost to within 0.01%. */
  status: z.enum(["optimal", "feasible"]),
  cost: z.number(),
  /** Proven: no plan with the least shortage costs less. */
  bound: z.number(),
  shortagePatientDays: z.number(),
  /** Proven: no plan has less shortage. Given only where there is a shortage. */
  shortageBound: z.number().optional(),
  surgeBedDays: z.number(),
  /** Proven: no plan with the least shortage has fewer. Given only where surge bed-days are the aim. */
  surgeBedDaysBound: z.number().optional(),
  ...decisionsSchema.shape,
});
export type Plan = z.output<typeof planSchema>;

export const frontierSchema = z.object({
  points: z.array(z.object({ maxTransfers: z.int().nonnegative(), surgeBedDays: z.number(), plan: planSchema })),
});
export type Frontier = z.output<typeof frontierSchema>;

/** A unit's row of the plan, if it has one. Safe for ids such as `constructor`. */
export function usableDays(plan: Pick<Decisions, "usable">, hospital: string, unit: string): (0 | 1)[] | undefined {
  const units = Object.hasOwn(plan.usable, hospital) ? plan.usable[hospital] : undefined;
  return units && Object.hasOwn(units, unit) ? units[unit] : undefined;
}
