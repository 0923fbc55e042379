import { Refusal } from "@surgeplan/domain";
import { type Figures, figuresSchema } from "@surgeplan/planning/schemas";
import { z } from "zod";
import { loadedOnce } from "../access/loaded-once.ts";
import type { Reading } from "../access/transaction.ts";
import { found } from "../access/use-case.ts";

export const runInput = z.object({ runId: z.uuid() });

export interface SolvedRun {
  id: string;
  name: string;
  groupId: string;
  version: number;
  problemHash: string;
  planHash: string;
  figures: Figures;
}

export const findSolvedRun = loadedOnce(async ({ tx }: Reading, id: string): Promise<SolvedRun> => {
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
});
