import type { Instance } from "../../model/instance.ts";
import { PATHS } from "../../tuning.ts";
import { SmoothedSubgradient } from "../subgradient.ts";
import type { PricedTransfers } from "../transfer-subproblem.ts";
import { cheapestSchedule } from "../unit-path.ts";
import type { Terms } from "./cheapest-path.ts";
import { type FadingStay, fadingStayOf } from "./fading-stay.ts";
import { Ladder } from "./ladder.ts";
import type { HospitalView } from "./stages.ts";

/**
 * One hospital's path is tied to its real units and transfers only by prices. Each moves with the difference between
 * what the path uses and what they supply.
 */
export class RelaxedHospital implements HospitalView {
  readonly instance: Instance;
  readonly hospital: number;
  readonly ladder: Ladder;
  readonly stay: FadingStay;
  readonly used: Terms;
  private readonly supplied: Terms;
  private readonly subgradient: SmoothedSubgradient;

  constructor(instance: Instance, hospital: number) {
    this.instance = instance;
    this.hospital = hospital;
    this.ladder = new Ladder(instance, hospital);
    this.stay = fadingStayOf(instance, hospital);
    this.used = this.noTerms();
    this.supplied = this.noTerms();
    this.subgradient = new SmoothedSubgradient((this.ladder.sizes.length + 5) * (instance.days + 1));
  }

  /** `patientPrice` is by cell, from the linear relaxation. */
  firstPrices(patientPrice: Float64Array, bedDay: number): Terms {
    const { days, maxOccupancy } = this.instance;
    const { ladder } = this;
    const own = patientPrice.subarray(this.hospital * days, (this.hospital + 1) * days);
    const prices = this.noTerms();
    for (let day = 0; day < days; day++) {
      const nearby = own.subarray(Math.max(0, day - PATHS.smoothingDays), day + PATHS.smoothingDays + 1);
      const price = nearby.reduce((sum, value) => sum + value, 0) / nearby.length;
      prices.load[day] = price;
      prices.rise[day] = prices.fall[day] = bedDay / 2;
      for (const size of ladder.sizes.keys())
        prices.beds[size * days + day] = (1 - PATHS.costShare) * maxOccupancy * price;
    }
    return prices;
  }

  /** The least that the units can cost, less their pay, each on its own. */
  solveUnits(prices: Terms): number {
    const { days } = this.instance;
    const pay = new Float64Array(days);
    let total = 0;
    this.supplied.beds.fill(0);
    for (const { unit, size } of this.ladder.units) {
      for (let day = 0; day < days; day++) pay[day] = size[day]! < 0 ? 0 : prices.beds[size[day]! * days + day]!;
      const { value, beds } = cheapestSchedule(unit, pay);
      total += value;
      for (let day = 0; day < days; day++) {
        if (size[day]! >= 0) this.supplied.beds[size[day]! * days + day]! += beds[day]!;
      }
    }
    return total;
  }

  /** Writes, by cell, what the transfer subproblem pays for a patient received here and saves on one sent. */
  quote({ load, rise, fall }: Terms, price: Float64Array, saving: Float64Array): void {
    const { days, hospitals } = this.instance;
    const { stay } = hospitals[this.hospital]!;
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
      price[this.hospital * days + day] = admission - receiving;
      saving[this.hospital * days + day] = admission + sending;
    }
  }

  /** Call once the path has been followed, and the units and the transfers solved. */
  adjust(prices: Terms, transfers: PricedTransfers, stepSize: number): void {
    const { days, maxOccupancy } = this.instance;
    const { used, supplied } = this;
    const sizes = this.ladder.sizes.length;
    this.noteTransfers(transfers);
    let component = 0;
    const step = (excess: number): number => stepSize * this.subgradient.step(component++, excess);

    // Prices also move in groups, by day and by size, which finds the broad shape far sooner.
    const excessBeds = used.beds.map((beds, i) => beds - supplied.beds[i]!);
    for (let day = 0; day < days; day++) {
      let beds = 0;
      for (let size = 0; size < sizes; size++) beds += excessBeds[size * days + day]!;
      const load = supplied.load[day]! - used.load[day]!;
      const both = step(maxOccupancy * beds + load);
      const allSizes = maxOccupancy * both + step(beds);
      for (let i = day; i < sizes * days; i += days)
        prices.beds[i]! += allSizes + PATHS.relativeStep.sizeOnDay * step(excessBeds[i]!);
      prices.load[day]! += both + step(load);
      for (const way of ["rise", "fall"] as const) {
        const change = PATHS.relativeStep.riseAndFall * step(used[way][day]! - supplied[way][day]!);
        prices[way][day] = Math.max(0, prices[way][day]! + change);
      }
    }
    for (let first = 0; first < sizes * days; first += days) {
      const allDays =
        PATHS.relativeStep.size * step(excessBeds.subarray(first, first + days).reduce((sum, beds) => sum + beds, 0));
      for (let i = first; i < first + days; i++) prices.beds[i]! += allDays;
    }
  }

  private noteTransfers(transfers: PricedTransfers): void {
    const { days, hospitals } = this.instance;
    const { stay } = hospitals[this.hospital]!;
    const { pulse } = this.stay;
    const { load, rise, fall } = this.supplied;
    for (const amounts of [load, rise, fall]) amounts.fill(0);
    for (let day = 0, cell = this.hospital * days; day < days; day++, cell++) {
      const sent = transfers.sent[cell]!;
      const received = transfers.received[cell]!;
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
