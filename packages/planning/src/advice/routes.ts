import type { IsoDate, Override, TransferRules } from "@surgeplan/domain";
import { kilometresBetween } from "@surgeplan/solver/score";

export interface Place {
  id: string;
  location?: { latitude: number; longitude: number } | undefined;
}

export interface Route {
  /** The receiver's place in the list of hospitals. */
  to: number;
  cost: number;
  maxPerDay: number;
}

/** By sender, the routes that the rules allow. */
export function routesOf(places: readonly Place[], rules: TransferRules | undefined): Route[][] {
  const listed = rules?.routes && Map.groupBy(rules.routes, ({ from }) => from);
  return places.map((sender) =>
    places.flatMap((receiver, to) => {
      const own = listed?.get(sender.id)?.find((route) => route.to === receiver.id);
      const km = kilometresBetween(sender, receiver);
      if (!rules || sender === receiver || (listed && !own) || km > (rules.maxKm ?? km)) return [];
      const cost = (own?.cost ?? rules.cost) + km * (rules.costPerKm ?? 0);
      const maxPerDay = own?.maxPerDay ?? rules.maxPerRouteDay ?? Number.POSITIVE_INFINITY;
      return maxPerDay > 0 ? [{ to, cost, maxPerDay }] : [];
    }),
  );
}

export function isBarredFromReceiving(overrides: readonly Override[], hospital: string, date: IsoDate): boolean {
  return overrides.some(
    (one) => one.kind === "noReceiving" && one.hospital === hospital && one.first <= date && date <= one.last,
  );
}
