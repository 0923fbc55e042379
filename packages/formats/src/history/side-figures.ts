// What a history holds beside its counts.
import type { IsoDate } from "@surgeplan/domain";
import { wordsOf } from "../cells/words.ts";
import type { BedKind, Measure } from "../options.ts";
import type { Cell } from "../source/sheet.ts";

/** The beds that were open on one day. */
export interface DailyBeds extends Record<BedKind, number | null> {
  date: IsoDate;
  hospital: string;
}

/** A count that its publisher hid for being small. It is missing in the counts, but is known to be under `below`. */
export interface SuppressedCount {
  date: IsoDate;
  hospital: string;
  measure: Measure;
  below: number;
}

/** 5 for "<5" and for "≤4". */
export function suppressedBelow(cell: Cell | undefined): number | undefined {
  const match = typeof cell === "string" ? /^(<=|≤|<) ?(\d+)\*?$/.exec(cell) : null;
  return match ? Number(match[2]) + (match[1] === "<" ? 0 : 1) : undefined;
}

/** "Core beds avail", "G&A escalation beds open", "CC Adult avail". */
export function bedKindIn(label: Cell): BedKind | undefined {
  const words = wordsOf(label);
  if (/\b(occ\w*|rate|percent|closed|unavailable|void|free|empty)\b/.test(words)) return undefined;
  if (!/^(core |escalation )?beds$|\b(open|avail\w*)\b/.test(words)) return undefined;
  if (/\bcore\b/.test(words)) return "coreBeds";
  return /\bescalation\b/.test(words) ? "escalationBeds" : "beds";
}
