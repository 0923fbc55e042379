import { type CompiledUnit, OPEN, SHUT } from "../model/instance.ts";

/** In place of a day: the unit has been as it is since before the start. */
const ALWAYS = -1;

/**
 * The cheapest schedule for one unit that is paid for its beds: a shortest path whose steps are, in turn, spells and
 * the gaps between them. All costs up to a day leave out any teardown still to come.
 */
export class UnitPath {
  private readonly days: number;
  /** By day, running totals over the days before it: of being reserved, and of being usable, less the pay. */
  private readonly reserved: Float64Array;
  private readonly usable: Float64Array;
  /** By day: the least cost of opening on it, and the day on which the unit had then last shut. */
  private readonly opening: Float64Array;
  private readonly shutOn: Int32Array;
  /** By day: the least cost of shutting on it, and the day on which the unit had then opened. */
  private readonly shutting: Float64Array;
  private readonly openedOn: Int32Array;

  constructor(days: number) {
    this.days = days;
    this.reserved = new Float64Array(days + 1);
    this.usable = new Float64Array(days + 1);
    this.opening = new Float64Array(days);
    this.shutOn = new Int32Array(days);
    this.shutting = new Float64Array(days + 1);
    this.openedOn = new Int32Array(days + 1);
  }

  /** Returns the cost less the pay, and adds the schedule's beds to `beds`. Both arrays are by cell. */
  solve(unit: CompiledUnit, pay: Float64Array, beds: Float64Array): number {
    const { days, reserved, usable, shutting, openedOn, shutOn } = this;
    const row = unit.hospital * days;
    for (let day = 0; day < days; day++) {
      reserved[day + 1] = reserved[day]! + unit.reservedCost[day]!;
      usable[day + 1] =
        usable[day]! + unit.reservedCost[day]! + unit.usableCost[day]! - pay[row + day]! * unit.beds[day]!;
    }
    const lastForced = this.fillTables(unit);

    let least = unit.openAtStart || lastForced >= 0 ? Infinity : 0;
    let end = ALWAYS;
    for (let day = lastForced + 1; day <= days; day++) {
      const cost = shutting[day]! + reserved[Math.min(days, day + unit.teardownDays)]! - reserved[day]!;
      if (cost >= least) continue;
      least = cost;
      end = day;
    }
    while (end !== ALWAYS) {
      const first = openedOn[end]!;
      for (let day = Math.max(0, first); day < end; day++) beds[row + day]! += unit.beds[day]!;
      end = first === ALWAYS ? ALWAYS : shutOn[first]!;
    }
    return least;
  }

  /** Returns the last day on which the unit must be open, or -1. */
  private fillTables(unit: CompiledUnit): number {
    const { days, reserved, usable, opening, shutting, openedOn, shutOn } = this;
    const { rule, setupDays, teardownDays, openAtStart, conversionCost } = unit;
    const shortestSpell = Math.max(1, unit.minOpenDays);
    const longGap = Math.max(1, unit.minShutDays, setupDays + teardownDays);
    // The best spell so far that is long enough to end, and the best gap that is long enough to need no further care.
    let spell = openAtStart ? 0 : Infinity;
    let spellFrom = ALWAYS;
    let gap = openAtStart ? Infinity : 0;
    let gapFrom = ALWAYS;
    let lastBarred = -1;
    let lastForced = -1;
    for (let day = 0; day <= days; day++) {
      // An override, or the plan's end, may cut a spell short.
      const isCut = day === days || rule[day] === SHUT;
      const latest = isCut ? day - 1 : day - shortestSpell;
      for (let first = Math.max(lastBarred + 1, day - shortestSpell); first <= latest; first++) {
        if (opening[first]! - usable[first]! >= spell) continue;
        spell = opening[first]! - usable[first]!;
        spellFrom = first;
      }
      shutting[day] = spell + usable[day]!;
      openedOn[day] = spellFrom;
      if (day === days) break;

      const cooled = day - longGap;
      if (cooled > lastForced) {
        const cost = shutting[cooled]! + reserved[cooled + teardownDays]! - reserved[cooled]!;
        if (cost < gap) {
          gap = cost;
          gapFrom = cooled;
        }
      }
      let best = gap + reserved[day]! - reserved[Math.max(0, day - setupDays)]!;
      let from = gapFrom;
      for (let shut = Math.max(cooled, lastForced) + 1; shut < day; shut++) {
        if (day - shut < unit.minShutDays && rule[shut] !== SHUT) continue;
        const idleFrom = shut + teardownDays;
        const idleUntil = day - setupDays;
        const idle = idleFrom < idleUntil ? reserved[idleUntil]! - reserved[idleFrom]! : 0;
        const cost = shutting[shut]! + reserved[day]! - reserved[shut]! - idle;
        if (cost >= best) continue;
        best = cost;
        from = shut;
      }
      opening[day] = best + conversionCost[day]!;
      shutOn[day] = from;

      if (rule[day] === SHUT) {
        spell = Infinity;
        lastBarred = day;
      } else if (rule[day] === OPEN) {
        gap = Infinity;
        lastForced = day;
      }
    }
    return lastForced;
  }
}
