import { z } from "zod";
import { isoDateSchema } from "./calendar.ts";
import { LIMITS } from "./limits.ts";
import { decisionsSchema } from "./plan.ts";

// Past these sizes, sums lose the precision that the checks rely on.
const amount = z.number().nonnegative().max(1e9);
const wholeNumber = z.int().nonnegative().max(1e9);
const series = z.array(amount);
const dailyAmount = z.union([amount, series], { error: "expected a number of 0 or more, or one for each day" });
const id = z.string().min(1);

/** Minimum up and down times. Given with the rules they hold for every unit that has none of its own. */
const minimumTimes = {
  /** A unit is shut only once it has been usable for this many days in a row. */
  minOpenDays: wholeNumber.optional(),
  /** It then stays shut for this many. Above 0, that is never less than its teardown and setup take. */
  minShutDays: wholeNumber.optional(),
};

export const unitSchema = z.strictObject({
  id,
  beds: wholeNumber,
  /** 0 is baseline; above 0 is surge capacity. */
  level: wholeNumber.default(0),
  /** Usable on the day before the start. */
  open: z.boolean().default(false),
  setupDays: wholeNumber.default(0),
  /** For a unit whose setup has begun: the first day on which it can be usable. */
  setupDaysLeft: wholeNumber.optional(),
  teardownDays: wholeNumber.default(0),
  ...minimumTimes,
  /** For a unit that has just opened or shut: how many days from the start it stays as `open` says. */
  holdDays: wholeNumber.optional(),
  bedDayCost: dailyAmount.default(0),
  unitDayCost: dailyAmount.default(0),
  conversionCost: dailyAmount.default(0),
});

export const uncertaintySchema = z.strictObject({
  lower: series,
  upper: series,
  totalError: amount.optional(),
  rampFactor: amount.min(1).optional(),
  rampFloor: amount.default(0),
});

export const locationSchema = z.strictObject({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
});

/** Usable beds beyond `staffedBeds - census` displace other patients, at `displacementCost` a patient-day. */
export const otherPatientsSchema = z.strictObject({
  census: dailyAmount,
  staffedBeds: dailyAmount,
  displacementCost: amount,
});

export const hospitalSchema = z.strictObject({
  id,
  arrivals: series.optional(),
  stay: z.array(z.number().min(0).max(1)).optional(),
  carryover: series.optional(),
  census: series.optional(),
  uncertainty: uncertaintySchema.optional(),
  location: locationSchema.optional(),
  otherPatients: otherPatientsSchema.optional(),
  units: z.array(unitSchema),
});

export const routeSchema = z.strictObject({
  from: id,
  to: id,
  cost: amount.optional(),
  maxPerDay: wholeNumber.optional(),
});

export const transferRulesSchema = z.strictObject({
  cost: amount.default(0),
  maxTotal: wholeNumber.optional(),
  /** Transfers made under the adopted plan, and those before it, count against `maxTotal`. */
  runningTotal: z.boolean().optional(),
  maxPerHospitalDay: wholeNumber.optional(),
  maxPerRouteDay: wholeNumber.optional(),
  routes: z.array(routeSchema).optional(),
  maxKm: amount.optional(),
  costPerKm: amount.optional(),
  /** Under uncertainty, "send up to n, if they arrive": limited by expected arrivals, not the fewest possible. */
  ifTheyArrive: z.boolean().optional(),
});

const dates = { first: isoDateSchema, last: isoDateSchema };

export const overrideSchema = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("open"), hospital: id, unit: id, ...dates }),
  z.strictObject({ kind: z.literal("shut"), hospital: id, unit: id, ...dates }),
  z.strictObject({ kind: z.literal("beds"), hospital: id, unit: id, ...dates, beds: wholeNumber }),
  z.strictObject({ kind: z.literal("noReceiving"), hospital: id, ...dates }),
  z.strictObject({ kind: z.literal("transfer"), from: id, to: id, date: isoDateSchema, patients: wholeNumber }),
]);

/** The plan in force, counted from this problem's start, and the price of each departure from it. */
export const adoptedSchema = z.strictObject({
  /** How many of this problem's days it covers. Later days are free to change. */
  days: wholeNumber,
  usable: decisionsSchema.shape.usable,
  transfers: decisionsSchema.shape.transfers,
  /** Patients transferred before this problem's start, under it and the plans before it. */
  transfersMade: wholeNumber.optional(),
  unitChangeCost: amount,
  transferChangeCost: amount,
});

export const aimSchema = z.enum(["cost", "surgeBedDays"]);

/** The rules that say nothing about a particular hospital's numbers. */
export const planningRulesSchema = z.strictObject({
  maxOccupancy: z.number().positive().max(1).default(1),
  bufferBeds: amount.default(0),
  ordered: z.boolean().default(false),
  keepBaselineOpen: z.boolean().default(false),
  /** A hospital's units of one surge level open and shut together. */
  wholeLevels: z.boolean().optional(),
  ...minimumTimes,
  /** What to minimise once shortage is least. The default is cost. */
  aim: aimSchema.optional(),
  /** The price of each patient-day that a hospital carries above its share of the system's census. */
  unevenLoadCost: amount.optional(),
  transfers: transferRulesSchema.optional(),
  overrides: z.array(overrideSchema).optional(),
});

/** Each field alone. `problemSchema` also reads them beside each other. */
export const problemFieldsSchema = z.strictObject({
  start: isoDateSchema,
  days: z.int().min(1).max(LIMITS.days, `a plan covers at most ${LIMITS.days} days`),
  /** The length of a step. Every "day" of the problem and its plan is then one step. */
  stepHours: z.int().min(1).max(744).optional(),
  ...planningRulesSchema.shape,
  adopted: adoptedSchema.optional(),
  hospitals: z
    .array(hospitalSchema)
    .min(1)
    .max(LIMITS.hospitals, `a plan covers at most ${LIMITS.hospitals} hospitals`),
});

/** A problem as people write it, with defaults left out. */
export type ProblemFile = z.input<typeof problemFieldsSchema>;
export type Problem = z.output<typeof problemFieldsSchema>;
export type Hospital = z.output<typeof hospitalSchema>;
export type Unit = z.output<typeof unitSchema>;
export type TransferRules = z.output<typeof transferRulesSchema>;
export type Override = z.output<typeof overrideSchema>;
export type PlanningRules = z.output<typeof planningRulesSchema>;
