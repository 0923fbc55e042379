import type { Platform } from "../platform.ts";

export const DAY_MINUTES = 24 * 60;

export function minutesFromNow({ now }: Pick<Platform, "now">, minutes: number): Date {
  return new Date(now().getTime() + minutes * 60_000);
}

export function secondsBetween(earlier: Date, later: Date): number {
  return Math.max(0, later.getTime() - earlier.getTime()) / 1000;
}
