import { addDays, BadInput, type DailyCount, dateIn, type IsoDate, isoDateSchema, Refusal } from "@surgeplan/domain";
import { checkQuality, compareCounts } from "@surgeplan/formats";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import type { Change } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { byDay, dayKey, spanOf } from "./days.ts";
import { hospitalCodeSchema, loadHospitals } from "./hospitals.ts";
import { type DataRef, latestData, loadCounts, loadUnits } from "./load-data.ts";
import { findGroup, groupInput } from "./patient-groups.ts";
import { holdLatestData, type SavedData, saveDataVersion } from "./save-data-version.ts";

/** These are stored by the web process. More than this goes in a file, which the worker reads. */
const MOST_ROWS = 10_000;
const CONTEXT_DAYS = 28;
const MOST_WARNINGS = 100;

const figure = z.number().nonnegative().max(1e7).nullable().default(null);

export const enteredCountsSchema = z
  .array(
    z.strictObject({
      date: isoDateSchema.refine((date) => date >= "1900", "is too long ago"),
      hospital: hospitalCodeSchema.describe("The hospital's code."),
      admissions: figure.describe("Patients admitted that day. Leave it out if it is not known."),
      census: figure.describe("Patients in a bed that day. Leave it out if it is not known."),
    }),
  )
  .min(1)
  .max(MOST_ROWS, `holds more than ${MOST_ROWS} rows. Send them as a file`);

function distinct(counts: DailyCount[], today: IsoDate): DailyCount[] {
  const days = new Map<string, DailyCount>();
  for (const [index, count] of counts.entries()) {
    const { date, hospital } = count;
    if (date > today) throw new BadInput(`counts[${index}]: ${date} is in the future.`);
    const earlier = days.get(dayKey(count)) ?? count;
    if (earlier.admissions !== count.admissions || earlier.census !== count.census)
      throw new BadInput(`counts[${index}]: "${hospital}" on ${date} is given twice, with different figures.`);
    days.set(dayKey(count), count);
  }
  return [...days.values()];
}

/** Only the newest days are judged here, so that the work stays small. */
async function doubts(change: Change, groupId: string, counts: DailyCount[]): Promise<string[]> {
  const latest = await latestData(change, groupId);
  const { first, last } = spanOf(counts);
  const since = addDays(last, -CONTEXT_DAYS);
  const newest = counts.filter(({ date }) => date >= since);
  const codes = new Set(counts.map(({ hospital }) => hospital));
  const known = new Set((await loadHospitals(change)).map(({ code }) => code));
  const stored = await loadCounts(change, latest, since, addDays(last, CONTEXT_DAYS));
  const quality = checkQuality(compareCounts(stored, newest).merged, { units: await loadUnits(change, latest) }).filter(
    ({ hospital, from, to }) => codes.has(hospital ?? "") && to >= first && from <= last,
  );
  return [
    ...[...codes].filter((code) => !known.has(code)).map((code) => `"${code}" is a new hospital`),
    ...quality.map(({ message }) => message),
  ].slice(0, MOST_WARNINGS);
}

/** The grid sends whole rows. A cell that was left as it was shown must not undo what has been stored since. */
async function keepingLaterFigures(change: Change, shown: DataRef, typed: DailyCount[]): Promise<DailyCount[]> {
  const { first, last } = spanOf(typed);
  const now = byDay(await loadCounts(change, await holdLatestData(change, shown.groupId), first, last));
  const then = byDay(await loadCounts(change, shown, first, last));
  return typed.map((count) => {
    const figureOf = (measure: "admissions" | "census"): number | null => {
      const [before = null, stored = null] = [then, now].map((days) => days.get(dayKey(count))?.[measure]);
      if (count[measure] === before) return stored;
      if (stored === before || stored === count[measure]) return count[measure];
      const what = `the ${measure} of "${count.hospital}" on ${count.date} to ${stored ?? "not known"}`;
      throw new Refusal("conflict", `Someone has changed ${what} since you opened the day. Reload to see how.`);
    };
    return { ...count, admissions: figureOf("admissions"), census: figureOf("census") };
  });
}

export async function enterCounts(
  change: Change & { actor: Actor },
  groupId: string,
  given: DailyCount[],
  { name, erases }: { name: string; erases: boolean },
): Promise<SavedData> {
  await findGroup(change, groupId);
  const counts = distinct(given, dateIn(change.actor.healthSystem.timeZone, change.platform.now()));
  const warnings = await doubts(change, groupId, counts);
  return saveDataVersion(change, groupId, { source: { name }, counts, erases, warnings });
}

const input = groupInput.extend({ counts: enteredCountsSchema });

/** From the grid, which shows the version `basedOn`. So a cell that is emptied there means "not known". */
export const typeCounts = defineChange(
  { permission: "data.change", input: input.extend({ basedOn: z.int32().nonnegative().optional() }) },
  async (change, { groupId, counts: typed, basedOn: version }): Promise<SavedData> => {
    const counts = version === undefined ? typed : await keepingLaterFigures(change, { groupId, version }, typed);
    return enterCounts(change, groupId, counts, { name: "Typed in", erases: true });
  },
);

export const pushCounts = defineChange(
  { permission: "data.change", input },
  (change, { groupId, counts }): Promise<SavedData> =>
    enterCounts(change, groupId, counts, { name: "Sent through the API", erases: false }),
);
