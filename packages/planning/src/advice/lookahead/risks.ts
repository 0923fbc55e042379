// What the futures hold for each hospital, at the forecast's own spread and with the beds that its neighbours would have.
import { at, times, total } from "@surgeplan/forecasting/math";
import { OUTLOOK_DAYS } from "../schema.ts";
import type { Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { chanceAbove, errorLeft, expectedAbove } from "./errors.ts";
import type { HospitalPlan } from "./look-ahead.ts";
import { type Relief, reliefFor, withBeds } from "./relief.ts";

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

function riskIn(plan: HospitalPlan, future: number, day: number, relief: Relief, shortageCost: number): Risk {
  const census = at(plan.futures[future]!.census, day);
  const capacity = at(plan.futures[future]!.capacity, day);
  const withRelief = capacity + at(relief.patients, day);
  const error = errorLeft(plan.hospital.demand, day, plan.leadDays, census);
  const withoutBed = expectedAbove(withRelief, census, error);
  const diverted = expectedAbove(capacity, census, error) - withoutBed;
  // Patients are whole: the first without a bed comes half a patient past the capacity.
  return {
    filling: chanceAbove(capacity + 0.5, census, error),
    runningOut: chanceAbove(withRelief + 0.5, census, error),
    withoutBed,
    cost: relief.cost * diverted + shortageCost * withoutBed,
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
export function risksOf(plans: readonly HospitalPlan[], situation: Situation, tuning: Tuning): Risk[][] {
  const reliefs = times(plans[0]?.futures.length ?? 0, (future) => {
    const all = plans.map((plan) => withBeds(plan, plan.futures[future]!.capacity, plan.futures[future]!.census));
    return plans.map(({ hospital }) => reliefFor(hospital, all, situation, tuning));
  });
  return plans.map((plan, h) =>
    times(OUTLOOK_DAYS, (day) =>
      meanOf(reliefs.map((relief, future) => riskIn(plan, future, day, relief[h]!, situation.prices.shortage))),
    ),
  );
}
