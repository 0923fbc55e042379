import type { Placement } from "./stay-book.ts";
import { DAY_MINUTES } from "./wall-clock.ts";

/** How long after one row ends the next may start, and still be the same stay. */
const LONGEST_GAP_MINUTES = { stay: 7 * DAY_MINUTES, patient: 60 };

/**
 * The stays in one hospital's rows that share an identifier: a row for each ward, episode or update. A patient's number
 * is shared by their later admissions too, so it joins only rows that touch.
 */
export function joinRows(rows: Placement[], identifies: "stay" | "patient"): Placement[][] {
  const end = ({ to }: Placement): number => to ?? Number.MAX_SAFE_INTEGER;
  const stays: Placement[][] = [];
  for (const row of rows.toSorted((a, b) => a.from - b.from || end(a) - end(b))) {
    const stay = stays.at(-1);
    const last = stay?.at(-1);
    const isSameStart = last?.from === row.from;
    const touches =
      last?.to === null
        ? identifies === "stay" || isSameStart
        : last && row.from - last.to <= LONGEST_GAP_MINUTES[identifies];
    if (!stay || !last || !touches) {
      stays.push([row]);
      continue;
    }
    // The same row from an earlier extract, before the patient left.
    if (isSameStart && row.to === null && last.ward === row.ward) continue;
    const to = last.to === null || row.to === null ? row.to : Math.max(last.to, row.to);
    last.to = row.from;
    stay.push({ ...row, to });
  }
  return stays;
}
