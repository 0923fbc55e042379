import type { DailyCount, IsoDate } from "@surgeplan/domain";
import { byText } from "../cells/words.ts";
import { MEASURES, type Measure } from "../options.ts";

export interface Correction {
  date: IsoDate;
  hospital: string;
  measure: Measure;
  /** `null` if the figure was missing until now. */
  before: number | null;
  after: number;
}

export interface Comparison {
  /** Days that the stored counts do not have. */
  added: DailyCount[];
  /** One for each figure that changes on a day that they do have. */
  corrected: Correction[];
  /** Incoming days that change nothing. */
  unchanged: number;
  /** The stored counts with the changes made, sorted by hospital, then date. */
  merged: DailyCount[];
}

/** What an import would change. A missing figure never erases a stored one, so census alone leaves admissions be. */
export function compareCounts(stored: readonly DailyCount[], incoming: readonly DailyCount[]): Comparison {
  const keyOf = ({ date, hospital }: DailyCount): string => date + hospital;
  const days = new Map(stored.map((count) => [keyOf(count), count]));
  const added: DailyCount[] = [];
  const corrected: Correction[] = [];
  let unchanged = 0;
  for (const count of incoming) {
    const { date, hospital } = count;
    const old = days.get(keyOf(count));
    if (!old) {
      added.push(count);
      days.set(keyOf(count), count);
      continue;
    }
    const changes = MEASURES.flatMap((measure) => {
      const after = count[measure];
      return after === null || after === old[measure] ? [] : { date, hospital, measure, before: old[measure], after };
    });
    if (changes.length === 0) unchanged++;
    corrected.push(...changes);
    days.set(keyOf(count), {
      date,
      hospital,
      admissions: count.admissions ?? old.admissions,
      census: count.census ?? old.census,
    });
  }
  const merged = [...days.values()].sort((a, b) => byText(a.hospital, b.hospital) || byText(a.date, b.date));
  return { added, corrected, unchanged, merged };
}
