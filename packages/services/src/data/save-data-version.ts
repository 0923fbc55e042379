import { isDeepStrictEqual } from "node:util";
import { toJsonColumn } from "@surgeplan/db";
import type { DailyCount, ListedUnit } from "@surgeplan/domain";
import { z } from "zod";
import { type Change, takeTurn } from "../access/transaction.ts";
import { afterNewData } from "../routine/after-new-data.ts";
import { type DataRef, latestData, loadCounts, loadUnits } from "./load-data.ts";
import { findGroup } from "./patient-groups.ts";

export const versionSummarySchema = z.object({
  source: z.string(),
  sha256: z.string().optional(),
  added: z.int(),
  corrected: z.int(),
  units: z.int().optional(),
  warnings: z.array(z.string()),
});
export type VersionSummary = z.output<typeof versionSummarySchema>;

export interface NewData {
  source: { name: string; sha256?: string; uploadId?: string };
  counts?: DailyCount[];
  units?: ListedUnit[];
  warnings?: string[];
}

/** The rows that differ from what is stored. A missing value never erases a reported one. */
function changedCounts(stored: DailyCount[], incoming: DailyCount[]): { added: DailyCount[]; corrected: DailyCount[] } {
  const known = new Map(stored.map((count) => [count.date + count.hospital, count]));
  const added: DailyCount[] = [];
  const corrected: DailyCount[] = [];
  for (const count of incoming) {
    const old = known.get(count.date + count.hospital);
    if (!old) {
      added.push(count);
      continue;
    }
    const merged = { ...count, admissions: count.admissions ?? old.admissions, census: count.census ?? old.census };
    if (merged.admissions !== old.admissions || merged.census !== old.census) corrected.push(merged);
  }
  return { added, corrected };
}

async function insertCounts({ tx, healthSystemId }: Change, data: DataRef, counts: DailyCount[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO daily_count (health_system_id, patient_group_id, version, date, hospital, admissions, census)
    SELECT ${healthSystemId}::uuid, ${data.groupId}::uuid, ${data.version}, date, hospital, admissions, census
    FROM json_to_recordset(${JSON.stringify(counts)}::json) AS (date date, hospital text, admissions float8, census float8)`;
}

/** Stores whatever is new as the next version. If nothing is new, there is no new version. */
export async function saveDataVersion(
  change: Change,
  groupId: string,
  { source, counts = [], units, warnings = [] }: NewData,
): Promise<{ version: number; changed: boolean; summary: VersionSummary }> {
  const { tx, healthSystemId } = change;
  const group = await findGroup(change, groupId);
  await takeTurn(change, `data/${groupId}`);
  const latest = await latestData(change, groupId);
  const { added, corrected } = changedCounts(counts.length ? await loadCounts(change, latest) : [], counts);
  const newUnits = units && !isDeepStrictEqual(units, await loadUnits(change, latest)) ? units : undefined;
  const changes = { added: added.length, corrected: corrected.length, units: newUnits?.length };
  const summary = { source: source.name, sha256: source.sha256, ...changes, warnings };
  if (!added.length && !corrected.length && !newUnits) return { version: latest.version, changed: false, summary };

  const version = latest.version + 1;
  const key = { healthSystemId, patientGroupId: groupId };
  const codes = new Set([...added, ...(newUnits ?? [])].map(({ hospital }) => hospital));
  await tx.hospital.createMany({
    data: [...codes].sort().map((code) => ({ healthSystemId, code, name: code })),
    skipDuplicates: true,
  });
  await tx.dataVersion.create({
    data: {
      ...key,
      number: version,
      uploadId: source.uploadId,
      summary: toJsonColumn(summary),
      createdBy: change.agent.name,
    },
  });
  await insertCounts(change, { groupId, version }, [...added, ...corrected]);
  if (newUnits)
    await tx.dataset.create({ data: { ...key, kind: "units", name: "", version, content: toJsonColumn(newUnits) } });
  change.record({
    kind: "data.changed",
    object: group,
    before: { version: latest.version },
    after: { version, source: source.name, sha256: source.sha256, ...changes },
  });
  await afterNewData(change, { groupId, version });
  return { version, changed: true, summary };
}
