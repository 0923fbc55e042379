import { isDeepStrictEqual } from "node:util";
import { Prisma, toJsonColumn } from "@surgeplan/db";
import type { DailyCount, ListedUnit } from "@surgeplan/domain";
import { z } from "zod";
import { type Change, takeAdvisoryLock } from "../access/transaction.ts";
import { afterNewData } from "../routine/after-new-data.ts";
import { byDay, dayKey, spanOf } from "./days.ts";
import { type DataRef, latestData, loadCounts, loadUnits } from "./load-data.ts";
import { listSupplements, type Supplement, storedAs, supplementKindSchema } from "./load-supplements.ts";
import { findGroup } from "./patient-groups.ts";

export const versionSummarySchema = z.object({
  source: z.string(),
  sha256: z.string().optional(),
  /** Both in hospital-days. */
  added: z.int(),
  corrected: z.int(),
  units: z.int().optional(),
  supplements: z.array(z.object({ kind: supplementKindSchema, name: z.string(), removed: z.boolean() })).default([]),
  warnings: z.array(z.string()),
});
export type VersionSummary = z.output<typeof versionSummarySchema>;

export type SupplementChange = Supplement | (Omit<Supplement, "content"> & { content: null });

export interface NewData {
  /** `draftId` names a file that is kept if it makes a version. */
  source: { name: string; sha256?: string; draftId?: string };
  counts?: DailyCount[];
  /** Unless this is set, a missing figure leaves a stored one be. */
  erases?: boolean;
  units?: ListedUnit[];
  supplements?: SupplementChange[];
  warnings?: string[];
}

export interface SavedData {
  version: number;
  changed: boolean;
  summary: VersionSummary;
}

interface Differences {
  added: DailyCount[];
  corrected: DailyCount[];
  units: ListedUnit[] | undefined;
  supplements: SupplementChange[];
}

const ROWS_AN_INSERT = 50_000;

async function changedCounts(
  change: Change,
  latest: DataRef,
  { counts = [], erases }: NewData,
): Promise<Pick<Differences, "added" | "corrected">> {
  const added: DailyCount[] = [];
  const corrected: DailyCount[] = [];
  if (counts.length === 0) return { added, corrected };
  const { first, last } = spanOf(counts);
  const known = byDay(await loadCounts(change, latest, first, last));
  for (const count of counts) {
    const old = known.get(dayKey(count));
    if (!old) {
      if (count.admissions !== null || count.census !== null) added.push(count);
      continue;
    }
    const { admissions, census } = erases
      ? count
      : { admissions: count.admissions ?? old.admissions, census: count.census ?? old.census };
    if (admissions !== old.admissions || census !== old.census) corrected.push({ ...count, admissions, census });
  }
  return { added, corrected };
}

async function differences(change: Change, latest: DataRef, data: NewData): Promise<Differences> {
  const { units, supplements = [] } = data;
  const stored = supplements.length ? await listSupplements(change, latest) : [];
  return {
    ...(await changedCounts(change, latest, data)),
    units: units && !isDeepStrictEqual(units, await loadUnits(change, latest)) ? units : undefined,
    supplements: supplements.filter((one) => !isDeepStrictEqual(one.content, storedAs(stored, one)?.content ?? null)),
  };
}

async function insertCounts({ tx, healthSystemId }: Change, data: DataRef, counts: DailyCount[]): Promise<void> {
  for (let start = 0; start < counts.length; start += ROWS_AN_INSERT) {
    const rows = JSON.stringify(counts.slice(start, start + ROWS_AN_INSERT));
    await tx.$executeRaw`
      INSERT INTO daily_count (health_system_id, patient_group_id, version, date, hospital, admissions, census)
      SELECT ${healthSystemId}::uuid, ${data.groupId}::uuid, ${data.version}, date, hospital, admissions, census
      FROM json_to_recordset(${rows}::json) AS (date date, hospital text, admissions float8, census float8)
      ORDER BY date, hospital`;
  }
}

async function insertVersion(
  change: Change,
  data: DataRef,
  { added, corrected, units, supplements }: Differences,
  { summary, uploadId }: { summary: VersionSummary; uploadId: string | undefined },
): Promise<void> {
  const { tx, healthSystemId, agent, platform } = change;
  const key = { healthSystemId, patientGroupId: data.groupId };
  const codes = new Set([...added, ...(units ?? [])].map(({ hospital }) => hospital));
  await tx.hospital.createMany({
    data: [...codes].sort().map((code) => ({ healthSystemId, code, name: code })),
    skipDuplicates: true,
  });
  if (uploadId) {
    await tx.$executeRaw`
      INSERT INTO upload (health_system_id, id, patient_group_id, name, bytes, sha256)
      SELECT health_system_id, id, patient_group_id, name, bytes, sha256 FROM import_draft WHERE id = ${uploadId}::uuid`;
  }
  const made = { createdBy: agent.name, createdAt: platform.now() };
  await tx.dataVersion.create({
    data: { ...key, ...made, number: data.version, uploadId, summary: toJsonColumn(summary) },
  });
  await insertCounts(change, data, [...added, ...corrected]);
  await tx.dataset.createMany({
    data: [...supplements, ...(units ? [{ kind: "units", name: "", content: units }] : [])].map(
      ({ kind, name, content }) => ({
        ...key,
        kind,
        name,
        version: data.version,
        content: content ? toJsonColumn(content) : Prisma.JsonNull,
      }),
    ),
  });
}

/** The latest version, which nobody else can follow until this transaction ends. */
export async function holdLatestData(change: Change, groupId: string): Promise<DataRef> {
  await takeAdvisoryLock(change, `data/${groupId}`);
  return latestData(change, groupId);
}

/** Stores whatever is new as the next version. If nothing is new, there is no new version. */
export async function saveDataVersion(change: Change, groupId: string, data: NewData): Promise<SavedData> {
  const group = await findGroup(change, groupId);
  const latest = await holdLatestData(change, groupId);
  const found = await differences(change, latest, data);
  const facts = {
    source: data.source.name,
    sha256: data.source.sha256,
    added: found.added.length,
    corrected: found.corrected.length,
    units: found.units?.length,
    supplements: found.supplements.map(({ kind, name, content }) => ({ kind, name, removed: content === null })),
  };
  const summary = { ...facts, warnings: data.warnings ?? [] };
  if (!facts.added && !facts.corrected && !found.units && !facts.supplements.length)
    return { version: latest.version, changed: false, summary };

  const version = latest.version + 1;
  await insertVersion(change, { groupId, version }, found, { summary, uploadId: data.source.draftId });
  change.record({
    kind: "data.changed",
    object: group,
    before: { version: latest.version },
    after: { version, ...facts },
  });
  await afterNewData(change, { groupId, version });
  return { version, changed: true, summary };
}
