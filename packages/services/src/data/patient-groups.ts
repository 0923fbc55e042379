import { nameSchema, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import { loadedOnce } from "../access/loaded-once.ts";
import { type Reading, takeAdvisoryLock } from "../access/transaction.ts";
import { defineChange, defineRead, found } from "../access/use-case.ts";

export interface PatientGroup {
  id: string;
  name: string;
}

export const groupInput = z.object({ groupId: z.uuid() });

const loadGroups = loadedOnce(
  ({ tx }: Reading): Promise<PatientGroup[]> =>
    tx.patientGroup.findMany({ select: { id: true, name: true }, orderBy: { createdAt: "asc" } }),
);

/** From the whole list, which is short, and which every page has loaded already. */
export async function findGroup(reading: Reading, id: string): Promise<PatientGroup> {
  const group = (await loadGroups(reading)).find((one) => one.id === id.toLowerCase());
  return found(group, "patient group");
}

export const listPatientGroups = defineRead(
  { permission: "data.read", input: z.void() },
  (reading): Promise<PatientGroup[]> => loadGroups(reading),
);

export const createPatientGroup = defineChange(
  { permission: "data.change", input: z.object({ name: nameSchema }) },
  async (change, { name }): Promise<PatientGroup> => {
    const { tx, healthSystemId, record } = change;
    await takeAdvisoryLock(change, "patient-groups");
    if (await tx.patientGroup.findFirst({ where: { name } })) {
      throw new Refusal("conflict", `There is already a patient group called "${name}".`);
    }
    const { id } = await tx.patientGroup.create({ data: { healthSystemId, name } });
    record({ kind: "patient-group.created", object: { id, name }, after: { name } });
    return { id, name };
  },
);
