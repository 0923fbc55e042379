import type { DailyCount } from "@surgeplan/domain";
import { z } from "zod";
import { defineChange } from "../access/use-case.ts";
import { loadUnits } from "./load-data.ts";
import { listSupplements, storedAs } from "./load-supplements.ts";
import { groupInput } from "./patient-groups.ts";
import { holdLatestData, type SavedData, saveDataVersion } from "./save-data-version.ts";
import { findVersion } from "./versions.ts";

/** Undoes later changes by making a new version that equals an earlier one. Version 0 is no data. */
export const restoreVersion = defineChange(
  { permission: "data.change", input: groupInput.extend({ version: z.int32().nonnegative() }) },
  async (change, earlier): Promise<SavedData> => {
    const { groupId, version } = earlier;
    await findVersion(change, { groupId, version: Math.max(1, version) });
    const now = await listSupplements(change, await holdLatestData(change, groupId));
    const then = await listSupplements(change, earlier);
    const counts = await change.tx.$queryRaw<DailyCount[]>`
      SELECT to_char(date, 'YYYY-MM-DD') AS date, hospital,
        (array_agg(admissions ORDER BY version DESC) FILTER (WHERE version <= ${version}))[1] AS admissions,
        (array_agg(census ORDER BY version DESC) FILTER (WHERE version <= ${version}))[1] AS census
      FROM daily_count c WHERE patient_group_id = ${groupId}::uuid
      GROUP BY c.date, hospital HAVING max(version) > ${version}`;
    return saveDataVersion(change, groupId, {
      source: { name: version ? `Back to version ${version}` : "Back to no data" },
      counts,
      erases: true,
      units: await loadUnits(change, earlier),
      supplements: [...then, ...now.filter((one) => !storedAs(then, one)).map((one) => ({ ...one, content: null }))],
    });
  },
);
