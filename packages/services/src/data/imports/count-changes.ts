import { setImmediate as giveWay } from "node:timers/promises";
import { addDays, type DailyCount, dateIn, laterOf } from "@surgeplan/domain";
import { type Comparison, checkQuality, compareCounts } from "@surgeplan/formats";
import type { Reading } from "../../access/transaction.ts";
import { spanOf } from "../days.ts";
import { type DataRef, loadCounts, loadUnits } from "../load-data.ts";
import type { CountChanges } from "./review.ts";

const MOST_LISTED = 200;
const HOSPITALS_CHARTED = 12;
const DAYS_CHARTED = 365;
/** Stored days before the file's first, so that even one new day can be seen to fit or not. */
const CONTEXT_DAYS = 28;

/** A hospital at a time, so that the worker can renew its hold on its jobs in the middle of a large file. */
async function compareInTurns(stored: DailyCount[], incoming: DailyCount[]): Promise<Comparison> {
  const storedOf = Map.groupBy(stored, ({ hospital }) => hospital);
  const parts: Comparison[] = [];
  for (const [code, own] of Map.groupBy(incoming, ({ hospital }) => hospital)) {
    parts.push(compareCounts(storedOf.get(code) ?? [], own));
    await giveWay();
  }
  return {
    added: parts.flatMap(({ added }) => added),
    corrected: parts.flatMap(({ corrected }) => corrected),
    unchanged: parts.reduce((days, { unchanged }) => days + unchanged, 0),
    merged: parts.flatMap(({ merged }) => merged),
  };
}

/** What these counts, of which there is at least one, would change, and what would then look wrong. */
export async function countChanges(reading: Reading, latest: DataRef, counts: DailyCount[]): Promise<CountChanges> {
  const { timeZone } = await reading.tx.healthSystem.findFirstOrThrow({ where: { id: reading.healthSystemId } });
  const today = dateIn(timeZone, reading.platform.now());
  const { first, last } = spanOf(counts);
  const codes = new Set(counts.map(({ hospital }) => hospital));
  const since = addDays(first, -CONTEXT_DAYS);
  const { added, corrected, unchanged, merged } = await compareInTurns(
    await loadCounts(reading, latest, since),
    counts,
  );
  const quality = checkQuality(merged, { units: await loadUnits(reading, latest), today })
    .filter(({ from, to }) => to >= addDays(first, -1) && from <= last)
    .slice(0, MOST_LISTED);
  const doubtfulFirst = new Set([...quality.flatMap(({ hospital }) => hospital ?? []), ...codes]);
  const charted = new Set(doubtfulFirst.values().take(HOSPITALS_CHARTED));
  const chartFrom = laterOf(since, addDays(last, -DAYS_CHARTED));
  return {
    first,
    last,
    added: [...Map.groupBy(added, ({ hospital }) => hospital)].map(([hospital, own]) => ({
      hospital,
      days: own.length,
      ...spanOf(own),
    })),
    corrections: corrected.sort((a, b) => Number(a.date < b.date) - Number(a.date > b.date)).slice(0, MOST_LISTED),
    correctionCount: corrected.length,
    unchanged,
    chart: merged.filter(({ hospital, date }) => charted.has(hospital) && date >= chartFrom && date <= last),
    quality,
  };
}
