import { toDateColumn } from "@surgeplan/db";
import type { IsoDate } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";

/** Each hospital's open beds that cannot be staffed, by its last word between these dates. */
export async function loadUnstaffedBeds(
  { tx }: Reading,
  groupId: string,
  first: IsoDate,
  last: IsoDate,
): Promise<Map<string, number>> {
  const rows = await tx.staffing.findMany({
    where: { patientGroupId: groupId, date: { gte: toDateColumn(first), lte: toDateColumn(last) } },
    orderBy: { date: "asc" },
  });
  return new Map(rows.map(({ hospital, unstaffedBeds }) => [hospital, unstaffedBeds]));
}
