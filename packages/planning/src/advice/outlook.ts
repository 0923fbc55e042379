// What a morning's decision leads one to expect of the next two weeks.
import { addDays, type IsoDate } from "@surgeplan/domain";
import { at, rounded, times, total } from "@surgeplan/forecasting/math";
import { middleOf } from "./lookahead/futures.ts";
import type { HospitalPlan } from "./lookahead/look-ahead.ts";
import type { Risk } from "./lookahead/risks.ts";
import { type HospitalAdvice, OUTLOOK_DAYS, type OutlookDay, type UnitStatus } from "./schema.ts";
import type { UnitChoice } from "./unit-choices.ts";
import { actionBetween } from "./unit-states.ts";

/** Nine times in ten, the census is within this many standard errors. */
const RANGE_SCORE = 1.645;

export function censusRange({ hospital: { demand } }: HospitalPlan, day: number): OutlookDay["census"] {
  const middle = at(demand.middle, day);
  return {
    low: rounded(Math.max(0, middle - RANGE_SCORE * at(demand.below, day)), 1),
    middle: rounded(middle, 1),
    high: rounded(middle + RANGE_SCORE * at(demand.above, day), 1),
  };
}

export function isLikelyOpen(plan: HospitalPlan, choice: UnitChoice, day: number): boolean {
  const forced = choice.forced[day];
  return forced ? forced === "open" && day >= choice.readyOn : (middleOf(plan.futures).open[day]?.has(choice) ?? false);
}

export function outlookOf(plan: HospitalPlan, today: IsoDate, statuses: UnitStatus[], risks: Risk[]): OutlookDay[] {
  const { hospital } = plan;
  return risks.map(({ filling, runningOut }, day) => {
    const open = hospital.units.filter((choice, k) =>
      day === 0 ? statuses[k] === "open" : isLikelyOpen(plan, choice, day),
    );
    return {
      date: addDays(today, day),
      census: censusRange(plan, day),
      beds: Math.max(0, total(open.map(({ beds }) => at(beds, day))) - hospital.unstaffed),
      openUnits: open.map(({ unit }) => unit.unit),
      chanceOfFilling: rounded(filling),
      chanceOfRunningOut: rounded(runningOut),
    };
  });
}

export function likelyActions(
  plan: HospitalPlan,
  today: IsoDate,
  statuses: UnitStatus[],
): HospitalAdvice["likelyActions"] {
  const actions = plan.hospital.units.flatMap((choice, k) => {
    const { unit, setupDays } = choice.unit;
    const open = plan.hospital.demand.middle.map((_, day) => isLikelyOpen(plan, choice, day));
    let before = statuses[k] ?? "shut";
    return times(OUTLOOK_DAYS - 1, (ahead) => ahead + 1).flatMap((day) => {
      const wait = open.indexOf(true, day) - day;
      const coming = wait > 0 && (wait <= setupDays || before === "preparing");
      const status = wait === 0 ? "open" : coming ? "preparing" : "shut";
      const kind = actionBetween(before, status);
      before = status;
      return kind ? [{ date: addDays(today, day), kind, unit }] : [];
    });
  });
  return actions.sort((a, b) => a.date.localeCompare(b.date));
}
