const LONGEST_QUOTE = 80;

export function quoted(value: string | number): string {
  const text = String(value);
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).toWellFormed()}…` : text}"`;
}

export function listed(items: readonly string[], most = 8): string {
  const hidden = items.length - most;
  return items.slice(0, most).join(", ") + (hidden > 0 ? ` and ${hidden} more` : "");
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
