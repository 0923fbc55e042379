import { type CompiledUnit, FREE, type Instance } from "../model/instance.ts";
import { hasMinimumTimes, shutsTooBriefly } from "../model/minimum-times.ts";
import type { Occupancy } from "./occupancy.ts";

function runningTotals(
  units: CompiledUnit[],
  days: number,
  series: (unit: CompiledUnit) => Float64Array,
): Float64Array {
  const totals = new Float64Array(units.length * (days + 1));
  for (const [k, unit] of units.entries()) {
    const values = series(unit);
    for (let day = 0, at = k * (days + 1); day < days; day++, at++) totals[at + 1] = totals[at]! + values[day]!;
  }
  return totals;
}

/**
 * The days on which each unit is usable, and one proposed change to them at one hospital.
 * A change is a few "flips": runs of days, all usable or all not, that become the opposite.
 */
export class Schedule {
  readonly usable: Uint8Array;
  /** Like `usable`, but 2 where the rules leave no choice, so that one comparison finds the end of a run. */
  readonly choice: Uint8Array;
  readonly chosenDays: Int32Array;
  /** The units that have any chosen day. */
  readonly inUse: number[];
  private readonly instance: Instance;
  private readonly occupancy: Occupancy;
  private readonly usableTotals: Float64Array;
  private readonly reservedTotals: Float64Array;
  private readonly bedChange: Float64Array;
  /** Unit, first day and day after the last, for each flip. */
  private readonly flips: number[] = [];
  private flipsEnd = 0;
  private readonly hasMinimumTimes: boolean;

  constructor(occupancy: Occupancy, usable: Uint8Array) {
    const { units, days } = occupancy.instance;
    this.instance = occupancy.instance;
    this.occupancy = occupancy;
    this.usable = usable.slice();
    this.choice = usable.slice();
    this.chosenDays = new Int32Array(units.length);
    for (const [k, { rule }] of units.entries()) {
      for (let day = 0; day < days; day++) {
        if (rule[day] === FREE) this.chosenDays[k]! += usable[k * days + day]!;
        else this.choice[k * days + day] = 2;
      }
    }
    this.inUse = [...units.keys()].filter((k) => this.chosenDays[k]! > 0);
    this.usableTotals = runningTotals(units, days, (unit) => unit.usableCost);
    this.reservedTotals = runningTotals(units, days, (unit) => unit.reservedCost);
    this.hasMinimumTimes = units.some(hasMinimumTimes);
    this.bedChange = new Float64Array(days);
  }

  /** The first day of the run that holds `day`, looking back no further than `limit`. */
  runStart(unit: number, day: number, limit: number): number {
    const row = unit * this.instance.days;
    const value = this.choice[row + day];
    let first = day;
    while (first > limit && this.choice[row + first - 1] === value) first--;
    return first;
  }

  runEnd(unit: number, day: number, limit: number): number {
    const row = unit * this.instance.days;
    const value = this.choice[row + day];
    let end = day + 1;
    while (end < limit && this.choice[row + end] === value) end++;
    return end;
  }

  /** For a unit in use. After the last day it goes round to the first. */
  nextChosenDay(unit: number, from: number): number {
    const { days } = this.instance;
    let day = from;
    while (this.choice[unit * days + day] !== 1) day = day + 1 === days ? 0 : day + 1;
    return day;
  }

  canOpen(unit: number, day: number): boolean {
    return this.choice[unit * this.instance.days + day] === 0;
  }

  get hasProposal(): boolean {
    return this.flipsEnd > 0;
  }

  clear(): void {
    this.flipsEnd = 0;
  }

  propose(unit: number, first: number, end: number): void {
    this.flips[this.flipsEnd++] = unit;
    this.flips[this.flipsEnd++] = first;
    this.flips[this.flipsEnd++] = end;
  }

  /** Proposes a flip together with those that priority order and whole levels call for. */
  proposeLinked(unit: number, first: number, end: number): void {
    const { days, units } = this.instance;
    const value = this.choice[unit * days + first];
    this.propose(unit, first, end);
    for (const other of value ? units[unit]!.neededBy : units[unit]!.needs) {
      if (value && this.chosenDays[other] === 0) continue;
      for (let day = first; day < end; ) {
        const next = this.runEnd(other, day, end);
        if (this.choice[other * days + day] === value) this.propose(other, day, next);
        day = next;
      }
    }
  }

  /** Whether the proposal keeps the minimum times, and raises cost plus penalty by less than `allowance`. */
  isAcceptable(hospital: number, allowance: number, headroom = Infinity): boolean {
    const { flips, flipsEnd, occupancy, bedChange } = this;
    const { days, hospitals } = this.instance;
    let change = 0;
    for (let i = 0; i < flipsEnd; i += 3) change += this.flipCost(flips[i]!, flips[i + 1]!, flips[i + 2]!);
    if (change > headroom) return false;
    const displaces = hospitals[hospital]!.displacementCost > 0;
    // At a hospital that is never short, the penalty can only rise.
    const hopeless = occupancy.shortDays[hospital] === 0 ? allowance : Infinity;
    if (change >= hopeless && !displaces) return false;

    let first = days;
    let end = 0;
    for (let i = 0; i < flipsEnd; i += 3) {
      this.noteBeds(flips[i]!, flips[i + 1]!, flips[i + 2]!);
      first = Math.min(first, flips[i + 1]!);
      end = Math.max(end, flips[i + 2]!);
    }
    if (displaces) change += this.displacementChange(hospital, first, end);
    for (let day = first, cell = hospital * days + first; day < end; day++, cell++) {
      const beds = bedChange[day]!;
      bedChange[day] = 0;
      if (beds === 0 || change >= hopeless) continue;
      change += occupancy.penaltyChange(cell, occupancy.spareWith(cell, occupancy.beds[cell]! + beds));
    }
    return change < allowance && (!this.hasMinimumTimes || this.keepsMinimumTimes());
  }

  /** Makes the proposed change and returns what it adds to the cost. */
  commit(hospital: number): number {
    const { flips, occupancy, bedChange } = this;
    const { days } = this.instance;
    let change = 0;
    for (let i = 0; i < this.flipsEnd; i += 3) {
      const unit = flips[i]!;
      const first = flips[i + 1]!;
      const end = flips[i + 2]!;
      const value = 1 - this.usable[unit * days + first]!;
      this.noteBeds(unit, first, end);
      change += this.flipCost(unit, first, end) + this.displacementChange(hospital, first, end);
      if (this.chosenDays[unit] === 0) this.inUse.push(unit);
      this.chosenDays[unit]! += value ? end - first : first - end;
      if (this.chosenDays[unit] === 0) this.inUse.splice(this.inUse.indexOf(unit), 1);
      for (let day = first; day < end; day++) {
        this.usable[unit * days + day] = value;
        this.choice[unit * days + day] = value;
        occupancy.beds[hospital * days + day]! += bedChange[day]!;
        occupancy.refresh(hospital, hospital * days + day);
        bedChange[day] = 0;
      }
    }
    return change;
  }

  private keepsMinimumTimes(): boolean {
    const { flips, usable } = this;
    const { days, units } = this.instance;
    let keeps = true;
    this.toggleFlips();
    for (let i = 0; i < this.flipsEnd && keeps; i += 3) {
      const k = flips[i]!;
      const unit = units[k]!;
      const first = Math.max(0, flips[i + 1]! - unit.minShutDays);
      const last = Math.min(days - 1, flips[i + 2]! + unit.minOpenDays);
      for (let day = first; day <= last && keeps; day++) keeps = !shutsTooBriefly(unit, usable, k * days, day);
    }
    this.toggleFlips();
    return keeps;
  }

  private toggleFlips(): void {
    const { flips, usable } = this;
    for (let i = 0; i < this.flipsEnd; i += 3) {
      const row = flips[i]! * this.instance.days;
      for (let day = flips[i + 1]!; day < flips[i + 2]!; day++) usable[row + day]! ^= 1;
    }
  }

  private noteBeds(unit: number, first: number, end: number): void {
    const { beds } = this.instance.units[unit]!;
    const sign = this.usable[unit * this.instance.days + first] ? -1 : 1;
    for (let day = first; day < end; day++) this.bedChange[day]! += sign * beds[day]!;
  }

  private displacementChange(hospital: number, first: number, end: number): number {
    const { freeBeds, displacementCost } = this.instance.hospitals[hospital]!;
    if (displacementCost === 0) return 0;
    let displaced = 0;
    for (let day = first; day < end; day++) {
      const over = this.occupancy.beds[hospital * this.instance.days + day]! - freeBeds[day]!;
      displaced += Math.max(0, over + this.bedChange[day]!) - Math.max(0, over);
    }
    return displaced * displacementCost;
  }

  /** Only the nearest usable day on each side matters, so this takes no longer for a long run than a short one. */
  private flipCost(k: number, first: number, end: number): number {
    const { usable, reservedTotals, usableTotals } = this;
    const { days, units } = this.instance;
    const { setupDays, teardownDays, conversionCost, openAtStart } = units[k]!;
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
