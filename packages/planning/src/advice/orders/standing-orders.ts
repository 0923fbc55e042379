// The day's orders, in the order that they are tried and within every limit.
import { total } from "@surgeplan/forecasting/math";
import type { HospitalPlan } from "../lookahead/look-ahead.ts";
import type { HospitalSituation, Situation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import type { Order } from "./order.ts";
import { OrderBook } from "./order-book.ts";

function sentToday({ state, date }: Situation, from: string, to?: string): number {
  const made = state.transfers.filter((one) => one.date === date && one.from === from && one.to === (to ?? one.to));
  return total(made.map(({ patients }) => patients));
}

function fixedFrom({ settings, date }: Situation, id: string): { to: string; patients: number }[] {
  return (settings.rules.overrides ?? []).flatMap((one) =>
    one.kind === "transfer" && one.date === date && one.from === id ? [one] : [],
  );
}

export function mostToSend(situation: Situation, { id, demand, routes }: HospitalSituation): number {
  const limit = (situation.settings.rules.transfers?.maxPerHospitalDay ?? Infinity) - sentToday(situation, id);
  const wanted = Math.max(demand.mostArrivals, total(fixedFrom(situation, id).map(({ patients }) => patients)));
  return routes.length === 0 ? 0 : Math.max(0, Math.min(limit, situation.transfersLeft, wanted));
}

/** A transfer that an override fixes still goes only while the receiver has a bed. */
function fixedOrders(situation: Situation, plans: readonly HospitalPlan[]): Order[] {
  return plans.flatMap(({ hospital }, from) =>
    fixedFrom(situation, hospital.id).flatMap((fixed): Order[] => {
      const to = plans.findIndex((plan) => plan.hospital.id === fixed.to);
      const receiver = plans[to];
      if (!receiver?.hospital.receives[0] || !hospital.routes.some((route) => route.to === to)) return [];
      const patients = Math.min(
        fixed.patients - sentToday(situation, hospital.id, fixed.to),
        mostToSend(situation, hospital),
      );
      return [{ kind: "fixed", from, to, patients, above: 0, below: receiver.capacity }];
    }),
  );
}

/** Any of a route's orders may come true, so together they keep to its limit. The earlier ones have first claim. */
function withinRouteLimits(situation: Situation, orders: Order[]): Map<Order, number> {
  const { hospitals } = situation;
  const allowed = new Map<Order, number>();
  for (const shared of Map.groupBy(orders, ({ from, to }) => from * hospitals.length + to).values()) {
    const { from, to, kind } = shared[0]!;
    const limit = hospitals[from]!.routes.find((route) => route.to === to)!.maxPerDay;
    let left = limit - sentToday(situation, hospitals[from]!.id, hospitals[to]!.id);
    for (const [place, order] of shared.entries()) {
      const patients = kind === "fixed" && place > 0 ? 0 : Math.max(0, Math.min(order.patients, left));
      allowed.set(order, patients);
      left -= patients;
    }
  }
  return allowed;
}

/** Patients with no bed have the first claim on spare ones, and the hardest-pressed hospital goes first. */
export function standingOrders(situation: Situation, plans: readonly HospitalPlan[], tuning: Tuning): Order[] {
  if (situation.transfersLeft === 0) return [];
  const book = new OrderBook(situation, plans, tuning);
  const most = situation.hospitals.map((hospital) => mostToSend(situation, hospital));
  const accepted = situation.settings.acceptance > 0;
  const senders = accepted ? book.hardestPressedFirst().filter((from) => most[from]! > 0) : [];
  const full = senders.flatMap((from) => book.whenFull(from, most[from]!));
  const early = senders.flatMap((from) => book.early(from, most[from]!) ?? []);
  const fixed = fixedOrders(situation, plans);
  // An early order also serves a sender that is full, so on a limited route it has the first claim.
  const allowed = withinRouteLimits(situation, [...fixed, ...early, ...full]);
  return [...fixed, ...full, ...early]
    .map((order) => ({ ...order, patients: allowed.get(order) ?? 0 }))
    .filter(({ patients, below }) => patients > 0 && below > 0);
}
