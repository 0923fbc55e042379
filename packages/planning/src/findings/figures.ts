import { isoDateSchema, type Plan, type Problem } from "@surgeplan/domain";
import { z } from "zod";
import type { Risk } from "../risk/schema.ts";

/** A plan's totals, and what is proven of them. */
export const figuresSchema = z.object({
  start: isoDateSchema,
  days: z.int(),
  cost: z.number(),
  bound: z.number(),
  /** In the worst case allowed for, and with the margin kept free. */
  shortagePatientDays: z.number(),
  /** Given where there is a shortage. */
  shortageBound: z.number().optional(),
  surgeBedDays: z.number(),
  /** Given when the aim is fewest surge bed-days. */
  surgeBedDaysBound: z.number().optional(),
  transfers: z.number(),
  /** The mean over simulated futures, with every bed in use. Given where the plan was simulated. */
  expectedPatientDaysWithoutBed: z.number().optional(),
});
export type Figures = z.output<typeof figuresSchema>;

/** Two figures that are easily confused, and the name that each has wherever it is shown. */
export const FIGURE_NAMES = {
  expectedPatientDaysWithoutBed: "Patient-days without a bed to expect",
  shortagePatientDays: "Worst-case bed-days short",
} as const;

export function figuresOf({ start, days }: Pick<Problem, "start" | "days">, plan: Plan, risk?: Risk): Figures {
  const { cost, bound, shortagePatientDays, shortageBound, surgeBedDays, surgeBedDaysBound } = plan;
  return {
    start,
    days,
    cost,
    bound,
    shortagePatientDays,
    shortageBound,
    surgeBedDays,
    surgeBedDaysBound,
    transfers: plan.transfers.reduce((total, { patients }) => total + patients, 0),
    expectedPatientDaysWithoutBed: risk?.expectedPatientDaysWithoutBed,
  };
}

/** Less than this is rounding. */
const NEGLIGIBLE_SHORTAGE = 1e-3;

/** Costs can be compared only between plans with the same shortage: leaving beds missing is always cheaper. */
export function isSameShortage(one: number, other: number): boolean {
  return Math.abs(one - other) <= NEGLIGIBLE_SHORTAGE;
}
