import { FREE, type Instance, type Ward } from "../model/instance.ts";
import type { Occupancy } from "./occupancy.ts";

function runningTotals(wards: Ward[], days: number, series: (ward: Ward) => Float64Array): Float64Array {
  const totals = new Float64Array(wards.length * (days + 1));
  for (const [k, ward] of wards.entries()) {
    const values = series(ward);
    for (let day = 0, at = k * (days + 1); day < days; day++, at++) totals[at + 1] = totals[at]! + values[day]!;
  }
  return totals;
}

/**
 * The days on which each ward is usable, and one proposed change to them at one hospital.
 * A change is a few "flips": runs of days, all usable or all not, that become the opposite.
 */
export class Schedule {
  readonly usable: Uint8Array;
  /** Like `usable`, but 2 where the rules leave no choice, so that one comparison finds the end of a run. */
  readonly choice: Uint8Array;
  readonly chosenDays: Int32Array;
  private readonly instance: Instance;
  private readonly occupancy: Occupancy;
  private readonly usableTotals: Float64Array;
  private readonly reservedTotals: Float64Array;
  private readonly bedChange: Float64Array;
  /** Ward, first day and day after the last, for each flip. */
  private readonly flips: number[] = [];
  private flipsEnd = 0;

  constructor(occupancy: Occupancy, usable: Uint8Array) {
    const { wards, days } = occupancy.instance;
    this.instance = occupancy.instance;
    this.occupancy = occupancy;
    this.usable = usable.slice();
    this.choice = usable.slice();
    this.chosenDays = new Int32Array(wards.length);
    for (const [k, { rule }] of wards.entries()) {
      for (let day = 0; day < days; day++) {
        if (rule[day] === FREE) this.chosenDays[k]! += usable[k * days + day]!;
        else this.choice[k * days + day] = 2;
      }
    }
    this.usableTotals = runningTotals(wards, days, (ward) => ward.usableCost);
    this.reservedTotals = runningTotals(wards, days, (ward) => ward.reservedCost);
    this.bedChange = new Float64Array(days);
  }

  /** The first day of the run that holds `day`, looking back no further than `limit`. */
  runStart(ward: number, day: number, limit: number): number {
    const row = ward * this.instance.days;
    const value = this.choice[row + day];
    let first = day;
    while (first > limit && this.choice[row + first - 1] === value) first--;
    return first;
  }

  runEnd(ward: number, day: number, limit: number): number {
    const row = ward * this.instance.days;
    const value = this.choice[row + day];
    let end = day + 1;
    while (end < limit && this.choice[row + end] === value) end++;
    return end;
  }

  clear(): void {
    this.flipsEnd = 0;
  }

  propose(ward: number, first: number, end: number): void {
    this.flips[this.flipsEnd++] = ward;
    this.flips[this.flipsEnd++] = first;
    this.flips[this.flipsEnd++] = end;
  }

  /** Proposes a flip together with those that priority order and whole levels call for. */
  proposeLinked(ward: number, first: number, end: number): void {
    const { days, wards } = this.instance;
    const value = this.choice[ward * days + first];
    this.propose(ward, first, end);
    for (const other of value ? wards[ward]!.neededBy : wards[ward]!.needs) {
      if (value && this.chosenDays[other] === 0) continue;
      for (let day = first; day < end; ) {
        const next = this.runEnd(other, day, end);
        if (this.choice[other * days + day] === value) this.propose(other, day, next);
        day = next;
      }
    }
  }

  /** Whether the proposal raises cost plus penalty by less than `allowance`. */
  isAcceptable(site: number, allowance: number, headroom = Infinity): boolean {
    const { flips, flipsEnd, occupancy, bedChange } = this;
    const { days, sites } = this.instance;
    let change = 0;
    for (let i = 0; i < flipsEnd; i += 3) change += this.flipCost(flips[i]!, flips[i + 1]!, flips[i + 2]!);
    if (change > headroom) return false;
    const displaces = sites[site]!.displacementCost > 0;
    if (change >= allowance && occupancy.shortDays[site] === 0 && !displaces) return false;

    let first = days;
    let end = 0;
    for (let i = 0; i < flipsEnd; i += 3) {
      this.noteBeds(flips[i]!, flips[i + 1]!, flips[i + 2]!);
      first = Math.min(first, flips[i + 1]!);
      end = Math.max(end, flips[i + 2]!);
    }
    if (displaces) change += this.displacementChange(site, first, end);
    for (let day = first, cell = site * days + first; day < end; day++, cell++) {
      change += occupancy.penaltyChange(cell, occupancy.spareWith(cell, occupancy.beds[cell]! + bedChange[day]!));
      bedChange[day] = 0;
    }
    return change < allowance;
  }

  /** Makes the proposed change and returns what it adds to the cost. */
  commit(site: number): number {
    const { flips, occupancy, bedChange } = this;
    const { days } = this.instance;
    let change = 0;
    for (let i = 0; i < this.flipsEnd; i += 3) {
      const ward = flips[i]!;
      const first = flips[i + 1]!;
      const end = flips[i + 2]!;
      const value = 1 - this.usable[ward * days + first]!;
      this.noteBeds(ward, first, end);
      change += this.flipCost(ward, first, end) + this.displacementChange(site, first, end);
      this.chosenDays[ward]! += value ? end - first : first - end;
      for (let day = first; day < end; day++) {
        this.usable[ward * days + day] = value;
        this.choice[ward * days + day] = value;
        occupancy.beds[site * days + day]! += bedChange[day]!;
        occupancy.refresh(site, site * days + day);
        bedChange[day] = 0;
      }
    }
    return change;
  }

  private noteBeds(ward: number, first: number, end: number): void {
    const { beds } = this.instance.wards[ward]!;
    const sign = this.usable[ward * this.instance.days + first] ? -1 : 1;
    for (let day = first; day < end; day++) this.bedChange[day]! += sign * beds[day]!;
  }

  private displacementChange(site: number, first: number, end: number): number {
    const { freeBeds, displacementCost } = this.instance.sites[site]!;
    if (displacementCost === 0) return 0;
    let displaced = 0;
    for (let day = first; day < end; day++) {
      const over = this.occupancy.beds[site * this.instance.days + day]! - freeBeds[day]!;
      displaced += Math.max(0, over + this.bedChange[day]!) - Math.max(0, over);
    }
    return displaced * displacementCost;
  }

  /** Only the nearest usable day on each side matters, so this takes no longer for a long run than a short one. */
  private flipCost(k: number, first: number, end: number): number {
    const { usable, reservedTotals, usableTotals } = this;
    const { days, wards } = this.instance;
    const { setupDays, teardownDays, conversionCost, openAtStart } = wards[k]!;
    const row = k * days;
    const reach = setupDays + teardownDays;

    let reservedFrom = Math.max(0, first - setupDays);
    let before = first - 1;
    while (before >= 0 && before >= first - reach && !usable[row + before]) before--;
    if (before >= 0 || openAtStart) reservedFrom = Math.max(reservedFrom, before + teardownDays + 1);
    let reservedUntil = Math.min(days, end + teardownDays);
    let after = end;
    while (after < days && after < end + reach && !usable[row + after]) after++;
    if (after < days) reservedUntil = Math.min(reservedUntil, after - setupDays);

    const totals = row + k;
    let cost = usableTotals[totals + end]! - usableTotals[totals + first]!;
    if (reservedUntil > reservedFrom) {
      cost += reservedTotals[totals + reservedUntil]! - reservedTotals[totals + reservedFrom]!;
    }
    if (first === 0 ? !openAtStart : !usable[row + first - 1]) cost += conversionCost[first]!;
    if (end < days && usable[row + end]) cost -= conversionCost[end]!;
    return usable[row + first] ? -cost : cost;
  }
}
