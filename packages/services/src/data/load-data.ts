import { Prisma } from "@surgeplan/db";
import { type DailyCount, type IsoDate, type ListedUnit, listedUnitSchema } from "@surgeplan/domain";
import { z } from "zod";
import { loadedOnce } from "../access/loaded-once.ts";
import type { Reading } from "../access/transaction.ts";

/** A patient group's data as it stood at one version. Version 0 is no data. */
export interface DataRef {
  groupId: string;
  version: number;
}

export const latestData = loadedOnce(async ({ tx }: Reading, groupId: string): Promise<DataRef> => {
  // Prisma's own maximum would read every version.
  const latest = await tx.dataVersion.findFirst({
    where: { patientGroupId: groupId },
    select: { number: true },
    orderBy: { number: "desc" },
  });
  return { groupId, version: latest?.number ?? 0 };
});

/** In order of date, then hospital. A day with neither figure is left out. */
export async function loadCounts(
  { tx }: Reading,
  { groupId, version }: DataRef,
  from?: IsoDate,
  until?: IsoDate,
): Promise<DailyCount[]> {
  // As one text, because Prisma takes longer over a row than the database does.
  const [all] = await tx.$queryRaw<{ json: string | null }[]>`
    SELECT json_agg(newest ORDER BY date, hospital)::text AS json FROM (
      SELECT DISTINCT ON (date, hospital) date, hospital, admissions, census FROM daily_count
      WHERE patient_group_id = ${groupId}::uuid AND version <= ${version}
        ${from ? Prisma.sql`AND date >= ${from}::date` : Prisma.empty}
        ${until ? Prisma.sql`AND date <= ${until}::date` : Prisma.empty}
      ORDER BY date, hospital, version DESC
    ) newest
    WHERE num_nonnulls(admissions, census) > 0`;
  return JSON.parse(all?.json ?? "[]");
}

export const loadUnits = loadedOnce(async ({ tx }: Reading, { groupId, version }: DataRef): Promise<ListedUnit[]> => {
  const row = await tx.dataset.findFirst({
    where: { patientGroupId: groupId, kind: "units", version: { lte: version } },
    orderBy: { version: "desc" },
  });
  return row ? z.array(listedUnitSchema).parse(row.content) : [];
});

/** The first and last day that has a figure. */
export const loadDates = loadedOnce(
  async ({ tx }: Reading, { groupId, version }: DataRef): Promise<{ first: IsoDate; last: IsoDate } | null> => {
    const reported = Prisma.sql`
    SELECT to_char(c.date, 'YYYY-MM-DD') FROM daily_count c
    WHERE patient_group_id = ${groupId}::uuid AND version <= ${version} AND num_nonnulls(admissions, census) > 0
      AND version = (
        SELECT max(version) FROM daily_count
        WHERE patient_group_id = c.patient_group_id AND date = c.date AND hospital = c.hospital AND version <= ${version})`;
    const [span] = await tx.$queryRaw<{ first: IsoDate | null; last: IsoDate | null }[]>`
    SELECT (${reported} ORDER BY c.date LIMIT 1) AS first, (${reported} ORDER BY c.date DESC LIMIT 1) AS last`;
    return span?.first && span.last ? { first: span.first, last: span.last } : null;
  },
);
