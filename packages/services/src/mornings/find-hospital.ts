import type { Actor } from "../access/actor.ts";
import { todayFor } from "../access/clock.ts";
import type { Reading } from "../access/transaction.ts";
import { found } from "../access/use-case.ts";
import { loadReportedUnits, type ReportedUnit } from "../advice/unit-states.ts";
import { findGroup } from "../data/patient-groups.ts";

/** A hospital takes part in a patient group by having units in it. */
export async function findHospitalUnits(
  reading: Reading & { actor: Actor },
  groupId: string,
  code: string,
): Promise<{ hospital: { id: string; name: string }; units: ReportedUnit[] }> {
  await findGroup(reading, groupId);
  const all = await loadReportedUnits(reading, groupId, todayFor(reading.actor));
  const units = all.filter(({ hospital }) => hospital === code);
  const row = units.length > 0 ? await reading.tx.hospital.findFirst({ where: { code } }) : null;
  return { hospital: { id: code, name: found(row, "hospital in this patient group").name }, units };
}
