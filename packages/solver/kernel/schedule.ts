import { BitSet } from "./bit-set";
import { Bytes, copyOf, Floats, FREE, Instance, Ints } from "./instance";
import { hasMinimumTimes, shutsTooBriefly } from "./minimum-times";
import { Occupancy } from "./occupancy";

/** In place of 0 or 1, where the rules leave no choice. */
export const NO_CHOICE: u8 = 2;

/**
 * The days on which each unit is usable, and one proposed change to them at one hospital.
 * A change is a few "flips": runs of days, all usable or all not, that become the opposite.
 */
export class Schedule {
  readonly usable: Bytes;
  /** Like `usable`, but `NO_CHOICE` on some days. A "run" is a unit's days in a row that have the same value here. */
  readonly choice: Bytes;
  readonly chosenDays: Ints;
  /** The units that have any chosen day. */
  readonly inUse: i32[] = [];
  private readonly instance: Instance;
  private readonly days: i32;
  private readonly runStarts: BitSet;
  /** At `unit * (days + 1) + day`: the unit's costs over the days before. */
  private readonly usableTotals: Floats;
  private readonly reservedTotals: Floats;
  private readonly bedChange: Floats;
  /** Unit, first day and day after the last, for each flip. No two overlap, so there is room for any proposal. */
  private readonly flips: Ints;
  private flipsEnd: i32 = 0;
  private hasMinimumTimes: bool = false;

  constructor(
    private readonly occupancy: Occupancy,
    usable: Bytes,
  ) {
    const units = occupancy.instance.units;
    const days = occupancy.instance.days;
    this.instance = occupancy.instance;
    this.days = days;
    this.usable = copyOf(usable);
    this.choice = copyOf(usable);
    this.chosenDays = new StaticArray<i32>(units.length);
    this.runStarts = new BitSet(usable.length);
    this.usableTotals = new StaticArray<f64>(units.length * (days + 1));
    this.reservedTotals = new StaticArray<f64>(units.length * (days + 1));
    this.bedChange = new StaticArray<f64>(days);
    this.flips = new StaticArray<i32>(3 * usable.length);
    for (let k = 0; k < units.length; k++) this.enter(k);
  }

  private enter(k: i32): void {
    const unit = this.instance.units[k];
    const row = k * this.days;
    for (let day = 0, at = row + k; day < this.days; day++, at++) {
      if (unit.rule[day] === FREE) this.chosenDays[k] += this.usable[row + day];
      else this.choice[row + day] = NO_CHOICE;
      this.markRunStart(row, day);
      this.usableTotals[at + 1] = this.usableTotals[at] + unit.usableCost[day];
      this.reservedTotals[at + 1] = this.reservedTotals[at] + unit.reservedCost[day];
    }
    if (this.chosenDays[k] > 0) this.inUse.push(k);
    if (hasMinimumTimes(unit)) this.hasMinimumTimes = true;
  }

  choiceOn(unit: i32, day: i32): u8 {
    return this.choice[unit * this.days + day];
  }

  /** The first day of the run that holds `day`, looking back no further than `limit`. */
  runStart(unit: i32, day: i32, limit: i32): i32 {
    const row = unit * this.days;
    return max(limit, this.runStarts.previous(row + day) - row);
  }

  runEnd(unit: i32, day: i32, limit: i32): i32 {
    const row = unit * this.days;
    return min(limit, this.runStarts.next(row + day + 1) - row);
  }

  /** For a unit in use. After the last day it goes round to the first. */
  nextChosenDay(unit: i32, from: i32): i32 {
    let day = from;
    while (this.choiceOn(unit, day) !== 1) {
      day = this.runEnd(unit, day, this.days);
      if (day === this.days) day = 0;
    }
    return day;
  }

  canOpen(unit: i32, day: i32): bool {
    return this.choiceOn(unit, day) === 0;
  }

  get hasProposal(): bool {
    return this.flipsEnd > 0;
  }

  clear(): void {
    this.flipsEnd = 0;
  }

  propose(unit: i32, first: i32, end: i32): void {
    const at = this.flipsEnd;
    this.flips[at] = unit;
    this.flips[at + 1] = first;
    this.flips[at + 2] = end;
    this.flipsEnd = at + 3;
  }

  /** Proposes a flip together with those that priority order and whole levels call for. */
  proposeLinked(unit: i32, first: i32, end: i32): void {
    const value = this.choiceOn(unit, first);
    const linked = value ? this.instance.units[unit].neededBy : this.instance.units[unit].needs;
    this.propose(unit, first, end);
    for (let i = 0; i < linked.length; i++) {
      const other = linked[i];
      if (value && this.chosenDays[other] === 0) continue;
      for (let day = first; day < end; ) {
        const next = this.runEnd(other, day, end);
        if (this.choiceOn(other, day) === value) this.propose(other, day, next);
        day = next;
      }
    }
  }

  /** Whether the proposal keeps the minimum times, and raises cost plus penalty by less than `allowance`. */
  isAcceptable(hospital: i32, allowance: f64, headroom: f64): bool {
    const flips = this.flips;
    const occupancy = this.occupancy;
    const bedChange = this.bedChange;
    let change: f64 = 0;
    for (let i = 0; i < this.flipsEnd; i += 3) change += this.flipCost(flips[i], flips[i + 1], flips[i + 2]);
    if (change > headroom) return false;
    const displaces = this.instance.hospitals[hospital].displacementCost > 0;
    // At a hospital that is never short, the penalty can only rise.
    const hopeless = occupancy.shortDays[hospital] === 0 ? allowance : Infinity;
    if (change >= hopeless && !displaces) return false;

    let first = this.days;
    let end = 0;
    for (let i = 0; i < this.flipsEnd; i += 3) {
      this.noteBeds(flips[i], flips[i + 1], flips[i + 2]);
      first = min(first, flips[i + 1]);
      end = max(end, flips[i + 2]);
    }
    if (displaces) change += this.displacementChange(hospital, first, end);
    for (let day = first, cell = hospital * this.days + first; day < end; day++, cell++) {
      const beds = bedChange[day];
      bedChange[day] = 0;
      if (beds === 0 || change >= hopeless) continue;
      change += occupancy.penaltyChange(cell, occupancy.spareWith(cell, occupancy.beds[cell] + beds));
    }
    return change < allowance && (!this.hasMinimumTimes || this.keepsMinimumTimes());
  }

  /** Makes the proposed change and returns what it adds to the cost. */
  commit(hospital: i32): f64 {
    const flips = this.flips;
    let change: f64 = 0;
    for (let i = 0; i < this.flipsEnd; i += 3) change += this.flip(hospital, flips[i], flips[i + 1], flips[i + 2]);
    return change;
  }

  private flip(hospital: i32, unit: i32, first: i32, end: i32): f64 {
    const row = unit * this.days;
    const value = this.usable[row + first] ^ 1;
    this.noteBeds(unit, first, end);
    const change = this.flipCost(unit, first, end) + this.displacementChange(hospital, first, end);
    this.countChosen(unit, value ? end - first : first - end);
    for (let day = first, cell = hospital * this.days + first; day < end; day++, cell++) {
      this.usable[row + day] = value;
      this.choice[row + day] = value;
      this.occupancy.beds[cell] += this.bedChange[day];
      this.occupancy.refresh(hospital, cell);
      this.bedChange[day] = 0;
    }
    this.markRunStart(row, first);
    if (end < this.days) this.markRunStart(row, end);
    return change;
  }

  private countChosen(unit: i32, change: i32): void {
    const inUse = this.inUse;
    if (this.chosenDays[unit] === 0) inUse.push(unit);
    this.chosenDays[unit] += change;
    if (this.chosenDays[unit] > 0) return;
    inUse[inUse.indexOf(unit)] = inUse[inUse.length - 1];
    inUse.pop();
  }

  private markRunStart(row: i32, day: i32): void {
    this.runStarts.put(row + day, day === 0 || this.choice[row + day] !== this.choice[row + day - 1]);
  }

  private keepsMinimumTimes(): bool {
    const flips = this.flips;
    let keeps = true;
    this.toggleFlips();
    for (let i = 0; i < this.flipsEnd && keeps; i += 3) {
      const unit = this.instance.units[flips[i]];
      const row = flips[i] * this.days;
      const first = max(0, flips[i + 1] - unit.minShutDays);
      const last = min(this.days - 1, flips[i + 2] + unit.minOpenDays);
      for (let day = first; day <= last && keeps; day++) keeps = !shutsTooBriefly(unit, this.usable, row, day);
    }
    this.toggleFlips();
    return keeps;
  }

  private toggleFlips(): void {
    const flips = this.flips;
    for (let i = 0; i < this.flipsEnd; i += 3) {
      const row = flips[i] * this.days;
      for (let day = flips[i + 1]; day < flips[i + 2]; day++) this.usable[row + day] ^= 1;
    }
  }

  private noteBeds(unit: i32, first: i32, end: i32): void {
    const beds = this.instance.units[unit].beds;
    const bedChange = this.bedChange;
    const sign = f64(1 - 2 * i32(this.usable[unit * this.days + first]));
    for (let day = first; day < end; day++) bedChange[day] += sign * beds[day];
  }

  private displacementChange(hospital: i32, first: i32, end: i32): f64 {
    const site = this.instance.hospitals[hospital];
    if (site.displacementCost === 0) return 0;
    let displaced: f64 = 0;
    for (let day = first; day < end; day++) {
      const over = this.occupancy.beds[hospital * this.days + day] - site.freeBeds[day];
      displaced += Math.max(0, over + this.bedChange[day]) - Math.max(0, over);
    }
    return displaced * site.displacementCost;
  }

  /** Only the nearest usable day on each side matters, so this takes no longer for a long run than a short one. */
  private flipCost(k: i32, first: i32, end: i32): f64 {
    const usable = this.usable;
    const days = this.days;
    const unit = this.instance.units[k];
    const row = k * days;
    const reach = unit.setupDays + unit.teardownDays;

    let reservedFrom = max(0, first - unit.setupDays);
    let before = first - 1;
    while (before >= 0 && before >= first - reach && !usable[row + before]) before--;
    if (before >= 0 || unit.openAtStart) reservedFrom = max(reservedFrom, before + unit.teardownDays + 1);
    let reservedUntil = min(days, end + unit.teardownDays);
    let after = end;
    while (after < days && after < end + reach && !usable[row + after]) after++;
    if (after < days) reservedUntil = min(reservedUntil, after - unit.setupDays);

    const totals = row + k;
    let cost = this.usableTotals[totals + end] - this.usableTotals[totals + first];
    if (reservedUntil > reservedFrom) {
      cost += this.reservedTotals[totals + reservedUntil] - this.reservedTotals[totals + reservedFrom];
    }
    if (first === 0 ? !unit.openAtStart : !usable[row + first - 1]) cost += unit.conversionCost[first];
    if (end < days && usable[row + end]) cost -= unit.conversionCost[end];
    return usable[row + first] ? -cost : cost;
  }
}
