import type { IsoDate } from "@surgeplan/domain";
import { wordsOf } from "../cells/words.ts";
import type { BedKind } from "../options.ts";
import type { Cell } from "../source/sheet.ts";

/** The beds that were open on one day. */
export interface DailyBeds extends Record<BedKind, number | null> {
  date: IsoDate;
  hospital: string;
}

/** "Core beds avail", "G&A escalation beds open", "CC Adult avail". */
export function bedKindIn(label: Cell): BedKind | undefined {
  const words = wordsOf(label);
  if (/\b(occ\w*|rate|percent|closed|unavailable|void|free|empty)\b/.test(words)) return undefined;
  if (!/^(core |escalation )?beds$|\b(open|avail\w*)\b/.test(words)) return undefined;
  if (/\bcore\b/.test(words)) return "coreBeds";
  return /\bescalation\b/.test(words) ? "escalationBeds" : "beds";
}
