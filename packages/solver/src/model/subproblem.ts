import { addStay } from "./evaluate.ts";
import { type Instance, routeDayOf, type Solution, splitRouteDay } from "./instance.ts";

/** A few hospitals of a solution as a problem of their own. Transfers to and from the others stay as they are. */
export interface Subproblem {
  instance: Instance;
  start: Solution;
  /** The whole solution, with this part's decisions replaced. */
  merge(solution: Solution): Solution;
}

export function subproblemOf(whole: Instance, solution: Solution, chosen: number[]): Subproblem {
  const { days, network } = whole;
  const places = new Map(chosen.map((hospital, place) => [hospital, place]));
  const unitIds = chosen.flatMap((hospital) => whole.hospitals[hospital]!.units);
  const unitPlaces = new Map(unitIds.map((unit, place) => [unit, place]));
  const renumber = (units: number[]): number[] => units.map((unit) => unitPlaces.get(unit)!);
  const rows = (values: ArrayLike<number>, ids: number[]): number[] =>
    ids.flatMap((id) => Array.from({ length: days }, (_, day) => values[id * days + day]!));
  const routes = (values: ArrayLike<number>): number[] =>
    chosen.flatMap((from) => chosen.map((to) => values[from * whole.hospitals.length + to]!));
  const inside = (byRouteDay: Map<number, number>): Map<number, number> => {
    const kept = new Map<number, number>();
    for (const [routeDay, patients] of byRouteDay) {
      const { from, to, day } = splitRouteDay(whole, routeDay);
      if (!places.has(from) || !places.has(to)) continue;
      kept.set((places.get(from)! * chosen.length + places.get(to)!) * days + day, patients);
    }
    return kept;
  };

  const instance: Instance = {
    ...whole,
    hospitals: chosen.map((hospital) => ({
      ...whole.hospitals[hospital]!,
      units: renumber(whole.hospitals[hospital]!.units),
    })),
    units: unitIds.map((k) => {
      const unit = whole.units[k]!;
      return {
        ...unit,
        hospital: places.get(unit.hospital)!,
        needs: renumber(unit.needs),
        neededBy: renumber(unit.neededBy),
      };
    }),
    load: Float64Array.from(rows(whole.load, chosen)),
    mostBeds: Float64Array.from(rows(whole.mostBeds, chosen)),
    fairLoad: Float64Array.from(rows(whole.fairLoad, chosen)),
    network: {
      ...network,
      sendLimit: Int32Array.from(rows(network.sendLimit, chosen)),
      receives: Uint8Array.from(rows(network.receives, chosen)),
      routeCost: Float64Array.from(routes(network.routeCost)),
      routeLimit: Int32Array.from(routes(network.routeLimit)),
      fixed: inside(network.fixed),
      adopted: inside(network.adopted),
    },
  };

  const outside = new Map<number, number>();
  for (const [routeDay, patients] of solution.transfers) {
    const { from, to, day } = splitRouteDay(whole, routeDay);
    const sender = places.get(from);
    const receiver = places.get(to);
    if (sender !== undefined && receiver !== undefined) continue;
    outside.set(routeDay, patients);
    instance.network.budget -= patients;
    if (receiver !== undefined) addStay(instance, instance.load, receiver, day, patients);
    if (sender === undefined) continue;
    addStay(instance, instance.load, sender, day, -patients);
    instance.network.sendLimit[sender * days + day]! -= patients;
  }

  const merge = (part: Solution): Solution => {
    const merged = { usable: solution.usable.slice(), transfers: new Map(outside) };
    for (const [place, unit] of unitIds.entries()) {
      merged.usable.set(part.usable.subarray(place * days, (place + 1) * days), unit * days);
    }
    for (const [routeDay, patients] of part.transfers) {
      const { from, to, day } = splitRouteDay(instance, routeDay);
      merged.transfers.set(routeDayOf(whole, chosen[from]!, chosen[to]!, day), patients);
    }
    return merged;
  };
  const start = { usable: Uint8Array.from(rows(solution.usable, unitIds)), transfers: inside(solution.transfers) };
  return { instance, start, merge };
}
