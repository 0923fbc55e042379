import { type HospitalPlan, lookAhead } from "./lookahead/look-ahead.ts";
import type { Order } from "./orders/order.ts";
import { standingOrders } from "./orders/standing-orders.ts";
import type { UnitStatus } from "./schema.ts";
import type { Situation } from "./situation.ts";
import type { Tuning } from "./tuning.ts";
import type { UnitChoice } from "./unit-choices.ts";

export interface Decision {
  plans: HospitalPlan[];
  /** By hospital and unit, once today's actions are done. */
  statuses: UnitStatus[][];
  orders: Order[];
}

/** The rules come first: a unit that must be open is, or is prepared in time. */
function statusOf(choice: UnitChoice, plan: HospitalPlan): UnitStatus {
  const { forced, readyOn, unit } = choice;
  if (forced[0] === "open" && readyOn === 0) return "open";
  const chosen = plan.today.get(choice) ?? "shut";
  if (chosen === "open" && forced[0] !== "shut") return "open";
  const neededOn = forced.indexOf("open");
  const due = neededOn === 0 || (neededOn > 0 && Math.max(neededOn, readyOn) <= unit.setupDays);
  return due || chosen === "preparing" ? "preparing" : "shut";
}

export function decide(situation: Situation, tuning: Tuning): Decision {
  const plans = lookAhead(situation, tuning);
  return {
    plans,
    statuses: plans.map((plan) => plan.hospital.units.map((choice) => statusOf(choice, plan))),
    orders: standingOrders(situation, plans, tuning),
  };
}
