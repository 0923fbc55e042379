import { isDeepStrictEqual } from "node:util";
import { BadInput, LIMITS, listedUnitSchema, Refusal, typedText } from "@surgeplan/domain";
import { z } from "zod";
import { defineChange } from "../access/use-case.ts";
import { unitKey } from "./compare-units.ts";
import { hospitalCodeSchema } from "./hospitals.ts";
import { loadUnits } from "./load-data.ts";
import { findGroup, groupInput } from "./patient-groups.ts";
import { holdLatestData, type SavedData, saveDataVersion } from "./save-data-version.ts";

const unitSchema = listedUnitSchema.extend({
  hospital: hospitalCodeSchema,
  unit: typedText(200).min(1, "cannot be empty"),
});

export const saveUnits = defineChange(
  {
    permission: "data.change",
    input: groupInput.extend({
      /** The version that the editor started from. */
      basedOn: z.int32().nonnegative(),
      units: z.array(unitSchema).max(LIMITS.units, `is over the limit of ${LIMITS.units} units`),
    }),
  },
  async (change, { groupId, basedOn, units }): Promise<SavedData> => {
    await findGroup(change, groupId);
    const seen = new Set<string>();
    for (const unit of units) {
      if (seen.has(unitKey(unit))) throw new BadInput(`"${unit.hospital}" has two units called "${unit.unit}".`);
      seen.add(unitKey(unit));
    }
    const current = await loadUnits(change, await holdLatestData(change, groupId));
    if (!isDeepStrictEqual(await loadUnits(change, { groupId, version: basedOn }), current))
      throw new Refusal("conflict", "Someone has changed the units since you opened them. Reload to see how.");
    return saveDataVersion(change, groupId, { source: { name: "Units edited" }, units });
  },
);
