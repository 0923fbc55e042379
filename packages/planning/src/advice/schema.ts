import { isoDateSchema, planningRulesSchema } from "@surgeplan/domain";
import { modelSettingsSchema } from "@surgeplan/forecasting/schemas";
import { z } from "zod";

const id = z.string().min(1);
const count = z.int().nonnegative();
const chance = z.number().min(0).max(1);

/** The days that the advice shows ahead, today included. */
export const OUTLOOK_DAYS = 14;

/** What is assumed where no price is given, each counted in empty surge beds for a day. */
export const USUAL_PRICES = {
  /** One patient without a bed for a day. */
  shortage: 30,
  transfer: 6,
  /** Opening a unit, for each of its beds. */
  opening: 3,
} as const;

export const shortageCostSchema = z.number().positive().max(1e9);

export const adviceRulesSchema = planningRulesSchema
  .omit({ unevenLoadCost: true })
  .extend({ keepBaselineOpen: z.boolean().default(true) });
export type AdviceRules = z.output<typeof adviceRulesSchema>;

export const adviceSettingsSchema = modelSettingsSchema.omit({ days: true }).extend({
  /** The price of one patient-day without a bed, in the money of the units' costs. See `USUAL_PRICES`. */
  shortageCost: shortageCostSchema.optional(),
  /** `transfers.maxTotal` is a running total: the transfers in the morning's state count against it. */
  rules: adviceRulesSchema.prefault({}),
  /** The share of the transfers asked for that are accepted. */
  acceptance: chance.default(1),
  /** Units above this surge level are not used. To bar a single unit, force it shut. */
  maxLevel: count.optional(),
  /** The day that the limit on transfers has to last until. */
  lastDate: isoDateSchema.optional(),
});
export type AdviceSettings = z.input<typeof adviceSettingsSchema>;

export const unitStatusSchema = z.enum(["open", "preparing", "shut"]);
export type UnitStatus = z.output<typeof unitStatusSchema>;

/** A unit as the morning finds it, before any of today's actions. */
export const unitStateSchema = z.strictObject({
  hospital: id,
  unit: id,
  status: unitStatusSchema,
  /** Of a unit being prepared: 0 if it could open today. By default it was begun yesterday. */
  setupDaysLeft: count.optional(),
  /** Days since it last opened, if it is open, or else since it was last stood down. By default, long ago. */
  days: z.int().positive().optional(),
});
export type UnitState = z.output<typeof unitStateSchema>;

export const madeTransferSchema = z.strictObject({
  date: isoDateSchema,
  from: id,
  to: id,
  patients: z.int().positive(),
});
export type MadeTransfer = z.output<typeof madeTransferSchema>;

export const morningStateSchema = z.strictObject({
  /** The day to advise on. No count from this day on is used. By default, the day after the last count. */
  date: isoDateSchema.optional(),
  /** A unit that is left out is as the list of units has it. */
  units: z.array(unitStateSchema).default([]),
  hospitals: z
    .array(
      z.strictObject({
        hospital: id,
        /** Patients in beds this morning. It stands in for yesterday's census. */
        census: count.optional(),
        /** How many of the beds now open can be staffed. The rest are taken to stay out of use. */
        staffedBeds: count.optional(),
      }),
    )
    .default([]),
  /** The transfers made so far under the limit, today's included. */
  transfers: z.array(madeTransferSchema).default([]),
  /** Real counts show the patients who were moved. A replay's do not, since nobody really was. */
  countsShowTransfers: z.boolean().default(true),
});
export type MorningState = z.input<typeof morningStateSchema>;

export const unitActionKindSchema = z.enum(["beginPreparing", "stopPreparing", "open", "standDown"]);
export type UnitActionKind = z.output<typeof unitActionKindSchema>;

export const unitActionSchema = z.object({ kind: unitActionKindSchema, unit: id, beds: count, reason: z.string() });
export type UnitAction = z.output<typeof unitActionSchema>;

/** Send up to `patients` of today's arrivals while the sender has more than `above` and the receiver fewer than `below`. */
export const standingOrderSchema = z.object({
  from: id,
  to: id,
  patients: z.int().positive(),
  above: count,
  below: count,
  reason: z.string(),
});
export type StandingOrder = z.output<typeof standingOrderSchema>;

export const outlookDaySchema = z.object({
  date: isoDateSchema,
  /** The middle of the forecast, and the range that holds it nine times in ten. */
  census: z.object({ low: z.number(), middle: z.number(), high: z.number() }),
  /** Staffed beds in the units that are open if demand follows the middle. */
  beds: count,
  openUnits: z.array(id),
  /** That it fills up and has to divert, and that a patient is without a bed even so. Both allow for later advice. */
  chanceOfFilling: chance,
  chanceOfRunningOut: chance,
});
export type OutlookDay = z.output<typeof outlookDaySchema>;

export const hospitalAdviceSchema = z.object({
  hospital: id,
  /** The latest census, and its day; `null` where only admissions are reported. */
  latest: z.object({ date: isoDateSchema, census: z.number() }).nullable(),
  /** Staffed beds once today's actions are done. */
  beds: count,
  actions: z.array(unitActionSchema),
  /** Every unit once today's actions are done. */
  units: z.array(z.object({ unit: id, status: unitStatusSchema })),
  /** The most patients to send today, over all of its standing orders. */
  mostToSend: count,
  /** On the worst of the next seven days. */
  chanceOfRunningOut: chance,
  outlook: z.array(outlookDaySchema),
  /** What later mornings will ask if demand follows the middle of the forecast. */
  likelyActions: z.array(z.object({ date: isoDateSchema, kind: unitActionKindSchema, unit: id })),
});
export type HospitalAdvice = z.output<typeof hospitalAdviceSchema>;

/** Days on which the middle of the forecast is above every bed that can be had, even after diverting. */
export const shortageSchema = z.object({
  hospital: id,
  first: isoDateSchema,
  last: isoDateSchema,
  mostPatients: z.number(),
  patientDays: z.number(),
});
export type Shortage = z.output<typeof shortageSchema>;

export const adviceSchema = z.object({
  date: isoDateSchema,
  hospitals: z.array(hospitalAdviceSchema),
  /** To be tried in this order. */
  orders: z.array(standingOrderSchema),
  /** What is left of the limit on transfers; `null` without one. No order may pass it. */
  transfersLeft: count.nullable(),
  shortages: z.array(shortageSchema),
  /** Over the outlook. The cost is of diverting, of missing beds and, from tomorrow on, of the units that can be chosen. */
  expected: z.object({ cost: z.number(), patientDaysWithoutBed: z.number() }),
  shortageCost: z.number(),
  /** The prices that were assumed, in a bed manager's terms. */
  assumptions: z.array(z.string()),
  warnings: z.array(z.string()),
  /** The units as tomorrow morning will find them if this advice is followed. */
  unitsTomorrow: z.array(unitStateSchema),
});
export type Advice = z.output<typeof adviceSchema>;
