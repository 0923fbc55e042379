import type { Candidate } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import type { Budget } from "./budget.ts";
import type { Occupancy } from "./occupancy.ts";
import type { Random } from "./random.ts";
import { scaleOf, sizeOf } from "./scale.ts";
import { Walk } from "./walk.ts";

/** The settings that no one choice suits every problem for. */
export interface Manner {
  /** 1 melts the plan completely; less starts partway through the cooling. */
  heat: number;
  transferShare: number;
  /** The lowest price of a missing bed, as a share of a typical bed-day's cost. */
  leastPrice: number;
  surcharge: number;
  /** Keep the wards' cost below the best so far, so that a shortage has to be mended some other way. */
  squeeze: boolean;
}

export const USUAL: Manner = { heat: 1, transferShare: 0.4, leastPrice: 0.2, surcharge: 0.7, squeeze: false };

/** From hot to cold: as a share of a typical ward-day's cost, and the share of the time that a tight cell is short. */
const TEMPERATURE = [0.5, 0.012] as const;
const TIME_SHORT = [0.3, 0.01] as const;
/** The share of the budget left for driving out the last shortages and settling. */
const SETTLING = 0.04;
/** However short the cooling, a price can grow by this many factors of e during it. */
const PRICE_RANGE = 40;
const SLOWEST_RISE = 0.02;
const LEAST_HEAT = 0.3;
const MOVES_PER_HEAT = 400;

function between([from, to]: readonly [number, number], progress: number): number {
  return from * (to / from) ** progress;
}

/** One cooling. The result is never worse than `start`. */
export function anneal(
  instance: Instance,
  start: Candidate,
  manner: Manner,
  random: Random,
  budget: Budget,
): Candidate {
  const { wardDay, bedDay } = scaleOf(instance);
  const walk = new Walk(instance, start, random, manner.transferShare, manner.squeeze ? wardDay / 10 : undefined);
  const { occupancy } = walk;
  const floor = manner.leastPrice * bedDay;
  occupancy.price.fill(2 * bedDay);
  occupancy.surcharge = manner.surcharge;
  // A plan that is melted must have time to set again.
  const heat = Math.min(manner.heat, LEAST_HEAT + budget.movesLeft / sizeOf(instance) / MOVES_PER_HEAT);
  const batch = Math.max(200, 2 * occupancy.price.length);
  for (let used = 0; used < 1; ) {
    const progress = Math.min(1, 1 - heat + (heat * used) / (1 - SETTLING));
    walk.run(batch, wardDay * between(TEMPERATURE, progress) * Math.min(1, (1 - used) / SETTLING));
    budget.spend(batch);
    const before = used;
    used = budget.used;
    const rise = Math.min(1, Math.max(SLOWEST_RISE, PRICE_RANGE * (used - before)));
    if (progress < 1) adjustPrices(occupancy, rise, between(TIME_SHORT, progress), floor);
    else adjustPrices(occupancy, 1, 0, floor);
  }
  return walk.result();
}

/** Raises the price where beds are short and lowers it elsewhere, so that a cell is short `share` of the time. */
function adjustPrices(occupancy: Occupancy, rise: number, share: number, floor: number): void {
  const { price } = occupancy;
  const up = 1 + rise;
  const down = up ** (-share / (1 - share));
  for (let cell = 0; cell < price.length; cell++) {
    price[cell] = Math.min(Math.max(price[cell]! * (occupancy.isShort(cell) ? up : down), floor), floor * 1e9);
  }
}
