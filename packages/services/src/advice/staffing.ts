import type { IsoDate } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";

/** Each hospital's open beds that cannot be staffed, by its last word up to `date`. */
export async function loadUnstaffedBeds({ tx }: Reading, groupId: string, date: IsoDate): Promise<Map<string, number>> {
  const rows = await tx.$queryRaw<{ hospital: string; beds: number }[]>`
    SELECT DISTINCT ON (hospital) hospital, unstaffed_beds AS beds FROM staffing
    WHERE patient_group_id = ${groupId}::uuid AND date <= ${date}::date ORDER BY hospital, date DESC`;
  return new Map(rows.map(({ hospital, beds }) => [hospital, beds]));
}
