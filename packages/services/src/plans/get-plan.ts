import type { Reading } from "../access/transaction.ts";
import { defineRead, found } from "../access/use-case.ts";
import { type KnownHospital, loadHospitals } from "../data/hospitals.ts";
import { describePlan, type PlanInWords } from "./describe-plan.ts";
import { type Figures, figuresSchema, runInput } from "./find-run.ts";
import { type Findings, findingsSchema, type HospitalOutline } from "./findings.ts";

export type PlannedHospital = HospitalOutline & Omit<KnownHospital, "code">;

/** Enough of a plan to draw it. */
export interface PlanSketch extends Pick<Findings, "transfers"> {
  figures: Figures;
  hospitals: PlannedHospital[];
}

export interface PlanView extends PlanSketch, Omit<Findings, "hospitals"> {
  runId: string;
  inWords: PlanInWords;
  evidence: { problemHash: string; planHash: string; seed: number; engineVersion: string };
}

export async function nameHospitals(reading: Reading, outlines: HospitalOutline[]): Promise<PlannedHospital[]> {
  const known = new Map((await loadHospitals(reading)).map(({ code, ...hospital }) => [code, hospital]));
  return outlines.map((outline) => ({
    ...outline,
    ...(known.get(outline.id) ?? { name: outline.id, latitude: null, longitude: null }),
  }));
}

export async function loadPlan(reading: Reading, runId: string): Promise<PlanView> {
  const { problemHash, planHash, seed, engineVersion, ...stored } = found(
    await reading.tx.runResult.findFirst({ where: { runId }, omit: { problem: true, plan: true } }),
    "plan",
  );
  const findings = findingsSchema.parse(JSON.parse(stored.findings));
  const plan = {
    ...findings,
    figures: figuresSchema.parse(stored.figures),
    hospitals: await nameHospitals(reading, findings.hospitals),
  };
  return { ...plan, runId, inWords: describePlan(plan), evidence: { problemHash, planHash, seed, engineVersion } };
}

export const getPlan = defineRead(
  { permission: "plan.read", input: runInput },
  (reading, { runId }): Promise<PlanView> => loadPlan(reading, runId),
);
