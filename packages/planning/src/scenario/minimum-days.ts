import type { ListedUnit, PlanningRules } from "@surgeplan/domain";

/** With nothing to pay for opening a unit, the fewest bed-days come from opening it for a day at a time. */
export const MINIMUM_DAYS_WITHOUT_COSTS = 3;

type MinimumDays = Pick<PlanningRules, "minOpenDays" | "minShutDays">;

export function hasCosts(units: readonly ListedUnit[]): boolean {
  return units.some(({ bedDayCost, unitDayCost, conversionCost }) => bedDayCost + unitDayCost + conversionCost > 0);
}

/** The rules, with least days open and shut where they are left out and the list of units gives no cost above 0. */
export function withMinimumDays<Rules extends MinimumDays>(rules: Rules, units: readonly ListedUnit[]): Rules {
  if (hasCosts(units)) return rules;
  const { minOpenDays = MINIMUM_DAYS_WITHOUT_COSTS, minShutDays = MINIMUM_DAYS_WITHOUT_COSTS } = rules;
  return { ...rules, minOpenDays, minShutDays };
}
