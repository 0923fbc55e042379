import { addDays, BadInput, type DailyCount, dateIn, type IsoDate, isoDateSchema } from "@surgeplan/domain";
import { checkQuality, compareCounts } from "@surgeplan/formats";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import type { Change } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";
import { hospitalCodeSchema, loadHospitals } from "./hospitals.ts";
import { latestData, loadCounts, loadUnits } from "./load-data.ts";
import { findGroup, groupInput } from "./patient-groups.ts";
import { type SavedData, saveDataVersion } from "./save-data-version.ts";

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
    const earlier = days.get(date + hospital) ?? count;
    if (earlier.admissions !== count.admissions || earlier.census !== count.census)
      throw new BadInput(`counts[${index}]: "${hospital}" on ${date} is given twice, with different figures.`);
    days.set(date + hospital, count);
  }
  return [...days.values()];
}

/** Only the newest days are judged here, so that the work stays small. */
async function doubts(change: Change, groupId: string, counts: DailyCount[]): Promise<string[]> {
  const latest = await latestData(change, groupId);
  const dates = new Set(counts.map(({ date }) => date).sort());
  const [first = "", last = ""] = [[...dates][0], [...dates].at(-1)];
  const codes = new Set(counts.map(({ hospital }) => hospital));
  const known = new Set((await loadHospitals(change)).map(({ code }) => code));
  const stored = await loadCounts(change, latest, addDays(last, -CONTEXT_DAYS), addDays(last, CONTEXT_DAYS));
  const quality = checkQuality(compareCounts(stored, counts).merged, { units: await loadUnits(change, latest) }).filter(
    ({ hospital, from, to }) => codes.has(hospital ?? "") && to >= first && from <= last,
  );
  return [
    ...[...codes].filter((code) => !known.has(code)).map((code) => `"${code}" is a new hospital`),
    ...quality.map(({ message }) => message),
  ].slice(0, MOST_WARNINGS);
}

async function enter(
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

/** From the grid, which shows what is stored. So a cell left empty there means "not known". */
export const typeCounts = defineChange(
  { permission: "data.change", input },
  (change, { groupId, counts }): Promise<SavedData> =>
    enter(change, groupId, counts, { name: "Typed in", erases: true }),
);

export const pushCounts = defineChange(
  { permission: "data.change", input },
  (change, { groupId, counts }): Promise<SavedData> =>
    enter(change, groupId, counts, { name: "Sent through the API", erases: false }),
);
