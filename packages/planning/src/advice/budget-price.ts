import { daysBetween, type IsoDate } from "@surgeplan/domain";
import { at, clamp, total } from "@surgeplan/forecasting/math";
import type { Demand } from "./demand.ts";
import type { MadeTransfer } from "./schema.ts";
import type { Tuning } from "./tuning.ts";

/** A limit with no last day is made to last this long, and no limit is saved for longer. */
const USUAL_SURGE_DAYS = 42;
/** The days over which the pace of transfers is measured. */
const PACE_DAYS = 14;
/** The scarcity, squared, at which a transfer is worth half a patient-day without a bed. */
const HALF_PRICE_SCARCITY = 10;

interface Budget {
  date: IsoDate;
  /** The day that it has to last until. */
  lastDate: IsoDate | undefined;
  made: readonly MadeTransfer[];
  left: number;
}

/** What using one of a limited number of transfers costs later mornings. It rises as they run low for the days left. */
export function budgetPriceOf(
  budget: Budget,
  demands: readonly Demand[],
  shortageCost: number,
  tuning: Tuning,
): number {
  const { date, lastDate, made, left } = budget;
  const daysLeft = lastDate ? daysBetween(date, lastDate) + 1 : USUAL_SURGE_DAYS;
  const dailyError = total(demands.map(({ above }) => at(above, 0)));
  const recent = made.filter((transfer) => daysBetween(transfer.date, date) <= PACE_DAYS);
  const pace = total(recent.map(({ patients }) => patients)) / PACE_DAYS;
  const wanted = (tuning.scarceAt * dailyError + pace) * clamp(daysLeft, 1, USUAL_SURGE_DAYS);
  const scarcity = (wanted / Math.max(1, left)) ** 2;
  return (shortageCost * scarcity) / (HALF_PRICE_SCARCITY + scarcity);
}
