import { at, type Series, total } from "@surgeplan/forecasting/math";
import type { HospitalPlan } from "../lookahead/look-ahead.ts";
import type { Tuning } from "../tuning.ts";

/**
 * What one more patient costs a hospital after today, over the whole of a `stay`, as a function of today's census.
 * Until more beds can be ready that depends on the census; after that it is the price of a bed.
 */
export function laterCostOf(plan: HospitalPlan, stay: Series, tuning: Tuning): (census: number) => number {
  const { hospital, strain, capacity, price, leadDays } = plan;
  const near = Math.min(leadDays, price.length - 1);
  const middle = (capacity.length - 1) >> 1;
  const share = (day: number): number => stay[day] ?? 0;
  const known = total(price.map((daily, day) => (day > near ? share(day) * daily : 0)));
  const beyond = tuning.tail * at(price, price.length - 1) * total(stay.slice(price.length));
  return (census) => {
    let cost = tuning.far * (known + beyond);
    for (let day = 1; day <= near; day++) {
      const surprise = (census - at(hospital.demand.middle, 0)) * tuning.persistence ** day;
      const atMost = strain.price(middle, day, capacity.at(-1)![day]! - surprise);
      cost += share(day) * Math.max(atMost, tuning.keep * at(price, day));
    }
    return cost;
  };
}
