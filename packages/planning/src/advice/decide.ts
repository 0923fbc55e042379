import { type HospitalPlan, type Lookahead, lookAhead } from "./lookahead/look-ahead.ts";
import { type Order, standingOrders } from "./orders/standing-orders.ts";
import type { UnitStatus } from "./schema.ts";
import type { Situation } from "./situation.ts";
import { TUNING, type Tuning } from "./tuning.ts";
import type { UnitChoice } from "./unit-choices.ts";

export interface Decision extends Lookahead {
  /** By hospital and unit, once today's actions are done. */
  statuses: UnitStatus[][];
  orders: Order[];
}

/** The rules come first: a unit that must be open is, or is prepared in time. */
function statusOf(choice: UnitChoice, plan: HospitalPlan): UnitStatus {
  const { forced, readyOn, unit, state } = choice;
  if (forced[0] === "open" && readyOn === 0) return "open";
  const chosen = plan.today.get(choice) ?? "shut";
  if (chosen === "open" && forced[0] !== "shut") return "open";
  const neededOn = forced.indexOf("open");
  const due = neededOn >= 0 && Math.max(neededOn, readyOn) <= unit.setupDays;
  if (due && state.status === "open" && readyOn === 0) return "open";
  return due || chosen === "preparing" ? "preparing" : "shut";
}

export function decide(situation: Situation, tuning: Tuning = TUNING): Decision {
  const lookahead = lookAhead(situation, tuning);
  return {
    ...lookahead,
    statuses: lookahead.plans.map((plan) => plan.hospital.units.map((choice) => statusOf(choice, plan))),
    orders: standingOrders(situation, lookahead, tuning),
  };
}
