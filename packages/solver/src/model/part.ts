import { addStay } from "./evaluate.ts";
import { type Instance, routeDayOf, type Solution, splitRouteDay } from "./instance.ts";

/** A few hospitals of a solution as a problem of their own. Transfers to and from the others stay as they are. */
export interface Part {
  instance: Instance;
  start: Solution;
  /** The whole solution, with this part's decisions replaced. */
  merge(solution: Solution): Solution;
}

export function partOf(whole: Instance, solution: Solution, chosen: number[]): Part {
  const { days, network } = whole;
  const places = new Map(chosen.map((site, place) => [site, place]));
  const wardIds = chosen.flatMap((site) => whole.sites[site]!.wards);
  const wardPlaces = new Map(wardIds.map((ward, place) => [ward, place]));
  const renumber = (wards: number[]): number[] => wards.map((ward) => wardPlaces.get(ward)!);
  const rows = (values: ArrayLike<number>, ids: number[]): number[] =>
    ids.flatMap((id) => Array.from({ length: days }, (_, day) => values[id * days + day]!));
  const routes = (values: ArrayLike<number>): number[] =>
    chosen.flatMap((from) => chosen.map((to) => values[from * whole.sites.length + to]!));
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
    sites: chosen.map((site) => ({ ...whole.sites[site]!, wards: renumber(whole.sites[site]!.wards) })),
    wards: wardIds.map((k) => {
      const ward = whole.wards[k]!;
      return { ...ward, site: places.get(ward.site)!, needs: renumber(ward.needs), neededBy: renumber(ward.neededBy) };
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
    const [sender, receiver] = [places.get(from), places.get(to)];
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
    for (const [place, ward] of wardIds.entries()) {
      merged.usable.set(part.usable.subarray(place * days, (place + 1) * days), ward * days);
    }
    for (const [routeDay, patients] of part.transfers) {
      const { from, to, day } = splitRouteDay(instance, routeDay);
      merged.transfers.set(routeDayOf(whole, chosen[from]!, chosen[to]!, day), patients);
    }
    return merged;
  };
  const start = { usable: Uint8Array.from(rows(solution.usable, wardIds)), transfers: inside(solution.transfers) };
  return { instance, start, merge };
}
