const MOST_LISTED = 5;

export function listed(items: readonly string[]): string {
  const hidden = items.length - MOST_LISTED;
  return hidden > 0 ? `${items.slice(0, MOST_LISTED).join(", ")} and ${hidden} more` : items.join(", ");
}

export function named(hospitals: readonly string[]): string {
  return listed(hospitals.map((id) => `"${id}"`));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
