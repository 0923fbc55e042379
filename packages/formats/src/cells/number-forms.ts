import type { ReadOptions } from "../options.ts";
import type { Cell } from "../source/sheet.ts";

export type NumberStyle = NonNullable<ReadOptions["numberStyle"]>;
/** The value under each style in which the text is a number. */
export type NumberReadings = Record<NumberStyle, number | undefined>;

const POINT = /^[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3}|(?=\.\d))(\.\d*)?(e[-+]?\d{1,3})?$/i;
const COMMA = /^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+|(?=,\d))(,\d+)?(e[-+]?\d{1,3})?$/i;
const LONGEST_NUMBER = 40;
export const LARGEST = 1e15;

export function numberForm(cell: Cell | undefined): NumberReadings | undefined {
  const written = String(cell ?? "");
  if (written.length > LONGEST_NUMBER) return undefined;
  const text = written
    .replace(/[*†‡¹²³]+$/, "")
    .normalize("NFKC")
    .replace(/^[−–]/, "-")
    .replace(/^\((.+)\)$|^([\d.,]+)-$/, "-$1$2")
    .replace(/^\p{Sc} ?| ?[\p{Sc}°]$|^'|[\u200B-\u200F]/gu, "")
    .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, "");
  // In 1.238E3 the mark is decimal, whichever it is.
  if (/^[-+]?\d[.,]\d{3}e/i.test(text)) return numberForm(text.replace(/e/i, "0e"));
  const point = POINT.test(text) ? Number(text.replaceAll(",", "")) : undefined;
  const comma = COMMA.test(text) ? Number(text.replaceAll(".", "").replace(",", ".")) : undefined;
  const isNumber = Math.abs(point ?? comma ?? Number.NaN) < LARGEST;
  return isNumber ? { "decimal-point": point, "decimal-comma": comma } : undefined;
}

export function isNumber(cell: Cell | undefined): boolean {
  return typeof cell === "number" || (cell !== "" && numberForm(cell) !== undefined);
}

export function isAmount(cell: Cell): boolean {
  return isNumber(typeof cell === "string" ? cell.replace(/\s?%$/, "") : cell);
}
