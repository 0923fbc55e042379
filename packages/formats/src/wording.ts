import { formatFew } from "@surgeplan/domain";

const LONGEST_QUOTE = 80;

export function quoted(value: string | number): string {
  const text = String(value);
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text}"`;
}

export function listed(items: readonly string[], most = 8): string {
  return formatFew(items, most);
}
