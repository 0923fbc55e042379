import type { IsoDate, ListedUnit } from "@surgeplan/domain";
import { defineRead } from "../access/use-case.ts";
import { type KnownHospital, loadHospitals } from "./hospitals.ts";
import { latestData, loadDates, loadUnits } from "./load-data.ts";
import { findGroup, groupInput, type PatientGroup } from "./patient-groups.ts";
import { type VersionSummary, versionSummarySchema } from "./save-data-version.ts";

const VERSIONS_LISTED = 30;

export interface GroupData {
  group: PatientGroup;
  version: number;
  dates: { first: IsoDate; last: IsoDate } | null;
  hospitals: KnownHospital[];
  units: ListedUnit[];
  versions: { number: number; createdBy: string; createdAt: string; summary: VersionSummary }[];
}

export const getGroupData = defineRead(
  { permission: "data.read", input: groupInput },
  async (reading, { groupId }): Promise<GroupData> => {
    const group = await findGroup(reading, groupId);
    const latest = await latestData(reading, groupId);
    const versions = await reading.tx.dataVersion.findMany({
      where: { patientGroupId: groupId },
      orderBy: { number: "desc" },
      take: VERSIONS_LISTED,
    });
    return {
      group,
      version: latest.version,
      dates: await loadDates(reading, latest),
      hospitals: await loadHospitals(reading),
      units: await loadUnits(reading, latest),
      versions: versions.map(({ number, createdBy, createdAt, summary }) => ({
        number,
        createdBy,
        createdAt: createdAt.toISOString(),
        summary: versionSummarySchema.parse(summary),
      })),
    };
  },
);
