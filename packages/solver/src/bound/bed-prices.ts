import { addStay } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import type { Budget } from "../search/budget.ts";
import { scaleOf, sizeOf } from "../search/scale.ts";
import { RisingPrices } from "./rising-prices.ts";
import { TransferMarket } from "./transfer-market.ts";
import { WardPath } from "./ward-path.ts";

/** A bound, and the prices that prove it. */
export interface Pricing {
  bound: number;
  /** By cell: what one more patient in a bed would cost, and one more admission. */
  patient: Float64Array;
  admission: Float64Array;
  /** By hospital: its share of the bound if it neither sent nor received. */
  alone: Float64Array;
  budgetPrice: number;
  shortagePrice: number;
}

const ROUNDS = 700;
const FIRST_PACE = 0.25;
const LAST_PACE = 0.002;
/** In typical bed-days. Higher prices would drown the bound in rounding error. */
const HIGHEST_PRICE = 1e4;

/**
 * Lagrangian relaxation, for plans with at most `shortage`. With a price on each cell's beds in place of the rule that
 * there be enough, each ward and the transfers can be solved alone. Any prices give a bound, so this can stop at any time.
 */
export function priceBeds(instance: Instance, shortage: number, available: Budget): Pricing {
  const relaxation = new Relaxation(instance, shortage);
  const work = sizeOf(instance) / 8;
  const budget = available.part(1, ROUNDS * work);
  let best = relaxation.solve();
  while (!budget.isSpent) {
    relaxation.adjustPrices(FIRST_PACE * (LAST_PACE / FIRST_PACE) ** budget.used);
    const next = relaxation.solve();
    if (next.bound > best.bound) best = next;
    budget.spend(work);
  }
  return best;
}

class Relaxation {
  private readonly instance: Instance;
  private readonly shortage: number;
  private readonly highestPrice: number;
  /** By cell, the prices of: load above capacity, load above the fair share, and beds above the free ones. */
  private readonly capacity: RisingPrices;
  private readonly uneven: RisingPrices;
  private readonly displaced: RisingPrices;
  /** One price, which caps the others: no bed is worth more than going without. */
  private readonly goingWithout: RisingPrices;
  private readonly path: WardPath;
  private readonly market: TransferMarket;
  private readonly beds: Float64Array;

  constructor(instance: Instance, shortage: number) {
    const cells = instance.load.length;
    const { bedDay } = scaleOf(instance);
    this.instance = instance;
    this.shortage = shortage;
    this.highestPrice = HIGHEST_PRICE * bedDay;
    this.capacity = new RisingPrices(cells, bedDay, bedDay / 2);
    this.uneven = new RisingPrices(cells, bedDay, 0);
    this.displaced = new RisingPrices(cells, bedDay, 0);
    this.goingWithout = new RisingPrices(1, bedDay, 4 * bedDay);
    this.path = new WardPath(instance.days);
    this.market = new TransferMarket(instance);
    this.beds = new Float64Array(cells);
  }

  solve(): Pricing {
    const { days, sites, wards, load, fairLoad, maxOccupancy, fixedCost } = this.instance;
    const [capacity, uneven, displaced] = [this.capacity.values, this.uneven.values, this.displaced.values];
    const bedPay = new Float64Array(load.length);
    const patient = capacity.map((price, cell) => price + uneven[cell]!);
    const admission = new Float64Array(load.length);
    const alone = new Float64Array(sites.length);
    let shortagePrice = 0;
    for (const [site, { stay, freeBeds }] of sites.entries()) {
      for (let day = 0, cell = site * days; day < days; day++, cell++) {
        const loadPrice = patient[cell]!;
        bedPay[cell] = maxOccupancy * capacity[cell]! - displaced[cell]!;
        alone[site]! += loadPrice * load[cell]! - uneven[cell]! * fairLoad[cell]! - displaced[cell]! * freeBeds[day]!;
        for (let ago = Math.min(day, stay.length - 1); ago >= 0; ago--)
          admission[cell - ago]! += stay[ago]! * loadPrice;
        shortagePrice = Math.max(shortagePrice, capacity[cell]!);
      }
    }
    this.beds.fill(0);
    for (const ward of wards) alone[ward.site]! += this.path.solve(ward, bedPay, this.beds);
    const shared = fixedCost + this.market.solve(admission) - shortagePrice * this.shortage;
    const bound = alone.reduce((sum, value) => sum + value, shared);
    return { bound, patient, admission, alone, budgetPrice: this.market.budgetPrice, shortagePrice };
  }

  /** Raises each price where the last solution broke its rule, and lowers it where there was room. */
  adjustPrices(pace: number): void {
    const { instance, beds, shortage } = this;
    const { days, sites, maxOccupancy, fairLoad, unevenLoadCost } = instance;
    const load = instance.load.slice();
    for (const [cell, received] of this.market.received.entries()) {
      const net = received - this.market.sent[cell]!;
      if (net !== 0) addStay(instance, load, Math.floor(cell / days), cell % days, net);
    }
    const ceiling = shortage > 0 ? this.goingWithout.values[0]! : this.highestPrice;
    let lackAtCeiling = 0;
    for (const [site, { displacementCost, freeBeds }] of sites.entries()) {
      for (let day = 0, cell = site * days; day < days; day++, cell++) {
        const lack = load[cell]! - maxOccupancy * beds[cell]!;
        this.capacity.climb(cell, lack, pace, ceiling);
        if (this.capacity.values[cell] === ceiling) lackAtCeiling += lack;
        if (unevenLoadCost > 0) this.uneven.climb(cell, load[cell]! - fairLoad[cell]!, pace, unevenLoadCost);
        if (displacementCost > 0) this.displaced.climb(cell, beds[cell]! - freeBeds[day]!, pace, displacementCost);
      }
    }
    this.goingWithout.climb(0, lackAtCeiling - shortage, pace / 4, this.highestPrice);
  }
}
