import { transferSchema } from "@surgeplan/domain";
import { z } from "zod";

const daily = z.array(z.number());

const unitOutlineSchema = z.object({
  id: z.string(),
  level: z.int(),
  beds: z.number(),
  openBefore: z.boolean(),
  /** Days count from 0, both ends included. Between spells the unit is shut. */
  spells: z.array(z.object({ state: z.enum(["setup", "usable", "teardown"]), first: z.int(), last: z.int() })),
});
export type UnitOutline = z.output<typeof unitOutlineSchema>;

const hospitalOutlineSchema = z.object({
  id: z.string(),
  baselineBeds: z.number(),
  censusBefore: daily,
  census: daily,
  /** What the beds must cover: the worst case allowed for, after transfers. */
  plannedCensus: daily,
  usableBeds: daily,
  shortage: daily,
  units: z.array(unitOutlineSchema),
});
export type HospitalOutline = z.output<typeof hospitalOutlineSchema>;

const yardstickSchema = z.object({ cost: z.number(), surgeBedDays: z.number(), shortagePatientDays: z.number() });

/** What the worker works out about a plan, so that its pages need no solver. */
export const findingsSchema = z.object({
  hospitals: z.array(hospitalOutlineSchema),
  transfers: z.array(transferSchema),
  costs: z.record(z.string(), z.number()),
  provenOptimal: z.boolean(),
  yardsticks: z.object({ noTransfers: yardstickSchema.optional() }),
  meanStays: z.array(z.object({ hospital: z.string(), days: z.number() })),
  warnings: z.array(z.string()),
});
export type Findings = z.output<typeof findingsSchema>;
