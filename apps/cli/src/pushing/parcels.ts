// What leaves the hospital: counts, and nothing else.
import { addDays, BadInput, type DailyCount, dateIn, type IsoDate, LIMITS } from "@surgeplan/domain";
import type { FileContent, ReadOptions } from "@surgeplan/formats";
import { narrowedToGroup } from "../reading/read-paths.ts";

/** One request's counts. */
export interface Parcel {
  /** A patient group's name or id. Without it, the server must have only one. */
  group: string | undefined;
  counts: DailyCount[];
}

/** Well within the server's limits on rows and bytes, even with the longest names. */
const ROWS_A_REQUEST = 5_000;

/** The last day that is over at the hospital, or where this runs if no zone is given. */
function lastWholeDay({ timeZone, dayStartHour = 0 }: ReadOptions, now: Date): IsoDate {
  const zone = timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return addDays(dateIn(zone, new Date(now.getTime() - dayStartHour * 3_600_000)), -1);
}

function countsByGroup(content: FileContent, group: string | undefined): Parcel[] {
  if (!content.counts)
    throw new BadInput("Only admissions and census can be pushed, and this file holds something else.");
  if (!content.groups) return [{ group, counts: content.counts }];
  if (group === undefined) return content.groups.map(({ name, counts }) => ({ group: name, counts }));
  return [{ group, counts: narrowedToGroup(content, group).counts ?? [] }];
}

export function parcelsOf(
  content: FileContent,
  { group, lastDays }: { group?: string; lastDays?: number },
  now: Date,
): Parcel[] {
  // Half a day's admissions would look like a sudden fall.
  const until = content.stays && lastWholeDay(content.understanding.remember, now);
  const parcels = countsByGroup(content, group).flatMap(({ group, counts: all }) => {
    const whole = all.filter(
      ({ date, admissions, census }) => (admissions ?? census) !== null && !(until && date > until),
    );
    whole.sort((a, b) => a.date.localeCompare(b.date));
    const newest = whole.at(-1)?.date;
    const since = lastDays && newest ? addDays(newest, 1 - lastDays) : "";
    const counts = whole
      .filter(({ date }) => date >= since)
      .map(({ date, hospital, admissions, census }) => ({ date, hospital, admissions, census }));
    // So many "hospitals" are more likely a column of patients' numbers.
    if (new Set(counts.map(({ hospital }) => hospital)).size > LIMITS.hospitals) {
      throw new BadInput(
        `There are more than ${LIMITS.hospitals} hospitals. Check which column names them, or use --hospitals.`,
      );
    }
    return Array.from({ length: Math.ceil(counts.length / ROWS_A_REQUEST) }, (_, part) => ({
      group,
      counts: counts.slice(part * ROWS_A_REQUEST, (part + 1) * ROWS_A_REQUEST),
    }));
  });
  if (parcels.length > 0) return parcels;
  throw new BadInput(
    `There is nothing to push: ${until ? "no day in these records is over yet" : "every figure is missing"}.`,
  );
}
