import type { IsoDate } from "@surgeplan/domain";
import { firstDayOf, moveScenario, type ScenarioSettings } from "@surgeplan/planning/schemas";
import type { Reading } from "../access/transaction.ts";
import { type DataRef, latestData, loadDates } from "../data/load-data.ts";

/** Settings that were written for a plan from `writtenFor`, for one on the newest data. */
export async function onNewestData(
  reading: Reading,
  groupId: string,
  settings: ScenarioSettings,
  writtenFor: IsoDate,
): Promise<ScenarioSettings> {
  const dates = await loadDates(reading, await latestData(reading, groupId));
  return dates ? moveScenario(settings, writtenFor, firstDayOf(settings, dates.last)) : settings;
}

export async function settingsToRunAgain(
  reading: Reading,
  { groupId, version, settings }: DataRef & { settings: ScenarioSettings },
): Promise<ScenarioSettings> {
  const dates = await loadDates(reading, { groupId, version });
  return dates ? onNewestData(reading, groupId, settings, firstDayOf(settings, dates.last)) : settings;
}
