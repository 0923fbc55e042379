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

const unitAtStartSchema = z.object({
  open: z.boolean(),
  setupDaysLeft: z.int().nonnegative().optional(),
  holdDays: z.int().nonnegative().optional(),
});
export type UnitAtStart = z.output<typeof unitAtStartSchema>;

/** How things stood when a plan began. A re-plan needs it, since the plan's own days do not show it. */
const atStartSchema = z.object({ units: byId(byId(unitAtStartSchema)), transfersMade: z.int().nonnegative() });

/** What a plan tells people to do, without the figures that follow from it. */
export const decisionsSchema = z.object({
  /** By hospital and unit, 1 for each day on which it takes patients. */
  usable: byId(byId(z.array(z.literal([0, 1])))),
  transfers: z.array(transferSchema),
  /** Given where the plan carries on from another, or from a setup or a hold that was under way. */
  atStart: atStartSchema.optional(),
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
  /** Given for a re-plan with a limit on transfers: whether those `made` before it count against that limit. */
  transferLimit: z
    .object({ maxTotal: z.int().nonnegative(), runningTotal: z.boolean(), made: z.int().nonnegative() })
    .optional(),
  ...decisionsSchema.shape,
});
export type Plan = z.output<typeof planSchema>;

export const frontierSchema = z.object({
  points: z.array(z.object({ maxTransfers: z.int().nonnegative(), surgeBedDays: z.number(), plan: planSchema })),
});
export type Frontier = z.output<typeof frontierSchema>;

/** Safe for ids such as `constructor`. */
function lookUp<Value>(
  table: Record<string, Record<string, Value>>,
  hospital: string,
  unit: string,
): Value | undefined {
  const units = Object.hasOwn(table, hospital) ? table[hospital] : undefined;
  return units && Object.hasOwn(units, unit) ? units[unit] : undefined;
}

/** A unit's row of the plan, if it has one. */
export function usableDays(plan: Pick<Decisions, "usable">, hospital: string, unit: string): (0 | 1)[] | undefined {
  return lookUp(plan.usable, hospital, unit);
}

/** How a unit stood when the plan began, if the plan says. */
export function unitAtStart(plan: Pick<Decisions, "atStart">, hospital: string, unit: string): UnitAtStart | undefined {
  return plan.atStart && lookUp(plan.atStart.units, hospital, unit);
}
