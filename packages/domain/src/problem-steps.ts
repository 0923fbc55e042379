import { addDays, daysBetween, type IsoDate } from "./calendar.ts";

/** A problem's calendar. Its "days" are steps of `stepHours`, 24 unless it says otherwise. */
export interface Horizon {
  start: IsoDate;
  days: number;
  stepHours?: number | undefined;
}

export function daysPerStep(horizon: Horizon): number {
  return (horizon.stepHours ?? 24) / 24;
}

/** The date on which a step begins. */
export function dateOfStep(horizon: Horizon, step: number): IsoDate {
  return addDays(horizon.start, Math.floor((step * (horizon.stepHours ?? 24)) / 24));
}

/** The steps of the horizon that overlap the dates `first` to `last`, both included. */
export function stepsOn(horizon: Horizon, first: IsoDate, last: IsoDate): number[] {
  const hours = horizon.stepHours ?? 24;
  const from = Math.max(0, Math.floor((daysBetween(horizon.start, first) * 24) / hours));
  const until = Math.min(horizon.days, Math.ceil(((daysBetween(horizon.start, last) + 1) * 24) / hours));
  return Array.from({ length: Math.max(0, until - from) }, (_, i) => from + i);
}
