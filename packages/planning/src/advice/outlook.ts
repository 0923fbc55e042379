// What a morning's decision leads one to expect of the next two weeks.
import { addDays, datesFrom, type IsoDate } from "@surgeplan/domain";
import { at, rounded, times, total } from "@surgeplan/forecasting/math";
import { futuresOf } from "./lookahead/futures.ts";
import type { HospitalPlan } from "./lookahead/look-ahead.ts";
import type { Strain } from "./lookahead/strain.ts";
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

function meanOverFutures(
  { capacity }: HospitalPlan,
  day: number,
  value: (future: number, capacity: number) => number,
): number {
  return total(capacity.map((daily, future) => value(future, at(daily, day)))) / capacity.length;
}

/**
 * Chances are told at the forecast's whole spread, whatever weight the choice of beds gave it. Past the lead time each
 * future keeps the census that its beds were chosen for, since later mornings will follow the news.
 */
function unweighted({ hospital, leadDays, strain }: HospitalPlan): Strain {
  const futures = futuresOf(hospital.demand, leadDays, strain.futures.length).map(({ census, doubt }, future) => {
    const planned = strain.futures[future]?.census ?? census;
    return { census: census.map((patients, day) => (day > leadDays ? at(planned, day) : patients)), doubt };
  });
  return strain.over(futures);
}

export function isLikelyOpen({ likelyOpen }: HospitalPlan, choice: UnitChoice, day: number): boolean {
  const forced = choice.forced[day];
  return forced ? forced === "open" && day >= choice.readyOn : (likelyOpen[day]?.has(choice) ?? false);
}

export function outlookOf(plan: HospitalPlan, today: IsoDate, statuses: UnitStatus[]): OutlookDay[] {
  const { hospital } = plan;
  const strain = unweighted(plan);
  return datesFrom(today, OUTLOOK_DAYS).map((date, day) => {
    const open = hospital.units.filter((choice, k) =>
      day === 0 ? statuses[k] === "open" : isLikelyOpen(plan, choice, day),
    );
    const chance = (of: "filling" | "runningOut"): number =>
      rounded(meanOverFutures(plan, day, (future, capacity) => strain.chances(future, day, capacity)[of]));
    return {
      date,
      census: censusRange(plan, day),
      beds: Math.max(0, total(open.map(({ beds }) => at(beds, day))) - hospital.unstaffed),
      openUnits: open.map(({ unit }) => unit.unit),
      chanceOfFilling: chance("filling"),
      chanceOfRunningOut: chance("runningOut"),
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
    const open = times(plan.likelyOpen.length, (day) => isLikelyOpen(plan, choice, day));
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

export function expectedWithoutBed(plan: HospitalPlan): number {
  const strain = unweighted(plan);
  const onDay = (day: number): number =>
    meanOverFutures(plan, day, (future, capacity) => strain.withoutBed(future, day, capacity));
  return total(times(OUTLOOK_DAYS, onDay));
}
