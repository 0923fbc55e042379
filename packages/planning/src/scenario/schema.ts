import { z } from "zod";

export const cautionLevelSchema = z.enum(["none", "low", "medium", "high", "highest"]);
export type CautionLevel = z.output<typeof cautionLevelSchema>;

interface CautionPreset {
  label: string;
  /** The central band of the forecast that each day may take any value in. */
  interval: number;
  /** Γ1 is the error that this share of the forecast's earlier runs stayed within. */
  pastErrorLevel: number;
  /** Γ2. */
  rampFactor: number;
}

export const CAUTION: Record<CautionLevel, CautionPreset> = {
  none: { label: "Plan for the expected demand only", interval: 0, pastErrorLevel: 0, rampFactor: 1 },
  low: { label: "Ready for a slightly worse surge", interval: 0.2, pastErrorLevel: 0.3, rampFactor: 1.25 },
  medium: { label: "Ready for a somewhat worse surge", interval: 0.45, pastErrorLevel: 0.5, rampFactor: 1.5 },
  high: { label: "Ready for a clearly worse surge", interval: 0.7, pastErrorLevel: 0.7, rampFactor: 2 },
  highest: { label: "Ready for nearly the worst forecast", interval: 0.9, pastErrorLevel: 0.9, rampFactor: 3 },
};

/** One level sets everything; experts may set any part in its place. */
export const cautionSchema = z.strictObject({
  level: cautionLevelSchema.default("medium"),
  interval: z.number().min(0).max(0.98).optional(),
  /** Γ1. */
  totalError: z.number().nonnegative().optional(),
  /** Γ2. */
  rampFactor: z.number().min(1).optional(),
});
export type Caution = z.input<typeof cautionSchema>;

export const scenarioSchema = z.strictObject({
  /** Multiplies admissions: 1.3 is "30% worse". */
  scale: z.number().min(0).max(10).default(1),
  /** Moves the curve: 7 is "peak a week sooner", and -7 a week later. */
  soonerDays: z.int().min(-28).max(28).default(0),
});
export type Scenario = z.input<typeof scenarioSchema>;
