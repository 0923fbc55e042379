import { BadInput } from "@surgeplan/domain";
import { rounded, total } from "@surgeplan/forecasting/math";
import { checkAdvice } from "./check-advice.ts";
import { decide } from "./decide.ts";
import type { HospitalPlan } from "./lookahead/look-ahead.ts";
import { type Risk, risksOf } from "./lookahead/risks.ts";
import type { Order } from "./orders/order.ts";
import { mostToSend } from "./orders/standing-orders.ts";
import { likelyActions, outlookOf } from "./outlook.ts";
import { describePrices } from "./prices.ts";
import { type Decided, reasonForAction, reasonForOrder } from "./reasons.ts";
import type { Advice, HospitalAdvice } from "./schema.ts";
import { unavoidableShortages } from "./shortages.ts";
import { type Knowledge, type Situation, situationOf } from "./situation.ts";
import { TUNING, type Tuning } from "./tuning.ts";
import { actionBetween, stateAfter } from "./unit-states.ts";
import { warningsOf } from "./warnings.ts";

const HEADLINE_DAYS = 7;

function hospitalAdvice(situation: Situation, decided: Decided, orders: Order[], risks: Risk[]): HospitalAdvice {
  const { date } = situation;
  const { plan, statuses } = decided;
  const { id, latest, units } = plan.hospital;
  const outlook = outlookOf(plan, date, statuses, risks);
  const actions = units.flatMap((choice, k) => {
    const kind = actionBetween(choice.state.status, statuses[k] ?? "shut");
    const { unit, beds } = choice.unit;
    return kind ? [{ kind, unit, beds, reason: reasonForAction(kind, choice, decided, date) }] : [];
  });
  return {
    hospital: id,
    latest,
    beds: outlook[0]?.beds ?? 0,
    actions,
    units: units.map(({ unit }, k) => ({ unit: unit.unit, status: statuses[k] ?? "shut" })),
    mostToSend: Math.min(mostToSend(situation, plan.hospital), total(orders.map(({ patients }) => patients))),
    chanceOfRunningOut: Math.max(...outlook.slice(0, HEADLINE_DAYS).map((day) => day.chanceOfRunningOut)),
    outlook,
    likelyActions: likelyActions(plan, date, statuses),
  };
}

function expectedOf(plans: readonly HospitalPlan[], risks: readonly Risk[]): Advice["expected"] {
  const unitCosts = plans.map(({ futures }) => total(futures.map(({ unitCost }) => unitCost)) / futures.length);
  return {
    cost: rounded(total(unitCosts) + total(risks.map(({ cost }) => cost)), 1),
    patientDaysWithoutBed: rounded(total(risks.map(({ withoutBed }) => withoutBed)), 1),
  };
}

/** Decides a morning, explains the decision, and has it checked. */
export function writeAdvice(known: Knowledge, tuning: Tuning = TUNING): Advice {
  const situation = situationOf(known, tuning);
  const { date, prices, settings, transfersLeft } = situation;
  const { plans, statuses, orders } = decide(situation, tuning);
  const decided = plans.map((plan, h): Decided => ({ plan, statuses: statuses[h] ?? [] }));
  const risks = risksOf(plans, situation);
  const ordersOf = Map.groupBy(orders, ({ from }) => from);
  const advice: Advice = {
    date,
    hospitals: decided.map((one, h) => hospitalAdvice(situation, one, ordersOf.get(h) ?? [], risks[h] ?? [])),
    orders: orders.flatMap((order) => {
      const { patients, above, below } = order;
      const sender = decided[order.from];
      const receiver = decided[order.to];
      if (!sender || !receiver) return [];
      const reason = reasonForOrder(order, sender, receiver, date);
      return [{ from: sender.plan.hospital.id, to: receiver.plan.hospital.id, patients, above, below, reason }];
    }),
    transfersLeft: settings.rules.transfers?.maxTotal === undefined ? null : transfersLeft,
    shortages: unavoidableShortages(situation),
    expected: expectedOf(plans, risks.flat()),
    shortageCost: prices.shortage,
    assumptions: describePrices(prices, settings.rules.transfers !== undefined),
    warnings: warningsOf(situation),
    unitsTomorrow: decided.flatMap(({ plan, statuses: today }) =>
      plan.hospital.units.map(({ unit, state }, k) => stateAfter(unit, state, today[k] ?? "shut")),
    ),
  };
  const faults = checkAdvice(known, advice);
  if (faults.length > 0)
    throw new BadInput(`The rules cannot all be kept on ${date}. ${faults.slice(0, 3).join(". ")}.`);
  return advice;
}
