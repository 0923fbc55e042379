import type { Transfer } from "@surgeplan/domain";

export interface Route {
  from: string;
  to: string;
  patients: number;
  transfers: Transfer[];
}

/** Transfers added up for each pair of hospitals, busiest first. */
export function routesOf(transfers: readonly Transfer[]): Route[] {
  const routes = new Map<string, Route>();
  for (const transfer of transfers.toSorted((a, b) => a.day - b.day)) {
    const key = JSON.stringify([transfer.from, transfer.to]);
    const route = routes.get(key) ?? { from: transfer.from, to: transfer.to, patients: 0, transfers: [] };
    route.patients += transfer.patients;
    route.transfers.push(transfer);
    routes.set(key, route);
  }
  return [...routes.values()].sort((a, b) => b.patients - a.patients);
}
