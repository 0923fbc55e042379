import { isoDateSchema, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { found } from "../access/use-case.ts";

export const runInput = z.object({ runId: z.uuid() });

export const figuresSchema = z.object({
  start: isoDateSchema,
  days: z.int(),
  cost: z.number(),
  bound: z.number(),
  shortagePatientDays: z.number(),
  surgeBedDays: z.number(),
  /** Given when the aim is fewest surge bed-days. */
  surgeBedDaysBound: z.number().optional(),
  transfers: z.number(),
});
export type Figures = z.output<typeof figuresSchema>;

export interface SolvedRun {
  id: string;
  name: string;
  groupId: string;
  version: number;
  problemHash: string;
  planHash: string;
  figures: Figures;
}

export async function findSolvedRun({ tx }: Reading, id: string): Promise<SolvedRun> {
  const { scenario, result, patientGroupId, version } = found(
    await tx.run.findFirst({
      where: { id },
      include: {
        scenario: { select: { name: true } },
        result: { select: { problemHash: true, planHash: true, figures: true } },
      },
    }),
    "plan",
  );
  if (!result) throw new Refusal("conflict", "This scenario has no plan yet.");
  return {
    id,
    name: scenario.name,
    groupId: patientGroupId,
    version,
    ...result,
    figures: figuresSchema.parse(result.figures),
  };
}
