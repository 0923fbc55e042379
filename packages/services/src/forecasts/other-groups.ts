import type { DailyCount } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";
import { type DataRef, loadCounts } from "../data/load-data.ts";

export interface GroupCounts extends DataRef {
  counts: DailyCount[];
}

/** For each of the system's other patient groups, in a fixed order, the last data version that changed its counts. */
export function otherGroupsOf({ tx }: Reading, groupId: string): Promise<DataRef[]> {
  return tx.$queryRaw<DataRef[]>`
    SELECT patient_group_id AS "groupId", max(version) AS version FROM daily_count
    WHERE patient_group_id IN (SELECT id FROM patient_group WHERE id <> ${groupId}::uuid)
    GROUP BY patient_group_id ORDER BY patient_group_id`;
}

/** Only the hospitals and dates of `own`, which is in order of date, so no other group can pass a limit that it keeps. */
export function beside(own: readonly DailyCount[], groups: readonly GroupCounts[]): GroupCounts[] {
  const hospitals = new Set(own.map(({ hospital }) => hospital));
  const [first = "", last = ""] = [own.at(0)?.date, own.at(-1)?.date];
  const isShared = ({ hospital, date }: DailyCount): boolean =>
    hospitals.has(hospital) && first <= date && date <= last;
  return groups
    .map((group) => ({ ...group, counts: group.counts.filter(isShared) }))
    .filter(({ counts }) => counts.length > 0);
}

export async function loadGroupsBeside(
  reading: Reading,
  own: readonly DailyCount[],
  versions: readonly DataRef[],
): Promise<GroupCounts[]> {
  const [from, until] = [own.at(0)?.date, own.at(-1)?.date];
  const groups: GroupCounts[] = [];
  for (const data of versions) groups.push({ ...data, counts: await loadCounts(reading, data, from, until) });
  return beside(own, groups);
}
