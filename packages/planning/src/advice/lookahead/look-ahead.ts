// Each hospital chooses its beds, counting on those that its neighbours can spare, and allowing for what they will send.
import { at, clamp, meanOver, type Series, times, total } from "@surgeplan/forecasting/math";
import type { UnitStatus } from "../schema.ts";
import type { HospitalSituation, Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import { forcedBeds, mostBeds, type UnitChoice } from "../unit-choices.ts";
import { dearestBed, doubtPriceOf } from "./bed-prices.ts";
import { chooseUnits } from "./choose-units.ts";
import { errorLeft } from "./errors.ts";
import { coursesOfDemand, type Future, livedThrough } from "./futures.ts";
import type { BedProblem } from "./ladder.ts";
import { News } from "./news.ts";
import { foreseenInflow, type Neighbour, type Relief, reliefFor, withBeds } from "./relief.ts";
import { Strain, type StrainTerms } from "./strain.ts";

export interface HospitalPlan extends Pick<Neighbour, "hospital" | "leadDays"> {
  /** Today's status of each unit that the rules leave a choice about. */
  today: Map<UnitChoice, UnitStatus>;
  /** The patients that its beds may hold today. */
  capacity: number;
  /** By today's census with the patient in it, what one more patient who stays adds to each of the days ahead. */
  patientDayCost(census: number): number;
  /** Of having one patient away for a day. */
  divertingCost: number;
  /** Equally likely, lowest first. */
  futures: Future[];
}

/** For a hospital with no unit to open: the days over which diverting has to make up for that. */
const USUAL_LEAD_DAYS = 3;
/** The system's rise is read this many days on, and each hospital's counts for at most this many standard errors. */
const RISE = { day: 6, most: 2 };
/** No unit is weighed that would add beds past this many standard errors of news, and as many of margin. */
const WIDEST_NEED = 2;

/** The middle setup time of the units that could be opened. */
function leadDaysOf({ units, demand }: HospitalSituation): number {
  const free = units.filter(({ forced }) => forced.includes(undefined));
  const shut = free.filter(({ state }) => state.status !== "open");
  const setups = (shut.length > 0 ? shut : free).map(({ unit }) => unit.setupDays).sort((a, b) => a - b);
  return Math.min(demand.middle.length - 1, setups[(setups.length - 1) >> 1] ?? USUAL_LEAD_DAYS);
}

/** By day, with each of `units` open as soon as it can be. */
function capacityWith(units: readonly UnitChoice[], { demand, capacityOf }: HospitalSituation): number[] {
  return demand.middle.map((_, day) => capacityOf(mostBeds(units, day)));
}

function atItsFullest(hospital: HospitalSituation): Neighbour {
  const leadDays = leadDaysOf(hospital);
  const price = dearestBed(hospital, leadDays);
  return withBeds({ hospital, leadDays, price }, capacityWith(hospital.units, hospital));
}

/** With the units that `holds` and those that the rules open. Any more that it opens are for its own patients. */
function holding(fullest: Neighbour, holds: (choice: UnitChoice) => boolean): Neighbour {
  const { hospital } = fullest;
  const held = hospital.units.filter((choice) => holds(choice) || choice.forced.includes("open"));
  const { room, ...rest } = withBeds(fullest, capacityWith(held, hospital));
  return { ...rest, room: room.map((beds, day) => Math.max(beds, Math.min(0, at(fullest.room, day)))) };
}

/** Forecasts miss by more while a surge is building than while it ebbs. */
function widthOfDoubt({ hospitals }: Situation, tuning: Tuning): number {
  const rises = hospitals.map(({ demand: { middle, above } }) =>
    clamp((at(middle, RISE.day) - at(middle, 0)) / at(above, RISE.day), -RISE.most, RISE.most),
  );
  return Math.exp(tuning.widerWhenRising * meanOver(rises, 0, rises.length));
}

interface Prospect {
  relief: Relief;
  inflow: Series;
  width: number;
}

function planFor(neighbour: Neighbour, prospect: Prospect, situation: Situation, tuning: Tuning): HospitalPlan {
  const { hospital, leadDays, price } = neighbour;
  const { relief, inflow, width } = prospect;
  const { days, settings, prices } = situation;
  const { units, demand, capacityOf, latest } = hospital;
  const withInflow = (census: Series): number[] => census.map((patients, day) => patients + at(inflow, day));
  const expected = withInflow(demand.middle);
  const errors = times(days, (day) => errorLeft(demand, day, leadDays));
  const terms: StrainTerms = {
    errors,
    width,
    relief,
    // A rise that is expected only after tomorrow's beds could be ready can wait for more news.
    counted: expected.map((census, day) => Math.min(census, at(expected, Math.min(day, leadDays + 1)))),
    prices: { shortage: prices.shortage, doubt: doubtPriceOf(price, prices, tuning) },
    firstLaterDay: leadDays + 2,
    tuning,
  };
  const news = new News(demand, leadDays, { today: width * tuning.newsToday, later: width * tuning.laterNews });
  const revised = expected.map((census) => news.revisions.map((revision) => census + revision));
  const needs = expected.map((census, day) => census + WIDEST_NEED * (at(demand.above, day) + at(errors, day)));
  const problem: BedProblem = {
    days,
    lastDayRepeats: 0,
    strain: new Strain(revised, terms),
    forcedBeds: times(days, (day) => total(units.map((choice) => forcedBeds(choice, day)))),
    capacityOf,
    wholeLevels: settings.rules.wholeLevels ?? false,
    tuning,
  };
  const outset = { news, census: at(expected, 0), inBeds: latest?.census ?? 0, mostNeeded: Math.max(...needs) };
  const { order, step, today } = chooseUnits(problem, outset, units, settings.rules.ordered ?? false);
  const marginal = news.marginal(step.onwards);
  const courses = coursesOfDemand(demand, leadDays).map(withInflow);
  const futures = livedThrough(courses, { problem, terms, order, step });
  return {
    hospital,
    leadDays,
    today,
    capacity: futures[0]!.capacity[0]!,
    patientDayCost: (patients) => (tuning.patientWeight * marginal(patients - 0.5 - outset.census)) / (days - 1),
    divertingCost: relief.cost,
    futures,
  };
}

export function lookAhead(situation: Situation, tuning: Tuning): HospitalPlan[] {
  const fullest = situation.hospitals.map(atItsFullest);
  const inflows = foreseenInflow(fullest, situation, tuning);
  const width = widthOfDoubt(situation, tuning);
  const neighbours = fullest.map((one) => holding(one, ({ state }) => state.status !== "shut"));
  // One after another, so that two hospitals do not each shed beds by counting on the other's.
  return fullest.map((one, h) => {
    const relief = reliefFor(one.hospital, neighbours, situation, tuning);
    const plan = planFor(one, { relief, inflow: inflows[h]!, width }, situation, tuning);
    neighbours[h] = holding(one, (choice) => (plan.today.get(choice) ?? "shut") !== "shut");
    return plan;
  });
}
