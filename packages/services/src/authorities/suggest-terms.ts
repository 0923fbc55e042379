import { addDays, formatDate, formatDay } from "@surgeplan/domain";
import { z } from "zod";
import { todayFor } from "../access/clock.ts";
import { defineRead } from "../access/use-case.ts";
import { latestData, loadUnits } from "../data/load-data.ts";
import { findGroup, groupInput } from "../data/patient-groups.ts";
import { findAuthority } from "./find-authority.ts";
import { type Terms, termsSchema } from "./terms.ts";

const USUAL_DAYS = 84;

export interface Suggestion {
  name: string;
  terms: Terms;
  amendsId?: string;
}

/** What the form starts from: the usual terms, or those of the authority `fromId`. */
export const suggestTerms = defineRead(
  { permission: "plan.run", input: groupInput.extend({ fromId: z.uuid().optional() }) },
  async (reading, { groupId, fromId }): Promise<Suggestion> => {
    await findGroup(reading, groupId);
    const today = todayFor(reading.actor);
    if (fromId) {
      const { name, terms, status, amendsId } = await findAuthority(reading, fromId);
      if (status !== "adopted") return { name, terms, amendsId: amendsId ?? undefined };
      return { name: `${name.slice(0, 100)}, amended ${formatDay(today)}`, terms, amendsId: fromId };
    }
    const units = await loadUnits(reading, await latestData(reading, groupId));
    const transfers = new Set(units.map(({ hospital }) => hospital)).size > 1 ? {} : undefined;
    const dates = { firstDate: today, lastDate: addDays(today, USUAL_DAYS - 1) };
    return { name: `Surge from ${formatDate(today)}`, terms: termsSchema.parse({ ...dates, rules: { transfers } }) };
  },
);
