import type { Instance } from "../../model/instance.ts";
import { Slopes } from "../slopes.ts";
import type { TransferMarket } from "../transfer-market.ts";
import { WardPath } from "../ward-path.ts";
import type { Terms } from "./cheapest-path.ts";
import { type FadingStay, fadingStayOf } from "./fading-stay.ts";
import { Ladder, PATH_SHARE } from "./ladder.ts";
import type { Terrain } from "./stages.ts";

/** How fast each kind of price moves, beside that of a day's beds or load. */
const PACE = { sizeOnDay: 0.3, size: 0.1, riseAndFall: 3 };
/** The linear relaxation's prices are spiky, and a path's are not: they start from the mean over this many days each way. */
const SMOOTHING_DAYS = 3;

/**
 * One hospital's path is tied to its real wards and transfers only by prices. Each moves with the difference between
 * what the path uses and what they supply.
 */
export class PricedSite implements Terrain {
  readonly instance: Instance;
  readonly site: number;
  readonly ladder: Ladder;
  readonly stay: FadingStay;
  readonly used: Terms;
  private readonly supplied: Terms;
  private readonly wardPath: WardPath;
  private readonly slopes: Slopes;

  constructor(instance: Instance, site: number) {
    this.instance = instance;
    this.site = site;
    this.ladder = new Ladder(instance, site);
    this.stay = fadingStayOf(instance, site);
    this.used = this.noTerms();
    this.supplied = this.noTerms();
    this.wardPath = new WardPath(instance.days);
    this.slopes = new Slopes((this.ladder.sizes.length + 5) * (instance.days + 1));
  }

  /** `patientPrice` is by cell, from the linear relaxation. */
  firstPrices(patientPrice: Float64Array, bedDay: number): Terms {
    const { days, maxOccupancy } = this.instance;
    const { ladder } = this;
    const own = patientPrice.subarray(this.site * days, (this.site + 1) * days);
    const prices = this.noTerms();
    for (let day = 0; day < days; day++) {
      const nearby = own.subarray(Math.max(0, day - SMOOTHING_DAYS), day + SMOOTHING_DAYS + 1);
      const price = nearby.reduce((sum, value) => sum + value, 0) / nearby.length;
      prices.load[day] = price;
      prices.rise[day] = prices.fall[day] = bedDay / 2;
      for (const size of ladder.sizes.keys()) prices.beds[size * days + day] = (1 - PATH_SHARE) * maxOccupancy * price;
    }
    return prices;
  }

  /** The least that the wards can cost, less their pay, each on its own. */
  solveWards(prices: Terms): number {
    const { days } = this.instance;
    const [pay, beds] = [new Float64Array(days), new Float64Array(days)];
    let total = 0;
    this.supplied.beds.fill(0);
    for (const { ward, size } of this.ladder.wards) {
      for (let day = 0; day < days; day++) pay[day] = size[day]! < 0 ? 0 : prices.beds[size[day]! * days + day]!;
      total += this.wardPath.solve(ward, pay, beds.fill(0));
      for (let day = 0; day < days; day++) {
        if (size[day]! >= 0) this.supplied.beds[size[day]! * days + day]! += beds[day]!;
      }
    }
    return total;
  }

  /** Writes, by cell, what the market pays for a patient received here and saves on one sent. */
  quote({ load, rise, fall }: Terms, price: Float64Array, saving: Float64Array): void {
    const { days, sites } = this.instance;
    const { stay } = sites[this.site]!;
    const { pulse } = this.stay;
    for (let day = 0; day < days; day++) {
      let admission = 0;
      let receiving = 0;
      let sending = 0;
      for (let d = 0; d < pulse.length && day + d < days; d++) {
        if (d < stay.length) admission += stay[d]! * load[day + d]!;
        const part = pulse[d]!;
        receiving += part > 0 ? part * rise[day + d]! : -part * fall[day + d]!;
        sending += part > 0 ? part * fall[day + d]! : -part * rise[day + d]!;
      }
      price[this.site * days + day] = admission - receiving;
      saving[this.site * days + day] = admission + sending;
    }
  }

  /** Call once the path has been followed, and the wards and the market solved. */
  adjust(prices: Terms, market: TransferMarket, pace: number): void {
    const { days, maxOccupancy } = this.instance;
    const { used, supplied } = this;
    const sizes = this.ladder.sizes.length;
    this.noteTransfers(market);
    let slope = 0;
    const step = (excess: number): number => pace * this.slopes.step(slope++, excess);

    // Prices also move in groups, by day and by size, which finds the broad shape far sooner.
    const excessBeds = used.beds.map((beds, i) => beds - supplied.beds[i]!);
    for (let day = 0; day < days; day++) {
      let beds = 0;
      for (let size = 0; size < sizes; size++) beds += excessBeds[size * days + day]!;
      const load = supplied.load[day]! - used.load[day]!;
      const both = step(maxOccupancy * beds + load);
      const allSizes = maxOccupancy * both + step(beds);
      for (let i = day; i < sizes * days; i += days)
        prices.beds[i]! += allSizes + PACE.sizeOnDay * step(excessBeds[i]!);
      prices.load[day]! += both + step(load);
      for (const way of ["rise", "fall"] as const) {
        const change = PACE.riseAndFall * step(used[way][day]! - supplied[way][day]!);
        prices[way][day] = Math.max(0, prices[way][day]! + change);
      }
    }
    for (let first = 0; first < sizes * days; first += days) {
      const allDays = PACE.size * step(excessBeds.subarray(first, first + days).reduce((sum, beds) => sum + beds, 0));
      for (let i = first; i < first + days; i++) prices.beds[i]! += allDays;
    }
  }

  private noteTransfers(market: TransferMarket): void {
    const { days, sites } = this.instance;
    const { stay } = sites[this.site]!;
    const { pulse } = this.stay;
    const { load, rise, fall } = this.supplied;
    for (const amounts of [load, rise, fall]) amounts.fill(0);
    for (let day = 0, cell = this.site * days; day < days; day++, cell++) {
      const [sent, received] = [market.sent[cell]!, market.received[cell]!];
      for (let d = 0; sent + received > 0 && d < pulse.length && day + d < days; d++) {
        if (d < stay.length) load[day + d]! += stay[d]! * (received - sent);
        const part = pulse[d]!;
        rise[day + d]! += part > 0 ? part * received : -part * sent;
        fall[day + d]! += part > 0 ? part * sent : -part * received;
      }
    }
  }

  private noTerms(): Terms {
    const { days } = this.instance;
    const byDay = (rows = 1): Float64Array => new Float64Array(rows * days);
    return { beds: byDay(this.ladder.sizes.length), load: byDay(), rise: byDay(), fall: byDay() };
  }
}
