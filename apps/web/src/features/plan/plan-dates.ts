import { addDays, formatDates, type IsoDate } from "@surgeplan/domain";
import type { Run } from "@surgeplan/services/plans";

interface Dated {
  figures: { start: IsoDate; days: number };
}

/** Days count from 0, both ends included. */
export function datesOfDays({ figures: { start } }: Dated, first = 0, last = first): string {
  return formatDates(addDays(start, first), addDays(start, last));
}

export function periodOfRun({ figures, settings }: Run): string | undefined {
  return figures
    ? `${datesOfPlan({ figures })}${settings.demand.from === "observed" ? ", with hindsight" : ""}`
    : undefined;
}

export function datesOfPlan(plan: Dated): string {
  return datesOfDays(plan, 0, plan.figures.days - 1);
}
