// Each hospital chooses its beds, counting on its neighbours' spare ones; then again, knowing what they chose.
import { at, times, total } from "@surgeplan/forecasting/math";
import type { HospitalSituation, Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { forcedBeds } from "../unit-choices.ts";
import { type BedPlan, chooseUnits, type Ordering } from "./choose-units.ts";
import { type Future, futuresOf } from "./futures.ts";
import { dailyDiverting, foreseenInflow, type Neighbour, reliefFor } from "./relief.ts";
import { type Relief, Strain } from "./strain.ts";

export interface HospitalPlan extends BedPlan, Neighbour {
  /** Days from deciding to prepare a unit until it can take patients. */
  leadDays: number;
}

/** Past this many times a day's error, more diverting steadies nothing further. */
const MOST_STEADYING = 1.5;
/** For a hospital with no unit to open: the days over which diverting has to make up for that. */
const USUAL_LEAD_DAYS = 3;

/** The middle setup time of the units that could be opened. */
function leadDaysOf({ units, demand }: HospitalSituation): number {
  const free = units.filter(({ forced }) => forced.includes(undefined));
  const shut = free.filter(({ state }) => state.status !== "open");
  const setups = (shut.length > 0 ? shut : free).map(({ unit }) => unit.setupDays).sort((a, b) => a - b);
  return Math.min(demand.middle.length - 1, setups[(setups.length - 1) >> 1] ?? USUAL_LEAD_DAYS);
}

function futuresAt(hospital: HospitalSituation, leadDays: number, situation: Situation, tuning: Tuning): Future[] {
  const reach = Math.min(MOST_STEADYING, dailyDiverting(hospital, situation) / at(hospital.demand.above, 0));
  const weights = { near: 1 - tuning.steadiedByDiverting * reach, far: tuning.farNews };
  return futuresOf(hospital.demand, leadDays, tuning.futures, weights);
}

interface Prospect {
  leadDays: number;
  futures: Future[];
  relief: Relief;
  ordering: Ordering;
}

function planFor(
  hospital: HospitalSituation,
  { days, settings, prices }: Situation,
  tuning: Tuning,
  { leadDays, futures, relief, ordering }: Prospect,
): HospitalPlan {
  const { units, capacityOf, latest } = hospital;
  const strain = new Strain(futures, relief, Math.max(relief.cost, tuning.shortageWeight * prices.shortage));
  const problem = {
    days,
    strain,
    forcedBeds: times(days, (day) => total(units.map((choice) => forcedBeds(choice, day)))),
    capacityOf,
    inBeds: latest?.census ?? 0,
    wholeLevels: settings.rules.wholeLevels ?? false,
    tuning,
  };
  const plan = chooseUnits(problem, units, settings.rules.ordered ? "listed" : ordering);
  const capacity = plan.beds.map((beds) => beds.map(capacityOf));
  const each = capacity.flatMap((daily, future) => daily.map((patients, day) => strain.price(future, day, patients)));
  return { ...plan, hospital, strain, capacity, price: total(each) / each.length, leadDays };
}

export function lookAhead(situation: Situation, tuning: Tuning): HospitalPlan[] {
  const pooled = situation.transfersLeft > 0;
  const plans = situation.hospitals.map((hospital) => {
    const leadDays = leadDaysOf(hospital);
    return planFor(hospital, situation, tuning, {
      leadDays,
      futures: futuresAt(hospital, leadDays, situation, tuning),
      relief: reliefFor(hospital, situation, tuning),
      ordering: pooled ? "merit" : "searched",
    });
  });
  if (!pooled) return plans;

  const inflow = foreseenInflow(plans, situation);
  // One after another, so that two hospitals do not each shed beds by counting on the other's.
  for (const [h, { hospital, strain, leadDays }] of plans.entries()) {
    const futures = strain.futures.map(({ census, doubt }, future) => ({
      census: census.map((patients, day) => patients + inflow[h]![future]![day]!),
      doubt,
    }));
    const relief = reliefFor(hospital, situation, tuning, plans);
    plans[h] = planFor(hospital, situation, tuning, { leadDays, futures, relief, ordering: "searched" });
  }
  return plans;
}
