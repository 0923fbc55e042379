import type { Hospital, Problem } from "@surgeplan/domain";
import type { Margins } from "../uncertainty/margins.ts";
import { compileNetwork } from "./compile-network.ts";
import { compileWards, daily, type Weights } from "./compile-wards.ts";
import { addStay } from "./evaluate.ts";
import { type Instance, SHUT, type Site, splitRouteDay, type Ward } from "./instance.ts";

export const LEAST_COST: Weights = { cost: 1, surgeBed: 0 };

/** Refuses, by name, rules that contradict each other. */
export function compile(problem: Problem, margins: Margins, weights: Weights = LEAST_COST): Instance {
  const { days, hospitals } = problem;
  const wards: Ward[] = [];
  const sites = hospitals.map((hospital, site): Site => {
    const firstWard = wards.length;
    wards.push(...compileWards(problem, site, firstWard, weights));
    const others = hospital.otherPatients;
    const otherCensus = daily(others?.census ?? 0, days);
    return {
      wards: hospital.units.map((_, k) => firstWard + k),
      stay: Float64Array.from(hospital.stay?.slice(0, days) ?? []),
      freeBeds: daily(others?.staffedBeds ?? 0, days).map((beds, day) => Math.max(0, beds - otherCensus[day]!)),
      displacementCost: weights.cost * (others?.displacementCost ?? 0),
    };
  });
  const cells = hospitals.length * days;
  const instance: Instance = {
    days,
    maxOccupancy: problem.maxOccupancy,
    sites,
    wards,
    network: compileNetwork(problem, margins, weights.cost),
    load: new Float64Array(cells),
    mostBeds: new Float64Array(cells),
    fairLoad: new Float64Array(cells),
    unevenLoadCost: weights.cost * (problem.unevenLoadCost ?? 0),
    fixedCost: weights.cost * costOfDroppingAdoptedUnits(problem),
  };
  for (const { site, beds, rule } of wards) {
    for (let day = 0; day < days; day++) if (rule[day] !== SHUT) instance.mostBeds[site * days + day]! += beds[day]!;
  }
  fillLoads(problem, margins, instance);
  foldInTransfers(instance);
  return instance;
}

function fillLoads(problem: Problem, margins: Margins, instance: Instance): void {
  const { days, load, fairLoad } = instance;
  const systemCensus = new Float64Array(days);
  for (const [site, { census, carryover, arrivals = [] }] of problem.hospitals.entries()) {
    load.set(census ?? carryover ?? [], site * days);
    for (const [day, patients] of arrivals.entries()) addStay(instance, load, site, day, patients);
    for (let day = 0; day < days; day++) systemCensus[day]! += load[site * days + day]!;
  }
  const size = ({ units }: Hospital): number => units.reduce((total, { beds }) => total + beds, 0);
  const systemSize = problem.hospitals.reduce((total, hospital) => total + size(hospital), 0);
  for (const [site, hospital] of problem.hospitals.entries()) {
    const share = size(hospital) / Math.max(1, systemSize);
    for (let day = 0; day < days; day++) {
      const allowance = problem.bufferBeds + (margins[site]?.extraCensus[day] ?? 0);
      load[site * days + day]! += allowance;
      fairLoad[site * days + day] = share * systemCensus[day]! + allowance;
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
