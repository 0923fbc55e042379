import { z } from "zod";

export const stressSettingsSchema = z.strictObject({
  runs: z.int().min(10).max(20_000).default(1000),
  seed: z.int().default(1),
});
export type StressSettings = z.input<typeof stressSettingsSchema>;

const daily = z.array(z.number());

export const riskSchema = z.object({
  runs: z.int(),
  /** Whether arrivals were drawn from a forecast, or taken as the problem gives them. */
  arrivals: z.enum(["forecast", "given"]),
  /** Days on which a hospital has more patients than usable beds, summed over hospitals. */
  expectedOverflowHospitalDays: z.number(),
  expectedPatientDaysWithoutBed: z.number(),
  /** Patients without a bed on each day, over all hospitals. */
  expectedByDay: daily.optional(),
  chanceOfAnyOverflow: z.number(),
  /** The hospital and day with the highest chance. */
  worst: z.object({ hospital: z.string(), day: z.int(), chance: z.number() }),
  hospitals: z.array(
    z.object({
      id: z.string(),
      usableBeds: daily,
      /** The chance of more patients than usable beds. */
      overflowChance: daily,
      /** The 5%, 50% and 95% points of the simulated census. */
      low: daily,
      middle: daily,
      high: daily,
    }),
  ),
  warnings: z.array(z.string()),
});
export type Risk = z.output<typeof riskSchema>;

/** The highest chance of overflow to accept at any one hospital on any one day. */
export const maxRiskSchema = z.number().min(0.005).max(0.5);
