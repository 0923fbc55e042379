import { addDays, daysBetween, type IsoDate, type Override } from "@surgeplan/domain";
import type { ScenarioSettings } from "./schema.ts";

/** A plan from a forecast starts on the day after the newest data. */
export function firstDayOf({ demand }: ScenarioSettings, newestData: IsoDate): IsoDate {
  return demand.from === "observed" ? demand.start : addDays(newestData, 1);
}

/** Whether a plan that starts on `start` can carry on from this one, with no day between them. */
export function leadsUpTo(plan: { start: IsoDate; days: number }, start: IsoDate): boolean {
  return plan.start <= start && start <= addDays(plan.start, plan.days);
}

function touches(override: Override, first: IsoDate, last: IsoDate): boolean {
  if (override.kind === "transfer") return first <= override.date && override.date <= last;
  return override.first <= last && first <= override.last;
}

/** Beyond the days that it was given for, a series keeps its nearest value. */
function shifted(series: number[], elapsed: number): number[] {
  return series.map((value, day) => series[Math.min(Math.max(day + elapsed, 0), series.length - 1)] ?? value);
}

function withSeriesShifted<Row extends object>(row: Row, elapsed: number): Row {
  const series = Object.entries(row).filter(([, value]) => Array.isArray(value));
  return { ...row, ...Object.fromEntries(series.map(([name, values]) => [name, shifted(values, elapsed)])) };
}

/**
 * A scenario that was written for a plan from `from`, for one from `to`. Values by day keep their dates, and overrides
 * whose dates are no longer in the plan are dropped. A look back has dates of its own, and stays as it is.
 */
export function moveScenario(settings: ScenarioSettings, from: IsoDate, to: IsoDate): ScenarioSettings {
  if (settings.demand.from === "observed" || from === to) return settings;
  const elapsed = daysBetween(from, to);
  const last = addDays(to, settings.days - 1);
  const { rules, unitCosts, otherPatients } = settings;
  const overrides = rules.overrides?.filter((override) => touches(override, to, last));
  return {
    ...settings,
    ...(overrides && { rules: { ...rules, overrides } }),
    ...(unitCosts && { unitCosts: unitCosts.map((row) => withSeriesShifted(row, elapsed)) }),
    ...(otherPatients && { otherPatients: otherPatients.map((row) => withSeriesShifted(row, elapsed)) }),
  };
}
