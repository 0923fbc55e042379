import {
  isoDateSchema,
  overrideSchema,
  type Plan,
  type Problem,
  problemSchema,
  quantileForecastSchema,
  transferSchema,
} from "@surgeplan/domain";
import { forecastSchema } from "@surgeplan/forecasting/schemas";
import { z } from "zod";
import { riskSchema } from "../risk/schema.ts";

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

export type Yardstick = z.output<typeof yardstickSchema>;

const reasonSchema = z.object({
  firstDay: z.int(),
  lastDay: z.int(),
  /** The beds that would be missing without this action. */
  need: z.object({ hospital: z.string(), days: z.array(z.int()), mostBeds: z.number() }).nullable(),
  text: z.string(),
});
export type Reason = z.output<typeof reasonSchema>;

/** What is worked out about a plan, so that its pages need no solver. */
export const findingsSchema = z.object({
  hospitals: z.array(hospitalOutlineSchema),
  transfers: z.array(transferSchema),
  /** Transfers mean "up to this many, if they arrive". */
  ifTheyArrive: z.boolean(),
  costs: z.record(z.string(), z.number()),
  provenOptimal: z.boolean(),
  yardsticks: z.object({ noTransfers: yardstickSchema.optional(), thresholdRule: yardstickSchema.optional() }),
  reasons: z.object({
    openings: z.array(reasonSchema.extend({ hospital: z.string(), unit: z.string() })),
    transfers: z.array(reasonSchema.extend({ from: z.string(), to: z.string(), patients: z.int() })),
  }),
  /** What it asks for that a person should look at twice. */
  concerns: z.array(z.string()).default([]),
  risk: riskSchema,
  /** With a limit on risk: whether it was met, and the plan that was best without it. */
  riskLimit: z
    .object({
      maxRisk: z.number(),
      met: z.boolean(),
      /** Someone ended the search early. */
      stopped: z.boolean().optional(),
      without: yardstickSchema.extend({ worstChance: z.number() }),
    })
    .optional(),
  /** The forecast itself is kept with the run's job. Absent for a plan made with hindsight. */
  forecast: z.object({ name: z.string(), asOf: isoDateSchema }).optional(),
  /** Set when the plan was not solved for, but derived from another run's edits or frontier. */
  takenFrom: z.object({ runId: z.string(), how: z.enum(["edited", "frontier"]) }).optional(),
  /** Given where the solver was told how many to use. */
  threads: z.int().optional(),
  meanStays: z.array(z.object({ hospital: z.string(), days: z.number() })),
  warnings: z.array(z.string()),
});
export type Findings = z.output<typeof findingsSchema>;

/** What a plan was made from, beyond its problem. */
export const runInputsSchema = z.object({
  forecast: z.union([forecastSchema, quantileForecastSchema]).optional(),
  /** The problem before a limit on risk added its spare beds. */
  unpadded: problemSchema.optional(),
});
export type RunInputs = z.output<typeof runInputsSchema>;

/** All that is kept of one run of a scenario. */
export interface PlannedRun {
  problem: Problem;
  plan: Plan;
  findings: Findings;
  inputs: RunInputs;
  seed: number;
  engineVersion: string;
}

const [open, shut, , , transfer] = overrideSchema.options;

/** An edit is written like the override that would pin it. */
export const editsSchema = z.array(z.discriminatedUnion("kind", [open, shut, transfer])).max(10_000);
export type Edit = z.output<typeof editsSchema>[number];
