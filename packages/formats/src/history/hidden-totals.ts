import type { DailyCount } from "@surgeplan/domain";
import type { Measure } from "../options.ts";

const LEAST_EVIDENCE = 6;

/** A "hospital" such as England that equals all the others together on every day, and so would count them twice. */
export function hiddenTotal(counts: DailyCount[], measure: Measure): string | undefined {
  const days = new Map<string, { sum: number; hospitals: number; largest: DailyCount }>();
  for (const count of counts) {
    const value = count[measure];
    if (!value) continue;
    const day = days.get(count.date) ?? { sum: 0, hospitals: 0, largest: count };
    day.sum += value;
    day.hospitals++;
    if (value > (day.largest[measure] ?? 0)) day.largest = count;
    days.set(count.date, day);
  }
  const telling = [...days.values()].filter(({ hospitals }) => hospitals > 2);
  const hospital = telling[0]?.largest.hospital;
  const isAlwaysHalf = telling.every(
    ({ sum, largest }) => largest.hospital === hospital && 2 * (largest[measure] ?? 0) === sum,
  );
  const evidence = telling.reduce((figures, { hospitals }) => figures + hospitals, 0);
  return isAlwaysHalf && evidence >= LEAST_EVIDENCE ? hospital : undefined;
}
