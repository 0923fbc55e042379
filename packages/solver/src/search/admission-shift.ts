import { TOLERANCE } from "../model/evaluate.ts";
import type { Occupancy } from "./occupancy.ts";

const MOST_HOSPITALS = 4;

/** What a proposed change of transfers does to loads: at a few hospitals, one admission more, one fewer, or both. */
export class AdmissionShift {
  private readonly occupancy: Occupancy;
  private readonly days: number;
  /** Each hospital's stay with `days` zeros before it, so that a day before admission reads as 0. */
  private readonly stays: Float64Array;
  private readonly stayLengths: Int32Array;
  private readonly hospitals = new Int32Array(MOST_HOSPITALS);
  /** The day of the admission gained and lost; `days` for none. */
  private readonly gained = new Int32Array(MOST_HOSPITALS);
  private readonly lost = new Int32Array(MOST_HOSPITALS);
  private count = 0;

  constructor(occupancy: Occupancy) {
    const { days, hospitals } = occupancy.instance;
    this.occupancy = occupancy;
    this.days = days;
    this.stays = new Float64Array(hospitals.length * 2 * days);
    for (const [hospital, { stay }] of hospitals.entries()) this.stays.set(stay, (2 * hospital + 1) * days);
    this.stayLengths = Int32Array.from(hospitals, ({ stay }) => stay.length);
  }

  clear(): void {
    this.count = 0;
  }

  /** False if a hospital would gain or lose twice, which this cannot express. */
  move(from: number, to: number, day: number): boolean {
    const sender = this.slotOf(from);
    const receiver = this.slotOf(to);
    if (this.lost[sender] !== this.days || this.gained[receiver] !== this.days) return false;
    this.lost[sender] = day;
    this.gained[receiver] = day;
    return true;
  }

  /** The change in penalty. Once it is sure to pass `limit`, the rest is not worked out. */
  penaltyChange(limit: number): number {
    const { shortDays } = this.occupancy;
    let change = 0;
    for (let slot = 0; slot < this.count; slot++) {
      if (shortDays[this.hospitals[slot]!]! > 0) change += this.penaltyChangeAt(slot, Infinity);
    }
    for (let slot = 0; slot < this.count && change < limit; slot++) {
      if (shortDays[this.hospitals[slot]!] === 0 && this.gained[slot] !== this.days) {
        change += this.penaltyChangeAt(slot, limit - change);
      }
    }
    return change;
  }

  /** The change in the total load above `ceiling`. */
  excessChange(ceiling: Float64Array): number {
    const { load } = this.occupancy;
    let change = 0;
    for (let slot = 0; slot < this.count; slot++) {
      const row = this.hospitals[slot]! * this.days;
      for (let day = this.firstDay(slot), end = this.endDay(slot); day < end; day++) {
        const over = load[row + day]! - ceiling[row + day]!;
        change += Math.max(0, over + this.loadChange(slot, day)) - Math.max(0, over);
      }
    }
    return change;
  }

  commit(): void {
    const { stays, days, occupancy } = this;
    const { load, spare } = occupancy;
    for (let slot = 0; slot < this.count; slot++) {
      const hospital = this.hospitals[slot]!;
      const row = hospital * days;
      const gained = 2 * row + days - this.gained[slot]!;
      const lost = 2 * row + days - this.lost[slot]!;
      let newlyShort = 0;
      for (let day = this.firstDay(slot), end = this.endDay(slot); day < end; day++) {
        const change = stays[gained + day]! - stays[lost + day]!;
        const before = spare[row + day]!;
        load[row + day]! += change;
        spare[row + day] = before - change;
        occupancy.markIfTight(row + day);
        newlyShort += +(before - change < -TOLERANCE) - +(before < -TOLERANCE);
      }
      occupancy.countShort(hospital, newlyShort);
    }
  }

  /** The search spends most of its time here, so it visits only tight cells, and the penalty is written out. */
  private penaltyChangeAt(slot: number, limit: number): number {
    const { stays, days } = this;
    const { spare, price, surcharge, tight } = this.occupancy;
    const row = this.hospitals[slot]! * days;
    const gained = row + days - this.gained[slot]!;
    const lost = row + days - this.lost[slot]!;
    const first = row + this.firstDay(slot);
    const end = row + this.endDay(slot);
    let change = 0;
    for (let word = first >> 5, wanted = -1 << (first & 31); 32 * word < end; word++, wanted = -1) {
      for (let bits = tight[word]! & wanted; bits !== 0; bits &= bits - 1) {
        const cell = 32 * word + 31 - Math.clz32(bits & -bits);
        if (cell >= end) break;
        const before = spare[cell]!;
        const after = before - stays[gained + cell]! + stays[lost + cell]!;
        if (before < -TOLERANCE) change -= price[cell]! * (surcharge - before);
        if (after < -TOLERANCE) change += price[cell]! * (surcharge - after);
        if (change >= limit) return change;
      }
    }
    return change;
  }

  private loadChange(slot: number, day: number): number {
    const at = (2 * this.hospitals[slot]! + 1) * this.days + day;
    return this.stays[at - this.gained[slot]!]! - this.stays[at - this.lost[slot]!]!;
  }

  private firstDay(slot: number): number {
    const gained = this.gained[slot]!;
    const lost = this.lost[slot]!;
    return gained === lost ? this.days : Math.min(gained, lost);
  }

  private endDay(slot: number): number {
    const later = Math.max(this.gained[slot]!, this.lost[slot]!);
    const last = later === this.days ? this.firstDay(slot) : later;
    return Math.min(this.days, last + this.stayLengths[this.hospitals[slot]!]!);
  }

  private slotOf(hospital: number): number {
    for (let slot = 0; slot < this.count; slot++) if (this.hospitals[slot] === hospital) return slot;
    this.hospitals[this.count] = hospital;
    this.gained[this.count] = this.days;
    this.lost[this.count] = this.days;
    return this.count++;
  }
}
