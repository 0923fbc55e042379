import { at } from "@surgeplan/forecasting/math";
import type { Prices } from "../prices.ts";
import { USUAL_PRICES } from "../schema.ts";
import type { HospitalSituation } from "../situation.ts";
import type { Tuning } from "../tuning.ts";
import type { UnitChoice } from "../unit-choices.ts";

/** Beds that cost up to this many times the average are held to the same price of doubt, and so to a thinner margin. */
const ORDINARY_DEARNESS = 1.5;

/** Beds that are open whatever is chosen cost nothing more to fill. */
function costPerBed({ forced, unit }: UnitChoice): number {
  return forced.includes(undefined) ? unit.unitDayCost / unit.beds + unit.bedDayCost : 0;
}

/** The daily cost of the dearest bed that a busy `day` would need, with the cheapest filled first. */
export function dearestBed({ units, demand, capacityOf }: HospitalSituation, day: number): number {
  const usable = units.filter(({ unit, forced }) => unit.beds > 0 && forced.some((status) => status !== "shut"));
  const needed = at(demand.middle, day) + at(demand.above, day);
  let beds = 0;
  let cost = 0;
  for (const choice of usable.toSorted((a, b) => costPerBed(a) - costPerBed(b))) {
    if (capacityOf(beds) > needed) break;
    beds += choice.unit.beds;
    cost = costPerBed(choice);
  }
  return cost;
}

/** The price of a patient-day in the charge for doubt, at a hospital whose dearest bed in use costs `dearest`. */
export function doubtPriceOf(dearest: number, { bedDay, shortage }: Prices, tuning: Tuning): number {
  const bed = Math.max(bedDay, dearest / ORDINARY_DEARNESS);
  const overUsual = shortage / (USUAL_PRICES.shortage * bed);
  return Math.min(shortage, tuning.doubtPrice * bed * overUsual ** tuning.doubtPricePower);
}
