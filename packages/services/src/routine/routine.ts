import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead } from "../access/use-case.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";

/** What new data sets off. A re-plan is only ever a draft. */
export interface Routine {
  forecast: boolean;
  replan: boolean;
}

export async function loadRoutine({ tx }: Reading, groupId: string): Promise<Routine> {
  const stored = await tx.routine.findFirst({
    where: { patientGroupId: groupId },
    select: { forecast: true, replan: true },
  });
  return stored ?? { forecast: true, replan: false };
}

export const getRoutine = defineRead(
  { permission: "plan.read", input: groupInput },
  async (reading, { groupId }): Promise<Routine> => loadRoutine(reading, (await findGroup(reading, groupId)).id),
);

export const setRoutine = defineChange(
  { permission: "plan.run", input: groupInput.extend({ forecast: z.boolean(), replan: z.boolean() }) },
  async (change, { groupId, ...routine }): Promise<void> => {
    const group = await findGroup(change, groupId);
    const key = { healthSystemId: change.healthSystemId, patientGroupId: groupId };
    change.record({
      kind: "routine.changed",
      object: group,
      before: await loadRoutine(change, groupId),
      after: routine,
    });
    await change.tx.routine.upsert({
      where: { healthSystemId_patientGroupId: key },
      create: { ...key, ...routine },
      update: routine,
    });
  },
);
