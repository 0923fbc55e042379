// What one more patient costs a hospital after today, over the whole of a stay.
import { at, type Series, times, total } from "@surgeplan/forecasting/math";
import { chanceAbove, LOGISTIC_SCALE } from "../lookahead/futures.ts";
import type { HospitalPlan } from "../lookahead/look-ahead.ts";
import type { Prices } from "../prices.ts";
import type { Tuning } from "../tuning.ts";
import type { UnitChoice } from "../unit-choices.ts";

/** Past the last unit, a patient-day costs this share of one without a bed, since most are diverted. */
const PAST_LAST_UNIT = 0.2;
/** Where a unit's edge falls is as uncertain as a uniform draw over its beds. */
const EDGE_ERROR = 1 / Math.sqrt(12);

/** Beds that are open whatever is chosen cost nothing more to fill. */
function costPerBed({ forced, unit }: UnitChoice): number {
  return forced.includes(undefined) ? unit.unitDayCost / unit.beds + unit.bedDayCost : 0;
}

/**
 * By day, the expected cost of the dearest bed in use, with the cheapest filled first. It is smooth on purpose: the
 * edges of units in any one future move with tomorrow's forecast, and transfers would chase them.
 */
export function bedPrices({ hospital, leadDays }: HospitalPlan, prices: Prices): number[] {
  const { units, demand, capacityOf } = hospital;
  const usable = units.filter(({ unit, forced }) => unit.beds > 0 && forced.some((status) => status !== "shut"));
  const merit = usable.map((choice) => ({ beds: choice.unit.beds, cost: costPerBed(choice) }));
  merit.sort((a, b) => a.cost - b.cost);
  const edge = (EDGE_ERROR * total(merit.map(({ beds }) => beds))) / Math.max(1, merit.length);
  merit.push({ beds: 0, cost: Math.max(PAST_LAST_UNIT * prices.shortage, merit.at(-1)?.cost ?? 0) });

  return times(demand.middle.length, (day) => {
    const needed = at(demand.middle, day) + at(demand.above, leadDays);
    const doubt = LOGISTIC_SCALE * Math.hypot(at(demand.above, day), edge);
    let below = { beds: 0, cost: 0 };
    let price = 0;
    for (const { beds, cost } of merit) {
      price += (cost - below.cost) * (below.beds === 0 ? 1 : chanceAbove(capacityOf(below.beds), needed, doubt));
      below = { beds: below.beds + beds, cost };
    }
    return price;
  });
}

/** By today's census with the patient in it. Until more beds can be ready the cost depends on that; then on `bedPrice`. */
export function laterCostOf(
  { hospital, strain, capacity, leadDays }: HospitalPlan,
  bedPrice: Series,
  stay: Series,
  tuning: Tuning,
): (census: number) => number {
  const middle = (capacity.length - 1) >> 1;
  const mostBeds = capacity.at(-1)!;
  const ofBeds = total(
    stay.map((share, day) => (day > 0 ? share * at(bedPrice, Math.min(day, bedPrice.length - 1)) : 0)),
  );
  return (census) => {
    let cost = tuning.bedPriceWeight * ofBeds;
    for (let day = 1; day <= leadDays; day++) {
      const surprise = (census - at(hospital.demand.middle, 0)) * tuning.persistence ** day;
      cost += tuning.committedWeight * (stay[day] ?? 0) * strain.price(middle, day, mostBeds[day]! - surprise);
    }
    return cost;
  };
}
