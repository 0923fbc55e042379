import { fromDateColumn } from "@surgeplan/db";
import type { IsoDate, ListedUnit } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { type KnownHospital, loadHospitals } from "./hospitals.ts";
import { type DataRef, latestData, loadUnits } from "./load-data.ts";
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

export async function loadDates({ tx }: Reading, { groupId, version }: DataRef): Promise<GroupData["dates"]> {
  const { _min, _max } = await tx.dailyCount.aggregate({
    where: { patientGroupId: groupId, version: { lte: version } },
    _min: { date: true },
    _max: { date: true },
  });
  return _min.date && _max.date && { first: fromDateColumn(_min.date), last: fromDateColumn(_max.date) };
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
