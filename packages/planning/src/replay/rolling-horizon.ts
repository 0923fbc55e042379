import { addDays, datesFrom, type ListedUnit, type Problem } from "@surgeplan/domain";
import { checkpoint, type RunOptions } from "@surgeplan/forecasting";
import { at, total } from "@surgeplan/forecasting/math";
import { censusShift } from "../advice/moved-patients.ts";
import type { Route } from "../advice/routes.ts";
import type { MadeTransfer, UnitStatus } from "../advice/schema.ts";
import { listedState, stateAfter } from "../advice/unit-states.ts";
import type { Morning, Policy } from "../policies/policy.ts";
import type { HospitalRecord, Records } from "./records.ts";
import type { ReplayedDecisions, ReplayedTransfer } from "./schema.ts";
import { TransferDay } from "./transfer-day.ts";

/** The days to live through. Nothing here can tell a policy of a day before that day has ended. */
export interface Stage {
  /** For its dates, hospitals and limits. */
  problem: Problem;
  /** By hospital, in the problem's order. */
  units: ListedUnit[][];
  routes: Route[][];
  records: Pick<Records, "on">;
}

export interface LivingOptions extends RunOptions {
  /** Shown each morning before the policy is. */
  onMorning?: (morning: Morning) => void;
}

function censusAfter({ first, census, stay }: HospitalRecord, transfers: readonly MadeTransfer[]): number[] {
  const shift = censusShift(transfers, stay, first, census.length);
  return census.map((patients, day) => patients + at(shift, day));
}

function rowsOf({ problem, units }: Stage, days: UnitStatus[][][], status: UnitStatus): ReplayedDecisions["usable"] {
  const row = (h: number, k: number): (0 | 1)[] => days.map((day) => (day[h]?.[k] === status ? 1 : 0));
  const rows = (h: number): [string, (0 | 1)[]][] => (units[h] ?? []).map(({ unit }, k) => [unit, row(h, k)]);
  return Object.fromEntries(problem.hospitals.map(({ id }, h) => [id, Object.fromEntries(rows(h))]));
}

/** Asks a policy each morning, does as it says, and lets the day happen. */
export async function liveThrough(
  stage: Stage,
  policy: Policy,
  options: LivingOptions = {},
): Promise<ReplayedDecisions> {
  const { problem, units, routes, records } = stage;
  const statusesByDay: UnitStatus[][][] = [];
  const written: ReplayedTransfer[] = [];
  let states = units.map((own) => own.map(listedState));
  let made: MadeTransfer[] = [];

  for (const [day, date] of datesFrom(problem.start, problem.days).entries()) {
    await checkpoint(options, day / problem.days, "Living through the days");
    const seen = records.on(addDays(date, -1)).map((record) => censusAfter(record, made));
    const census = seen.map((days) => days.map((patients) => Math.max(0, Math.round(patients))));
    const morning = { day, date, units: states, transfers: made, census };
    options.onMorning?.(morning);
    const { statuses, orders, divertsToMostRoom } = await policy(morning);

    const tonight = records.on(date);
    const transfers = new TransferDay(problem, routes, {
      census: tonight.map((record) => censusAfter(record, made).at(-1) ?? 0),
      arrivals: tonight.map(({ arrivals }) => arrivals),
      counted: tonight.map(({ stay }) => at(stay.stay, 0)),
      budget: (problem.transfers?.maxTotal ?? Infinity) - total(made.map(({ patients }) => patients)),
    });
    for (const order of orders) transfers.send(order);
    const beds = units.map((own, h) => total(own.map((unit, k) => (statuses[h]?.[k] === "open" ? unit.beds : 0))));
    const diverted = divertsToMostRoom ? transfers.divertToMostRoom(beds) : [];

    statusesByDay.push(statuses);
    written.push(...[...orders, ...diverted].map((order) => ({ day, ...order })));
    made = [...made, ...transfers.made.map(({ from, to, patients }) => ({ date, from, to, patients }))];
    states = units.map((own, h) =>
      own.map((unit, k) => stateAfter(unit, states[h]?.[k] ?? listedState(unit), statuses[h]?.[k] ?? "shut")),
    );
  }
  return {
    usable: rowsOf(stage, statusesByDay, "open"),
    preparing: rowsOf(stage, statusesByDay, "preparing"),
    transfers: written,
  };
}
