import { dateIn, type IsoDate } from "@surgeplan/domain";
import type { Platform } from "../platform.ts";
import type { Actor } from "./actor.ts";

export const DAY_MINUTES = 24 * 60;

export function minutesFromNow({ now }: Pick<Platform, "now">, minutes: number): Date {
  return new Date(now().getTime() + minutes * 60_000);
}

export function secondsBetween(earlier: Date, later: Date): number {
  return Math.max(0, later.getTime() - earlier.getTime()) / 1000;
}

/** The date in the health system's time zone. */
export function todayFor({ healthSystem, platform }: Pick<Actor, "healthSystem" | "platform">): IsoDate {
  return dateIn(healthSystem.timeZone, platform.now());
}
