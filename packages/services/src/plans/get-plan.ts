import { planSchema } from "@surgeplan/domain";
import {
  type Figures,
  type Findings,
  figuresSchema,
  findingsSchema,
  type HospitalOutline,
} from "@surgeplan/planning/schemas";
import { describePlan, type PlanInWords } from "@surgeplan/planning/wording";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineRead, found } from "../access/use-case.ts";
import { type KnownHospital, loadHospitals } from "../data/hospitals.ts";
import { runInput } from "./find-run.ts";

/** Compiled, because many pages check its thousands of numbers. */
const storedFindingsSchema = z.compile(findingsSchema);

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

/** A run stored by release 0.1.0 has this bound in its plan file alone. */
async function withShortageBound({ tx }: Reading, runId: string, figures: Figures): Promise<Figures> {
  if (figures.shortagePatientDays === 0 || figures.shortageBound !== undefined) return figures;
  const { plan } = await tx.runResult.findFirstOrThrow({ where: { runId }, select: { plan: true } });
  return { ...figures, shortageBound: planSchema.parse(JSON.parse(plan)).shortageBound };
}

export async function loadPlan(reading: Reading, runId: string): Promise<PlanView> {
  const { problemHash, planHash, seed, engineVersion, ...stored } = found(
    await reading.tx.runResult.findFirst({ where: { runId }, omit: { problem: true, plan: true } }),
    "plan",
  );
  const findings = storedFindingsSchema.parse(JSON.parse(stored.findings));
  const plan = {
    ...findings,
    figures: await withShortageBound(reading, runId, figuresSchema.parse(stored.figures)),
    hospitals: await nameHospitals(reading, findings.hospitals),
  };
  return { ...plan, runId, inWords: describePlan(plan), evidence: { problemHash, planHash, seed, engineVersion } };
}

export const getPlan = defineRead(
  { permission: "plan.read", input: runInput },
  (reading, { runId }): Promise<PlanView> => loadPlan(reading, runId),
);
