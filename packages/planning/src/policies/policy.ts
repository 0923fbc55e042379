import type { IsoDate } from "@surgeplan/domain";
import type { Series } from "@surgeplan/forecasting/math";
import type { MadeTransfer, UnitState, UnitStatus } from "../advice/schema.ts";
import type { ReplayedTransfer } from "../replay/schema.ts";

/** What is known on a morning. Hospitals and their units come in the order of the list of units. */
export interface Morning {
  /** Counted from the first morning. */
  day: number;
  date: IsoDate;
  units: UnitState[][];
  /** Made on earlier days under this policy. */
  transfers: MadeTransfer[];
  /** By hospital, the census of the days up to yesterday, as those transfers left it. */
  census: Series[];
}

export interface DayDecisions {
  /** By hospital and unit. */
  statuses: UnitStatus[][];
  /** Tried in this order on the day's arrivals. */
  orders: Omit<ReplayedTransfer, "day">[];
  /** After the orders, a hospital that is full sends its arrivals to whichever has most beds free. */
  divertsToMostRoom?: boolean;
}

/** A way of deciding. It is asked once each morning, in order, so it may remember what it planned. */
export type Policy = (morning: Morning) => DayDecisions | Promise<DayDecisions>;
