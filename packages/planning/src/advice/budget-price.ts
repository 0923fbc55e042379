import { daysBetween } from "@surgeplan/domain";
import { at, clamp, total } from "@surgeplan/forecasting/math";
import type { Situation } from "./situation.ts";
import type { Tuning } from "./tuning.ts";

/** A limit with no last day is made to last this long, and no limit is saved for longer. */
const USUAL_SURGE_DAYS = 42;
/** The days over which the pace of transfers is measured. */
const PACE_DAYS = 14;
/** The scarcity, squared, at which a transfer is worth half a patient-day without a bed. */
const HALF_PRICE_SCARCITY = 10;

/** What using one of a limited number of transfers costs later mornings. It rises as they run low for the days left. */
export function budgetPriceOf(situation: Omit<Situation, "budgetPrice">, tuning: Tuning): number {
  const { date, hospitals, prices, settings, state, transfersLeft } = situation;
  const daysLeft = settings.lastDate ? daysBetween(date, settings.lastDate) + 1 : USUAL_SURGE_DAYS;
  const dailyError = total(hospitals.map(({ demand }) => at(demand.above, 0)));
  const recent = state.transfers.filter((made) => daysBetween(made.date, date) <= PACE_DAYS);
  const pace = total(recent.map(({ patients }) => patients)) / PACE_DAYS;
  const wanted = (tuning.scarceAt * dailyError + pace) * clamp(daysLeft, 1, USUAL_SURGE_DAYS);
  const scarcity = (wanted / Math.max(1, transfersLeft)) ** 2;
  return (prices.shortage * scarcity) / (HALF_PRICE_SCARCITY + scarcity);
}
