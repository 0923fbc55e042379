import { type DailyCount, daysBetween, formatDay, formatNumber, type IsoDate } from "@surgeplan/domain";
import type { PlanView } from "../plans/get-plan.ts";

export interface Departure {
  hospital: string;
  date: IsoDate;
  side: "above" | "below";
  text: string;
}

/** The whole patients that a plan allowed for on a day: as far below the expected census as its worst case is above. */
export function allowedBand(expected: number, worstCase: number): { least: number; most: number } {
  return {
    least: worstCase > expected ? Math.max(0, Math.floor(2 * expected - worstCase)) : 0,
    most: Math.ceil(worstCase),
  };
}

/** Hospitals whose latest reported census is outside the band that the plan allowed for. `counts` are in order of date. */
export function findDepartures({ hospitals, figures }: PlanView, counts: readonly DailyCount[]): Departure[] {
  return hospitals.flatMap(({ id, name, census, plannedCensus }): Departure[] => {
    const latest = counts.findLast((count) => count.hospital === id && count.census !== null);
    if (!latest || latest.census === null) return [];
    const day = daysBetween(figures.start, latest.date);
    const [expected, worstCase] = [census[day], plannedCensus[day]];
    if (expected === undefined || worstCase === undefined) return [];
    const { least, most } = allowedBand(expected, worstCase);
    if (latest.census >= least && latest.census <= most) return [];
    const side = latest.census > most ? "above" : "below";
    const text = `${name} had ${formatNumber(latest.census)} patients on ${formatDay(latest.date)}, ${side} the ${side === "above" ? most : least} that the plan allowed for.`;
    return [{ hospital: id, date: latest.date, side, text }];
  });
}
