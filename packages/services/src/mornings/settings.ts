import { toJsonColumn } from "@surgeplan/db";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineChange, defineRead } from "../access/use-case.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";

const hour = z.int().min(0).max(23);
const ratio = z.number().min(0.25).max(50);
const ratiosSchema = z.strictObject({ day: ratio, night: ratio });

/** None of these moves the advice, so they need no signature. */
const morningSettingsSchema = z.strictObject({
  /** A hospital is alerted when its chance of running out on the week's worst day rises to this. */
  riskThreshold: z.number().min(0.01).max(1).default(0.2),
  /** On the health system's clock. Advice is given then, even if the data has not come. */
  dataDueHour: hour.default(9),
  confirmByHour: hour.default(12),
  /** For the units that have none of their own. No figure is safe to assume. */
  patientsPerNurse: ratiosSchema.nullable().default(null),
  units: z
    .array(z.strictObject({ hospital: z.string(), unit: z.string(), patientsPerNurse: ratiosSchema }))
    .max(5000)
    .default([]),
});
export type MorningSettings = z.output<typeof morningSettingsSchema>;

export async function loadMorningSettings({ tx }: Reading, groupId: string): Promise<MorningSettings> {
  const stored = await tx.morningSettings.findFirst({ where: { patientGroupId: groupId } });
  return morningSettingsSchema.parse(stored?.settings ?? {});
}

export const getMorningSettings = defineRead(
  { permission: "plan.read", input: groupInput },
  async (reading, { groupId }): Promise<MorningSettings> =>
    loadMorningSettings(reading, (await findGroup(reading, groupId)).id),
);

export const setMorningSettings = defineChange(
  { permission: "data.change", input: groupInput.extend({ settings: morningSettingsSchema }) },
  async (change, { groupId, settings: after }): Promise<void> => {
    const group = await findGroup(change, groupId);
    const before = await loadMorningSettings(change, groupId);
    const key = { healthSystemId: change.healthSystemId, patientGroupId: groupId };
    const settings = toJsonColumn(after);
    await change.tx.morningSettings.upsert({
      where: { healthSystemId_patientGroupId: key },
      create: { ...key, settings },
      update: { settings },
    });
    change.record({ kind: "morning-settings.changed", object: group, before, after });
  },
);
