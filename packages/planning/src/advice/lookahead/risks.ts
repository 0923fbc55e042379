// What the futures hold for each hospital. The choice of beds errs on the safe side; these chances are meant to come true.
import { at, clamp, times, total } from "@surgeplan/forecasting/math";
import { OUTLOOK_DAYS } from "../schema.ts";
import type { HospitalSituation, Situation } from "../situation.ts";
import { chanceAbove, errorLeft, expectedAbove } from "./errors.ts";
import type { HospitalPlan } from "./look-ahead.ts";
import { mostSentInADay } from "./relief.ts";

/** Of one hospital on one day. */
export interface Risk {
  /** The chances of more patients than beds, before and after diverting. */
  filling: number;
  runningOut: number;
  /** Expected. */
  withoutBed: number;
  /** Of diverting and of missing beds. */
  cost: number;
}

/** Most days miss by less than the forecast's standard error says, and a few by far more. */
const KINDS_OF_DAY = [
  { share: 0.88, errors: 0.75 },
  { share: 0.12, errors: 3 },
];
/** A future is smooth and its beds fit it, as real ones will not. So each day past the setup adds this share of the error. */
const ROUGHER_BY_DAY = 0.07;

/** By day, the patients that it would have elsewhere if it sent all that it could from today on, and they had room. */
function mostAway(hospital: HospitalSituation, situation: Situation): number[] {
  const daily = situation.settings.acceptance * mostSentInADay(hospital, situation);
  const stillIn = (day: number): number => total(hospital.demand.stay.slice(0, day + 1));
  return times(OUTLOOK_DAYS, (day) => Math.min(situation.transfersLeft, daily * stillIn(day)));
}

/** The beds that it has for others. Below 0, the beds that it takes from them, which are only as many as it can send. */
function roomIn({ hospital, futures }: HospitalPlan, future: number, day: number, away: number): number {
  const { capacity, census } = futures[future]!;
  return clamp(at(capacity, day) - at(census, day), -away, hospital.receives[day] ? Infinity : 0);
}

function riskIn(plan: HospitalPlan, future: number, day: number, relief: number, shortageCost: number): Risk {
  const census = at(plan.futures[future]!.census, day);
  const capacity = at(plan.futures[future]!.capacity, day);
  const roughness = 1 + ROUGHER_BY_DAY * Math.max(0, day - plan.leadDays - 1);
  const error = roughness * errorLeft(plan.hospital.demand, day, plan.leadDays, census);
  const overDays = (above: typeof chanceAbove, beds: number): number =>
    KINDS_OF_DAY.reduce((sum, { share, errors }) => sum + share * above(beds, census, errors * error), 0);
  const withoutBed = overDays(expectedAbove, capacity + relief);
  const diverted = overDays(expectedAbove, capacity) - withoutBed;
  // Patients are whole: the first without a bed comes half a patient past the capacity.
  return {
    filling: overDays(chanceAbove, capacity + 0.5),
    runningOut: overDays(chanceAbove, capacity + relief + 0.5),
    withoutBed,
    cost: plan.divertingCost * diverted + shortageCost * withoutBed,
  };
}

function meanOf(risks: readonly Risk[]): Risk {
  const mean = (of: keyof Risk): number => total(risks.map((risk) => risk[of])) / risks.length;
  return {
    filling: mean("filling"),
    runningOut: mean("runningOut"),
    withoutBed: mean("withoutBed"),
    cost: mean("cost"),
  };
}

/** By hospital and day of the outlook. A surge that runs high at one hospital is taken to run high at all. */
export function risksOf(plans: readonly HospitalPlan[], situation: Situation): Risk[][] {
  const away = plans.map(({ hospital }) => mostAway(hospital, situation));
  const risksIn = (future: number, day: number): Risk[] => {
    const room = plans.map((plan, h) => roomIn(plan, future, day, away[h]![day]!));
    return plans.map((plan, h) => {
      const reached = plan.hospital.routes.reduce((sum, { to }) => sum + room[to]!, 0);
      return riskIn(plan, future, day, clamp(reached, 0, away[h]![day]!), situation.prices.shortage);
    });
  };
  const byDay = times(OUTLOOK_DAYS, (day) => times(plans[0]?.futures.length ?? 0, (future) => risksIn(future, day)));
  return plans.map((_, h) => byDay.map((futures) => meanOf(futures.map((risks) => risks[h]!))));
}
