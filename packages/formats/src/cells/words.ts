import type { Cell } from "../source/sheet.ts";

const LONGEST_LABEL = 300;
export const LONGEST_NAME = 200;

/** A label reduced to lower-case words: "Bed-DayCost (€)" gives "bed day cost". */
export function wordsOf(label: Cell): string {
  return String(label)
    .slice(0, LONGEST_LABEL)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replaceAll("%", " percent ")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** The same for any spacing, so that "hosp_id" and "HOSPID" agree. */
export function keyOf(label: Cell): string {
  return wordsOf(label).replaceAll(" ", "");
}

export function keysOf(labels: string): Set<string> {
  return new Set(labels.split(",").map(keyOf));
}

/** A name or code as typed, less what nobody can see. */
export function nameIn(cell: Cell | undefined): string {
  return (
    String(cell ?? "")
      // biome-ignore lint/suspicious/noControlCharactersInRegex: terminal colour codes start with one
      .replace(/\x1B\[[\d;]*m|[\u00AD\u200B\u200E\u200F\u2060\uFEFF]/g, "")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .trim()
      .normalize("NFC")
  );
}

const MISSING_WORDS =
  keysOf(`na, nan, nat, null, none, missing, unknown, unk, x, xx, nr, nd, nc, ns, nk, np, ka, so, sd,
  nb, nvt, tbc, tbd, pending, suppressed, redacted, masked, not available, unavailable, not reported, not applicable,
  not submitted, no data, no return, blank, bd, нд`);
const MISSING_SIGNS = /^([-–—−*.…?:_/†\s]*|[<≤]=? ?\d+\*?|\[[a-z]\]|\\N|-9{3,}([.,]0*)?|#[\p{L}/0_ ]+[!?]?|#+)$/u;

/** The many ways of writing "not reported", suppressed small counts and spreadsheet errors among them. */
export function isMissing(cell: Cell | undefined): boolean {
  if (cell === undefined || cell === "") return true;
  const text = String(cell);
  return MISSING_SIGNS.test(text) || (!/\d/.test(text) && MISSING_WORDS.has(keyOf(text)));
}

const TOTAL =
  "(grand |sub ?|overall )?totals?|sum|summe|gesamt(summe|ergebnis)?|insgesamt|zwischensumme|totale?s?|totaux|sous total|" +
  "(eind|sub)?totaal|totalt|i alt|yhteensa|razem|ogołem|suma|celkem|toplam|итого|всего|合计|合計";
const SUMMARY = "average|avg|mean|moyenne|min|max|minimum|maximum|all|overall|tous|ensemble|alle|todos";
const EVERYONE =
  "all|overall|system|combined|tous|ensemble|alle|todos|general|generale|geral|hospitals|sites|trusts|facilities|providers|ages|wards|units";
const ONLY_TOTAL = new RegExp(`^(${TOTAL}|${SUMMARY}|(${TOTAL}|${EVERYONE})( (${TOTAL}|${EVERYONE}|for|of))+)$`);
const STARTS_WITH_TOTAL = new RegExp(`^(${TOTAL}) (for |of )?`);
const ENDS_WITH_TOTAL = /. (sub)?total(s|e)?$|. (gesamt|ergebnis|summe|totaal)$/;

/** "Total", "Grand total", "All hospitals", "North total". */
export function isTotal(label: Cell): boolean {
  const words = wordsOf(label);
  return ONLY_TOTAL.test(words) || ENDS_WITH_TOTAL.test(words);
}

/** "north" for "Total North". It may still be a name, such as Total Care, so the caller decides. */
export function totalledIn(label: Cell): string | undefined {
  const words = wordsOf(label);
  return STARTS_WITH_TOTAL.test(words) ? words.replace(STARTS_WITH_TOTAL, "") : undefined;
}

/** By code point, so that the order is the same in every locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
