import type { Platform } from "../platform.ts";

export const DAY_MINUTES = 24 * 60;

export function minutesFromNow({ now }: Pick<Platform, "now">, minutes: number): Date {
  return new Date(now().getTime() + minutes * 60_000);
}
