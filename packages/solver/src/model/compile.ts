import type { Problem, Unit } from "@surgeplan/domain";
import type { Margins } from "../uncertainty/margins.ts";
import { compileNetwork } from "./compile-network.ts";
import { compileUnits, daily, type Weights } from "./compile-units.ts";
import { addStay } from "./evaluate.ts";
import { type CompiledHospital, type CompiledUnit, type Instance, SHUT, splitRouteDay } from "./instance.ts";

export const LEAST_COST: Weights = { cost: 1, surgeBed: 0 };

/** Refuses, by name, rules that contradict each other. */
export function compile(problem: Problem, margins: Margins, weights: Weights = LEAST_COST): Instance {
  const { days, hospitals } = problem;
  const units: CompiledUnit[] = [];
  const compiledHospitals = hospitals.map((hospital, place): CompiledHospital => {
    const firstUnit = units.length;
    units.push(...compileUnits(problem, place, firstUnit, weights));
    const others = hospital.otherPatients;
    const otherCensus = daily(others?.census ?? 0, days);
    return {
      units: hospital.units.map((_, k) => firstUnit + k),
      stay: Float64Array.from(hospital.stay?.slice(0, days) ?? []),
      freeBeds: daily(others?.staffedBeds ?? 0, days).map((beds, day) => Math.max(0, beds - otherCensus[day]!)),
      displacementCost: weights.cost * (others?.displacementCost ?? 0),
    };
  });
  const cells = hospitals.length * days;
  const instance: Instance = {
    days,
    maxOccupancy: problem.maxOccupancy,
    hospitals: compiledHospitals,
    units,
    network: compileNetwork(problem, margins, weights.cost),
    load: new Float64Array(cells),
    mostBeds: new Float64Array(cells),
    fairLoad: new Float64Array(cells),
    unevenLoadCost: weights.cost * (problem.unevenLoadCost ?? 0),
    fixedCost: weights.cost * costOfDroppingAdoptedUnits(problem),
  };
  for (const { hospital, beds, rule } of units) {
    for (let day = 0; day < days; day++)
      if (rule[day] !== SHUT) instance.mostBeds[hospital * days + day]! += beds[day]!;
  }
  fillLoads(problem, margins, instance);
  foldInTransfers(instance);
  return instance;
}

function fillLoads(problem: Problem, margins: Margins, instance: Instance): void {
  const { days, load, fairLoad } = instance;
  const systemCensus = new Float64Array(days);
  for (const [hospital, { census, carryover, arrivals = [] }] of problem.hospitals.entries()) {
    load.set(census ?? carryover ?? [], hospital * days);
    for (const [day, patients] of arrivals.entries()) addStay(instance, load, hospital, day, patients);
    for (let day = 0; day < days; day++) systemCensus[day]! += load[hospital * days + day]!;
  }
  const size = (units: Unit[]): number => units.reduce((total, { beds }) => total + beds, 0);
  const systemSize = problem.hospitals.reduce((total, hospital) => total + size(hospital.units), 0);
  for (const [hospital, { units }] of problem.hospitals.entries()) {
    const share = size(units) / Math.max(1, systemSize);
    for (let day = 0; day < days; day++) {
      const allowance = problem.bufferBeds + (margins[hospital]?.extraCensus[day] ?? 0);
      load[hospital * days + day]! += allowance;
      fairLoad[hospital * days + day] = share * systemCensus[day]! + allowance;
    }
  }
}

/** Departures are counted from an empty plan; each adopted day or transfer that is kept earns its price back. */
function costOfDroppingAdoptedUnits({ adopted }: Problem): number {
  const rows = Object.values(adopted?.usable ?? {}).flatMap((units) => Object.values(units));
  return rows.flat().filter(Boolean).length * (adopted?.unitChangeCost ?? 0);
}

function foldInTransfers(instance: Instance): void {
  const { network, load, days } = instance;
  for (const [routeDay, patients] of network.fixed) {
    const { from, to, day } = splitRouteDay(instance, routeDay);
    addStay(instance, load, from, day, -patients);
    addStay(instance, load, to, day, patients);
    instance.fixedCost += patients * network.routeCost[Math.floor(routeDay / days)]!;
    if (day < network.adoptedDays) {
      instance.fixedCost += network.changeCost * Math.abs(patients - (network.adopted.get(routeDay) ?? 0));
    }
    network.adopted.delete(routeDay);
  }
  for (const patients of network.adopted.values()) instance.fixedCost += network.changeCost * patients;
}
