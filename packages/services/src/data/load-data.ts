import { fromDateColumn, Prisma } from "@surgeplan/db";
import { type DailyCount, type IsoDate, type ListedUnit, listedUnitSchema } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";

/** A patient group's data as it stood at one version. Version 0 is no data. */
export interface DataRef {
  groupId: string;
  version: number;
}

export async function latestData({ tx }: Reading, groupId: string): Promise<DataRef> {
  const { _max } = await tx.dataVersion.aggregate({ where: { patientGroupId: groupId }, _max: { number: true } });
  return { groupId, version: _max.number ?? 0 };
}

/** In order of date, then hospital. */
export function loadCounts({ tx }: Reading, { groupId, version }: DataRef, from?: IsoDate): Promise<DailyCount[]> {
  return tx.$queryRaw<DailyCount[]>`
    SELECT DISTINCT ON (c.date, hospital) to_char(c.date, 'YYYY-MM-DD') AS date, hospital, admissions, census
    FROM daily_count c
    WHERE patient_group_id = ${groupId}::uuid AND version <= ${version}
      ${from ? Prisma.sql`AND c.date >= ${from}::date` : Prisma.empty}
    ORDER BY c.date, hospital, version DESC`;
}

export async function loadUnits({ tx }: Reading, { groupId, version }: DataRef): Promise<ListedUnit[]> {
  const row = await tx.dataset.findFirst({
    where: { patientGroupId: groupId, kind: "units", version: { lte: version } },
    orderBy: { version: "desc" },
  });
  return row ? z.array(listedUnitSchema).parse(row.content) : [];
}

export async function loadDates(
  { tx }: Reading,
  { groupId, version }: DataRef,
): Promise<{ first: IsoDate; last: IsoDate } | null> {
  const { _min, _max } = await tx.dailyCount.aggregate({
    where: { patientGroupId: groupId, version: { lte: version } },
    _min: { date: true },
    _max: { date: true },
  });
  return _min.date && _max.date && { first: fromDateColumn(_min.date), last: fromDateColumn(_max.date) };
}
