import { type Decisions, dateOfStep, daysPerStep, type Hospital, type Problem } from "@surgeplan/domain";
import { type Margin, type Margins, marginOf } from "../uncertainty/margins.ts";
import { scoreTransfers } from "./score-transfers.ts";
import { scoreUnits, type UnitScore } from "./score-units.ts";
import { eachDay, inBeds, onDay, sum } from "./series.ts";

/** Less than this is rounding, not a missing bed. */
const NEGLIGIBLE = 1e-5;

/** Each series has one value a day. */
export interface HospitalScore {
  id: string;
  /** Expected census before and after transfers. */
  censusBefore: number[];
  census: number[];
  /** The census after transfers that beds must cover: the worst case under uncertainty, else the expected one. */
  plannedCensus: number[];
  sent: number[];
  received: number[];
  usableBeds: number[];
  shortage: number[];
  units: UnitScore[];
}

export interface Score {
  /** Each rule that the plan breaks, in words. A shortage is not a fault. */
  faults: string[];
  cost: number;
  costs: Record<
    "bedDays" | "unitDays" | "conversions" | "transfers" | "displacement" | "unevenLoad" | "changes",
    number
  >;
  shortagePatientDays: number;
  surgeBedDays: number;
  transfers: number;
  hospitals: HospitalScore[];
}

/** Checks and prices any plan, without solving. It reads the problem afresh and uses none of the solver's sums. */
export function scorePlan(problem: Problem, plan: Decisions): Score {
  return scoreWithMargins(problem, plan, problem.hospitals.map(marginOf));
}

export function scoreWithMargins(problem: Problem, plan: Decisions, margins: Margins): Score {
  const faults = unknownUnits(problem, plan);
  const moved = scoreTransfers(problem, plan.transfers, faults);
  const costs = {
    bedDays: 0,
    unitDays: 0,
    conversions: 0,
    transfers: moved.cost,
    displacement: 0,
    unevenLoad: 0,
    changes: moved.changeCost,
  };
  const hospitals = problem.hospitals.map((hospital, h): HospitalScore => {
    const sent = moved.sent[h]!;
    const received = moved.received[h]!;
    const units = scoreUnits(problem, hospital, plan, costs, faults);
    const usableBeds = bedsByDay(problem, units);
    const censusBefore = expectedCensus(hospital);
    const gained = inBeds(received, hospital.stay ?? []);
    const lost = inBeds(sent, hospital.stay ?? []);
    const census = censusBefore.map((patients, day) => patients + onDay(gained, day) - onDay(lost, day));
    const plannedCensus = census.map((patients, day) => patients + onDay(margins[h]?.extraCensus, day));
    const shortage = plannedCensus.map((patients, day) => {
      const missing = patients + problem.bufferBeds - problem.maxOccupancy * usableBeds[day]!;
      return missing > NEGLIGIBLE ? missing : 0;
    });
    faults.push(...sendingFaults(problem, hospital, sent, margins[h]));
    costs.displacement += displacementCost(hospital, usableBeds);
    return { id: hospital.id, censusBefore, census, plannedCensus, sent, received, usableBeds, shortage, units };
  });
  if (problem.unevenLoadCost) costs.unevenLoad = problem.unevenLoadCost * loadAboveShare(problem, hospitals);
  const surgeUnits = hospitals.flatMap(({ units }) => units.filter(({ level }) => level > 0));
  return {
    faults,
    cost: sum(Object.values(costs)),
    costs,
    shortagePatientDays: sum(hospitals.map(({ shortage }) => sum(shortage))) * daysPerStep(problem),
    surgeBedDays: sum(bedsByDay(problem, surgeUnits)) * daysPerStep(problem),
    transfers: sum(moved.sent.map(sum)),
    hospitals,
  };
}

function unknownUnits(problem: Problem, plan: Decisions): string[] {
  return Object.entries(plan.usable).flatMap(([id, units]) => {
    const known = new Set(problem.hospitals.find((hospital) => hospital.id === id)?.units.map((unit) => unit.id));
    return Object.keys(units).flatMap((unit) => (known.has(unit) ? [] : [`There is no unit ${unit} at ${id}`]));
  });
}

function expectedCensus({ census, arrivals = [], stay = [], carryover }: Hospital): number[] {
  return census ?? inBeds(arrivals, stay).map((patients, day) => patients + onDay(carryover, day));
}

function bedsByDay(problem: Problem, units: UnitScore[]): number[] {
  return eachDay(problem.days, (day) =>
    units.reduce((total, { states, beds }) => total + (states[day] === "usable" ? beds[day]! : 0), 0),
  );
}

function* sendingFaults(problem: Problem, hospital: Hospital, sent: number[], margin?: Margin): Generator<string> {
  const dailyLimit = problem.transfers?.maxPerHospitalDay ?? Infinity;
  for (const [day, patients] of sent.entries()) {
    const doubtful = problem.transfers?.ifTheyArrive ? 0 : onDay(margin?.fewerArrivals, day);
    const arriving = Math.max(0, Math.floor(onDay(hospital.arrivals, day) - doubtful + 1e-6));
    if (patients <= Math.min(arriving, dailyLimit)) continue;
    const cause = patients > dailyLimit ? `over its limit of ${dailyLimit}` : `but can count on ${arriving} arriving`;
    yield `On ${dateOfStep(problem, day)}, ${hospital.id} sends ${patients}, ${cause}`;
  }
}

function displacementCost({ otherPatients: others }: Hospital, usableBeds: number[]): number {
  if (!others) return 0;
  const displaced = usableBeds.map((beds, day) => {
    const free = Math.max(0, onDay(others.staffedBeds, day) - onDay(others.census, day));
    return Math.max(0, beds - free);
  });
  return others.displacementCost * sum(displaced);
}

/** A hospital's share of the system's census is its share of all the listed beds. */
function loadAboveShare(problem: Problem, hospitals: HospitalScore[]): number {
  const sizes = problem.hospitals.map(({ units }) => sum(units.map(({ beds }) => beds)));
  const allBeds = sum(sizes) || 1;
  const above = eachDay(problem.days, (day) => {
    const everyone = sum(hospitals.map(({ censusBefore }) => censusBefore[day]!));
    return sum(hospitals.map(({ census }, h) => Math.max(0, census[day]! - (everyone * sizes[h]!) / allBeds)));
  });
  return sum(above);
}
