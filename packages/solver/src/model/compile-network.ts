import { BadInput, type Override, type Problem, stepsOn, transfersLeft } from "@surgeplan/domain";
import { kilometresBetween } from "../distance.ts";
import type { Margins } from "../uncertainty/margins.ts";
import { type Network, NO_LIMIT } from "./instance.ts";

type Places = Map<string, number>;

export function compileNetwork(problem: Problem, margins: Margins, costWeight: number): Network {
  const { hospitals, days, transfers: rules, adopted } = problem;
  const places: Places = new Map(hospitals.map(({ id }, place) => [id, place]));
  const network: Network = {
    budget: rules ? (transfersLeft(problem) ?? NO_LIMIT) : 0,
    sendLimit: sendLimits(problem, margins),
    receives: new Uint8Array(hospitals.length * days).fill(1),
    ...routeTables(problem, places, costWeight),
    fixed: new Map(),
    adopted: new Map(),
    adoptedDays: adopted?.transferChangeCost ? adopted.days : 0,
    changeCost: costWeight * (adopted?.transferChangeCost ?? 0),
  };
  for (const { from, to, day, patients } of adopted?.transferChangeCost ? adopted.transfers : []) {
    const routeDay = (places.get(from)! * hospitals.length + places.get(to)!) * days + day;
    network.adopted.set(routeDay, patients + (network.adopted.get(routeDay) ?? 0));
  }
  for (const override of problem.overrides ?? []) {
    if (override.kind !== "noReceiving") continue;
    for (const day of stepsOn(problem, override.first, override.last)) {
      network.receives[places.get(override.hospital)! * days + day] = 0;
    }
  }
  for (const override of problem.overrides ?? []) {
    if (override.kind === "transfer") fixTransfer(problem, places, network, override);
  }
  return network;
}

function sendLimits({ hospitals, days, transfers: rules }: Problem, margins: Margins): Int32Array {
  const limits = new Int32Array(hospitals.length * days);
  if (!rules) return limits;
  for (const [h, { arrivals = [] }] of hospitals.entries()) {
    for (const [day, expected] of arrivals.entries()) {
      const certain = expected - (rules.ifTheyArrive ? 0 : (margins[h]?.fewerArrivals[day] ?? 0));
      limits[h * days + day] = Math.min(Math.max(0, certain + 1e-6), rules.maxPerHospitalDay ?? NO_LIMIT);
    }
  }
  return limits;
}

function routeTables(problem: Problem, places: Places, weight: number): Pick<Network, "routeCost" | "routeLimit"> {
  const { hospitals, transfers: rules } = problem;
  const routeCost = new Float64Array(hospitals.length ** 2);
  const routeLimit = new Int32Array(hospitals.length ** 2);
  if (!rules) return { routeCost, routeLimit };
  const allow = (from: number, to: number, cost = rules.cost, limit = rules.maxPerRouteDay ?? NO_LIMIT): void => {
    const km = kilometresBetween(hospitals[from]!, hospitals[to]!);
    if (from === to || km > (rules.maxKm ?? Infinity)) return;
    routeCost[from * hospitals.length + to] = weight * (cost + km * (rules.costPerKm ?? 0));
    routeLimit[from * hospitals.length + to] = limit;
  };
  if (rules.routes) {
    for (const { from, to, cost, maxPerDay } of rules.routes)
      allow(places.get(from)!, places.get(to)!, cost, maxPerDay);
  } else {
    for (const from of hospitals.keys()) for (const to of hospitals.keys()) allow(from, to);
  }
  return { routeCost, routeLimit };
}

function fixTransfer(problem: Problem, places: Places, network: Network, fix: Override & { kind: "transfer" }): void {
  const { days, hospitals } = problem;
  const from = places.get(fix.from)!;
  const to = places.get(fix.to)!;
  const day = stepsOn(problem, fix.date, fix.date)[0]!;
  const route = from * hospitals.length + to;
  const already = network.fixed.get(route * days + day);
  if (already === fix.patients) return;
  const routeLimit = network.routeLimit[route]!;
  const sendLimit = network.sendLimit[from * days + day]!;
  const cause = [
    already !== undefined && `the same transfer is also fixed at ${already}`,
    fix.patients > 0 && routeLimit === 0 && "that route is not allowed",
    fix.patients > routeLimit && `the route takes at most ${routeLimit} a day`,
    fix.patients > 0 && !network.receives[to * days + day] && `${fix.to} is barred from receiving`,
    fix.patients > sendLimit && `${fix.from} can send only ${sendLimit} more that day`,
    fix.patients > network.budget && `only ${network.budget} of the total limit on transfers are left`,
  ].find(Boolean);
  if (cause) {
    const transfer = `a transfer of ${fix.patients} from ${fix.from} to ${fix.to} is fixed`;
    throw new BadInput(`Rules conflict on ${fix.date} (day ${day}): ${transfer}, but ${cause}`);
  }
  network.fixed.set(route * days + day, fix.patients);
  network.sendLimit[from * days + day]! -= fix.patients;
  network.budget -= fix.patients;
}
