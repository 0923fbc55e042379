import { readFileSync } from "node:fs";
import { join } from "node:path";
import { addDays, dateIn, daysBetween } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";
import { readFile } from "@surgeplan/formats";

/** Five hospitals on the way up to a peak, with surge units open only as the first morning needs. */
function syntheticSurge() {
  const start = "2027-01-04";
  const { counts, units } = syntheticRegion({ seed: 3, today: addDays(start, 20), historyDays: 70 });
  return { start, counts, units: units.map((unit) => ({ ...unit, open: unit.level === 0 })) };
}

/** A folder with history.csv, units.csv and surge.json, from the fourth week of its surge. */
async function surgeIn(folder) {
  const read = async (name, kind) =>
    (await readFile({ name, bytes: readFileSync(join(folder, name)) }, { kind })).content;
  const { start } = JSON.parse(readFileSync(join(folder, "surge.json"), "utf8"));
  const { counts } = await read("history.csv", "history");
  const { units } = await read("units.csv", "units");
  return { start: addDays(start, 21), counts, units };
}

/** Cookies keep real time, so the moved clock must stay a little ahead of it. Whole weeks keep the weekdays. */
function startingThisWeek({ start, counts, units }) {
  const behind = daysBetween(start, dateIn("UTC", new Date())) + 1;
  const days = 7 * Math.ceil(behind / 7);
  const moved = counts.map((count) => ({ ...count, date: addDays(count.date, days) }));
  return { start: addDays(start, days), counts: moved, units };
}

/** The surge to live through: a synthetic one, unless SURGEPLAN_TEST_SURGE names a folder. */
export async function surge() {
  const folder = process.env.SURGEPLAN_TEST_SURGE;
  return startingThisWeek(folder ? await surgeIn(folder) : syntheticSurge());
}
