import type { IsoDate, ListedUnit } from "@surgeplan/domain";
import { defineRead } from "../access/use-case.ts";
import { type KnownHospital, loadHospitals } from "./hospitals.ts";
import { latestData, loadDates, loadUnits } from "./load-data.ts";
import { findGroup, groupInput, type PatientGroup } from "./patient-groups.ts";

export interface GroupData {
  group: PatientGroup;
  version: number;
  dates: { first: IsoDate; last: IsoDate } | null;
  /** Every hospital of the health system. */
  hospitals: KnownHospital[];
  units: ListedUnit[];
  /** A plan has been asked for. */
  planned: boolean;
}

export const getGroupData = defineRead(
  { permission: "data.read", input: groupInput },
  async (reading, { groupId }): Promise<GroupData> => {
    const group = await findGroup(reading, groupId);
    const latest = await latestData(reading, groupId);
    const [dates, hospitals, units, anyRun] = await Promise.all([
      loadDates(reading, latest),
      loadHospitals(reading),
      loadUnits(reading, latest),
      reading.tx.run.findFirst({ where: { patientGroupId: groupId }, select: { id: true } }),
    ]);
    return { group, version: latest.version, dates, hospitals, units, planned: anyRun !== null };
  },
);
