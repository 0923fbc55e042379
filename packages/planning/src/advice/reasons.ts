// One sentence for each action, with the numbers that it rests on.
import { addDays, formatCount, formatDay, formatNumber, type IsoDate } from "@surgeplan/domain";
import { at, times, total } from "@surgeplan/forecasting/math";
import type { HospitalPlan } from "./lookahead/look-ahead.ts";
import type { Order } from "./orders/order.ts";
import { censusRange, isLikelyOpen } from "./outlook.ts";
import type { UnitActionKind, UnitStatus } from "./schema.ts";
import type { UnitChoice } from "./unit-choices.ts";

export interface Decided {
  plan: HospitalPlan;
  statuses: UnitStatus[];
}

function expects(plan: HospitalPlan, today: IsoDate, day: number): string {
  const { middle, high } = censusRange(plan, day);
  const when = day === 0 ? "today" : `on ${formatDay(addDays(today, day))}`;
  const patients = formatCount(Math.round(middle), "patient");
  return `${plan.hospital.name} expects ${patients} ${when} (${formatNumber(high)} on a bad day)`;
}

/** With the units that are open, prepared in time, or due back by then, once today's actions are done. */
function roomOn({ plan, statuses }: Decided, day: number, without?: UnitChoice): number {
  const { units, capacityOf } = plan.hospital;
  const isUsable = (choice: UnitChoice, status?: UnitStatus): boolean => {
    if (status === "open" || day === 0) return status === "open";
    if (status === "preparing") return day >= choice.readyOn;
    return day >= choice.readyOnIfLeft && isLikelyOpen(plan, choice, day);
  };
  const usable = units.filter((choice, k) => choice !== without && isUsable(choice, statuses[k]));
  return capacityOf(total(usable.map(({ beds }) => at(beds, day))));
}

/** The busiest day up to the first on which a unit begun tomorrow could be open. */
function busiestDay({ hospital: { demand } }: HospitalPlan, first: number, setupDays: number): number {
  const last = Math.min(demand.middle.length - 1, Math.max(first, setupDays));
  const days = times(last - Math.min(first, last) + 1, (back) => last - back);
  return days.reduce((busiest, day) => (at(demand.middle, day) >= at(demand.middle, busiest) ? day : busiest));
}

function ruleBehind(kind: UnitActionKind, { forced, unit, readyOn }: UnitChoice, today: IsoDate): string | undefined {
  const shutting = kind === "standDown" || kind === "stopPreparing";
  const beds = formatCount(unit.beds, "bed");
  if (shutting && forced[0] === "shut") return `The rules keep its ${beds} shut today.`;
  if (kind === "standDown" && readyOn > 0) {
    return `The rules keep its ${beds} shut until the units that come before it are open.`;
  }
  if (shutting) return undefined;
  const from = forced.indexOf("open");
  if (from < 0 || from > unit.setupDays) return undefined;
  return `The rules need its ${beds} open from ${formatDay(addDays(today, from))}.`;
}

export function reasonForAction(kind: UnitActionKind, choice: UnitChoice, decided: Decided, today: IsoDate): string {
  const { plan } = decided;
  const { setupDays } = choice.unit;
  const without = (day: number): string => `room for ${roomOn(decided, day, choice)} without it`;
  const rule = ruleBehind(kind, choice, today);
  if (rule) return rule;
  if (kind === "open") return `${expects(plan, today, 0)}, and has ${without(0)}.`;
  if (kind === "beginPreparing") {
    const needed = plan.hospital.demand.middle.findIndex((_, day) => isLikelyOpen(plan, choice, day));
    const day = busiestDay(plan, needed < 0 ? choice.readyOn : needed, setupDays);
    return `${expects(plan, today, day)}, would have ${without(day)}, and needs ${formatCount(setupDays, "day")} to prepare it.`;
  }
  const day = busiestDay(plan, kind === "standDown" ? 0 : choice.readyOn, setupDays);
  return `${expects(plan, today, day)}, and has ${without(day)}.`;
}

export function reasonForOrder({ kind }: Order, sender: Decided, receiver: Decided, today: IsoDate): string {
  const [from, to] = [sender.plan.hospital, receiver.plan.hospital];
  const there = `${to.name} expects ${formatNumber(at(to.demand.middle, 0))} today with room for ${roomOn(receiver, 0)}`;
  if (kind === "fixed") return `This transfer was fixed for ${formatDay(today)}, and ${there}.`;
  if (kind === "full") return `${from.name} is full at ${roomOn(sender, 0)}, and ${there}.`;
  const day = busiestDay(sender.plan, 0, sender.plan.leadDays + 1);
  return `Moving early frees a bed where it is scarcer: ${expects(sender.plan, today, day)} with room for ${roomOn(sender, day)}, and ${there}.`;
}
