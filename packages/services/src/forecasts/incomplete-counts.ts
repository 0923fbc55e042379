import { addDays, type IsoDate } from "@surgeplan/domain";
import { type AdmissionsReport, FILL_IN_DAYS, incompleteCounts } from "@surgeplan/forecasting/fill-in";
import type { IncompleteCount } from "@surgeplan/forecasting/schemas";
import type { Reading } from "../access/transaction.ts";
import type { DataRef } from "../data/load-data.ts";

/** The days up to `last` that are still filling in, going by how the versions before this one did. */
export async function loadIncompleteCounts(
  { tx }: Reading,
  { groupId, version }: DataRef,
  last: IsoDate,
): Promise<IncompleteCount[]> {
  const reports = await tx.$queryRaw<AdmissionsReport[]>`
    SELECT hospital, to_char(date, 'YYYY-MM-DD') AS date, version, admissions FROM daily_count
    WHERE patient_group_id = ${groupId}::uuid AND version <= ${version} AND admissions IS NOT NULL
      AND date > ${addDays(last, -FILL_IN_DAYS)}::date
    ORDER BY hospital`;
  return incompleteCounts(reports);
}
