import { formatFew } from "@surgeplan/domain";

const MOST_LISTED = 5;

export function listed(items: readonly string[]): string {
  return formatFew(items, MOST_LISTED);
}

export function named(hospitals: readonly string[]): string {
  return listed(hospitals.map((id) => `"${id}"`));
}
