import { TOLERANCE } from "../src/model/tolerances";
import { Floats, Ints } from "./instance";
import { Occupancy } from "./occupancy";

const MOST_HOSPITALS = 4;

/** What a proposed change of transfers does to loads: at a few hospitals, one admission more, one fewer, or both. */
export class AdmissionShift {
  private readonly days: i32;
  /** Each hospital's stay with `days` zeros before it, so that a day before admission reads as 0. */
  private readonly stays: Floats;
  private readonly stayLengths: Ints;
  private readonly hospitals: Ints = new StaticArray<i32>(MOST_HOSPITALS);
  /** The day of the admission gained and lost; `days` for none. */
  private readonly gained: Ints = new StaticArray<i32>(MOST_HOSPITALS);
  private readonly lost: Ints = new StaticArray<i32>(MOST_HOSPITALS);
  private count: i32 = 0;

  constructor(private readonly occupancy: Occupancy) {
    const days = occupancy.instance.days;
    const hospitals = occupancy.instance.hospitals;
    this.days = days;
    this.stays = new StaticArray<f64>(hospitals.length * 2 * days);
    this.stayLengths = new StaticArray<i32>(hospitals.length);
    for (let hospital = 0; hospital < hospitals.length; hospital++) {
      const stay = hospitals[hospital].stay;
      this.stayLengths[hospital] = stay.length;
      for (let day = 0; day < stay.length; day++) this.stays[(2 * hospital + 1) * days + day] = stay[day];
    }
  }

  clear(): void {
    this.count = 0;
  }

  /** False if a hospital would gain or lose twice, which this cannot express. */
  move(from: i32, to: i32, day: i32): bool {
    const sender = this.slotOf(from);
    const receiver = this.slotOf(to);
    if (this.lost[sender] !== this.days || this.gained[receiver] !== this.days) return false;
    this.lost[sender] = day;
    this.gained[receiver] = day;
    return true;
  }

  /** The change in penalty. Once it is sure to pass `limit`, the rest is not worked out. */
  penaltyChange(limit: f64): f64 {
    const shortDays = this.occupancy.shortDays;
    let change: f64 = 0;
    for (let slot = 0; slot < this.count; slot++) {
      if (shortDays[this.hospitals[slot]] > 0) change += this.penaltyChangeAt(slot, Infinity);
    }
    for (let slot = 0; slot < this.count && change < limit; slot++) {
      if (shortDays[this.hospitals[slot]] === 0 && this.gained[slot] !== this.days) {
        change += this.penaltyChangeAt(slot, limit - change);
      }
    }
    return change;
  }

  /** The change in the total load above `ceiling`. */
  excessChange(ceiling: Floats): f64 {
    const load = this.occupancy.load;
    let change: f64 = 0;
    for (let slot = 0; slot < this.count; slot++) {
      const row = this.hospitals[slot] * this.days;
      for (let day = this.firstDay(slot), end = this.endDay(slot); day < end; day++) {
        const over = load[row + day] - ceiling[row + day];
        change += Math.max(0, over + this.loadChange(slot, day)) - Math.max(0, over);
      }
    }
    return change;
  }

  commit(): void {
    const occupancy = this.occupancy;
    const stays = this.stays;
    const load = occupancy.load;
    const spare = occupancy.spare;
    for (let slot = 0; slot < this.count; slot++) {
      const row = this.hospitals[slot] * this.days;
      const gained = row + this.days - this.gained[slot];
      const lost = row + this.days - this.lost[slot];
      let newlyShort = 0;
      for (let cell = row + this.firstDay(slot), end = row + this.endDay(slot); cell < end; cell++) {
        const change = stays[gained + cell] - stays[lost + cell];
        const before = spare[cell];
        load[cell] += change;
        spare[cell] = before - change;
        occupancy.markIfTight(cell);
        newlyShort += i32(before - change < -TOLERANCE) - i32(before < -TOLERANCE);
      }
      occupancy.countShort(this.hospitals[slot], newlyShort);
    }
  }

  /** The search spends most of its time here, so it visits only tight cells, and the penalty is written out. */
  private penaltyChangeAt(slot: i32, limit: f64): f64 {
    const occupancy = this.occupancy;
    const stays = this.stays;
    const spare = occupancy.spare;
    const price = occupancy.price;
    const surcharge = occupancy.surcharge;
    const row = this.hospitals[slot] * this.days;
    const gained = row + this.days - this.gained[slot];
    const lost = row + this.days - this.lost[slot];
    const first = row + this.firstDay(slot);
    const end = row + this.endDay(slot);
    let change: f64 = 0;
    for (let word = first >> 6, wanted = u64(-1) << first; word << 6 < end; word++, wanted = u64(-1)) {
      for (let bits = occupancy.tight.word(word) & wanted; bits !== 0; bits &= bits - 1) {
        const cell = (word << 6) + i32(ctz(bits));
        if (cell >= end) break;
        const before = spare[cell];
        const after = before - stays[gained + cell] + stays[lost + cell];
        if (before < -TOLERANCE) change -= price[cell] * (surcharge - before);
        if (after < -TOLERANCE) change += price[cell] * (surcharge - after);
        if (change >= limit) return change;
      }
    }
    return change;
  }

  private loadChange(slot: i32, day: i32): f64 {
    const at = (2 * this.hospitals[slot] + 1) * this.days + day;
    return this.stays[at - this.gained[slot]] - this.stays[at - this.lost[slot]];
  }

  private firstDay(slot: i32): i32 {
    const gained = this.gained[slot];
    const lost = this.lost[slot];
    return gained === lost ? this.days : min(gained, lost);
  }

  private endDay(slot: i32): i32 {
    const later = max(this.gained[slot], this.lost[slot]);
    const last = later === this.days ? this.firstDay(slot) : later;
    return min(this.days, last + this.stayLengths[this.hospitals[slot]]);
  }

  private slotOf(hospital: i32): i32 {
    for (let slot = 0; slot < this.count; slot++) if (this.hospitals[slot] === hospital) return slot;
    this.hospitals[this.count] = hospital;
    this.gained[this.count] = this.days;
    this.lost[this.count] = this.days;
    return this.count++;
  }
}
