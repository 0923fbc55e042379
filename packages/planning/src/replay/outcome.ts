// What a policy's decisions came to, against what really happened.
import { type ListedUnit, usableDays } from "@surgeplan/domain";
import { censusFrom, censusOn } from "@surgeplan/forecasting";
import { at, rounded, times, total } from "@surgeplan/forecasting/math";
import type { Prices } from "../advice/prices.ts";
import type { Route } from "../advice/routes.ts";
import type { Actual } from "./actual.ts";
import type { ReplayedDecisions, ReplayedWay } from "./schema.ts";
import { TransferDay } from "./transfer-day.ts";

interface Moves {
  /** By hospital and day, patients received less patients sent. */
  net: number[][];
  sent: number;
  cost: number;
}

function carryOut({ problem, census }: Actual, routes: Route[][], { transfers }: ReplayedDecisions): Moves {
  const { hospitals, days } = problem;
  const moves: Moves = { net: hospitals.map(() => times(days, () => 0)), sent: 0, cost: 0 };
  const netOf = new Map(hospitals.map(({ id }, h) => [id, moves.net[h] ?? []]));
  const add = (id: string, day: number, patients: number): void => {
    const net = netOf.get(id) ?? [];
    net[day] = at(net, day) + patients;
  };
  for (const [day, orders] of Map.groupBy(transfers, (transfer) => transfer.day)) {
    const today = new TransferDay(problem, routes, {
      census: hospitals.map(({ stay = [] }, h) => at(census[h] ?? [], day) + censusOn(day, moves.net[h] ?? [], stay)),
      arrivals: hospitals.map(({ arrivals }) => arrivals?.[day] ?? 0),
      counted: hospitals.map(({ stay }) => stay?.[0] ?? 1),
      budget: (problem.transfers?.maxTotal ?? Infinity) - moves.sent,
    });
    for (const order of orders) today.send(order);
    for (const { from, to, patients } of today.made) {
      add(from, day, -patients);
      add(to, day, patients);
      moves.sent += patients;
    }
    moves.cost += today.cost;
  }
  return moves;
}

/** A unit is paid for on each day that it is being prepared, usable or stood down, even if it then stays shut. */
function useOf(unit: ListedUnit, decisions: ReplayedDecisions): { usable: number[]; openings: number; cost: number } {
  const usable = usableDays(decisions, unit.hospital, unit.unit) ?? [];
  const preparing = usableDays({ usable: decisions.preparing }, unit.hospital, unit.unit) ?? [];
  let lastUsable = unit.open ? -1 : -Infinity;
  let openings = 0;
  let daysPaid = 0;
  for (const [day, isUsable] of usable.entries()) {
    if (isUsable && lastUsable < day - 1) openings++;
    if (isUsable) lastUsable = day;
    if (preparing[day] || day - lastUsable <= unit.teardownDays) daysPaid++;
  }
  const cost =
    daysPaid * unit.unitDayCost + total(usable) * unit.beds * unit.bedDayCost + openings * unit.conversionCost;
  return { usable, openings, cost };
}

export function outcomeOf(
  actual: Actual,
  routes: Route[][],
  prices: Prices,
  decisions: ReplayedDecisions,
): Omit<ReplayedWay, "kind" | "label"> {
  const { problem } = actual;
  const moves = carryOut(actual, routes, decisions);
  const uses = prices.units.map((unit) => ({ unit, ...useOf(unit, decisions) }));
  const byHospital = Map.groupBy(uses, ({ unit }) => unit.hospital);
  const hospitals = problem.hospitals.map(({ id, stay = [] }, h) => {
    const own = byHospital.get(id) ?? [];
    const moved = censusFrom(moves.net[h] ?? [], stay);
    return {
      id,
      census: moved.map((patients, day) => Math.max(0, Math.round(at(actual.census[h] ?? [], day) + patients))),
      usableBeds: times(problem.days, (day) => total(own.map(({ unit, usable }) => at(usable, day) * unit.beds))),
    };
  });
  const excess = hospitals.flatMap(({ census, usableBeds }) =>
    census.map((patients, day) => Math.max(0, patients - at(usableBeds, day))),
  );
  const surge = uses.filter(({ unit }) => unit.level > 0);
  return {
    loss: rounded(total(surge.map(({ cost }) => cost)) + moves.cost + prices.shortage * total(excess)),
    surgeBedDays: total(surge.map(({ unit, usable }) => unit.beds * total(usable))),
    transfers: moves.sent,
    patientDaysWithoutBed: total(excess),
    overflowHospitalDays: excess.filter((patients) => patients > 0).length,
    openings: total(uses.map(({ openings }) => openings)),
    hospitals,
    decisions,
  };
}
