import { Floats, Ints, OPEN, SHUT, Unit } from "./instance";

/** In place of a day: the unit has been as it is since before the start. */
const ALWAYS = -1;

/**
 * The cheapest schedule for one unit that is paid for its beds: a shortest path whose steps are, in turn, spells and
 * the gaps between them. All costs up to a day leave out any teardown still to come.
 */
export class UnitPath {
  private readonly days: i32;
  /** By day, running totals over the days before it: of being reserved, and of being usable, less the pay. */
  private readonly reserved: Floats;
  private readonly usable: Floats;
  /** By day: the least cost of opening on it, and the day on which the unit had then last shut. */
  private readonly opening: Floats;
  private readonly shutOn: Ints;
  /** By day: the least cost of shutting on it, and the day on which the unit had then opened. */
  private readonly shutting: Floats;
  private readonly openedOn: Ints;

  constructor(days: i32) {
    this.days = days;
    this.reserved = new StaticArray<f64>(days + 1);
    this.usable = new StaticArray<f64>(days + 1);
    this.opening = new StaticArray<f64>(days);
    this.shutOn = new StaticArray<i32>(days);
    this.shutting = new StaticArray<f64>(days + 1);
    this.openedOn = new StaticArray<i32>(days + 1);
  }

  /** Returns the cost less the pay, and adds the schedule's beds to `beds`. Both arrays are by cell. */
  solve(unit: Unit, pay: Floats, beds: Floats): f64 {
    const days = this.days;
    const reserved = this.reserved;
    const usable = this.usable;
    const shutting = this.shutting;
    const row = unit.hospital * days;
    for (let day = 0; day < days; day++) {
      reserved[day + 1] = reserved[day] + unit.reservedCost[day];
      usable[day + 1] = usable[day] + unit.reservedCost[day] + unit.usableCost[day] - pay[row + day] * unit.beds[day];
    }
    const lastForced = this.fillTables(unit);

    let least: f64 = unit.openAtStart || lastForced >= 0 ? Infinity : 0;
    let end = ALWAYS;
    for (let day = lastForced + 1; day <= days; day++) {
      const cost = shutting[day] + reserved[min(days, day + unit.teardownDays)] - reserved[day];
      if (cost >= least) continue;
      least = cost;
      end = day;
    }
    while (end !== ALWAYS) {
      const first = this.openedOn[end];
      for (let day = max(0, first); day < end; day++) beds[row + day] += unit.beds[day];
      end = first === ALWAYS ? ALWAYS : this.shutOn[first];
    }
    return least;
  }

  /** Returns the last day on which the unit must be open, or -1. */
  private fillTables(unit: Unit): i32 {
    const days = this.days;
    const reserved = this.reserved;
    const usable = this.usable;
    const opening = this.opening;
    const shutting = this.shutting;
    const shortestSpell = max(1, unit.minOpenDays);
    const longGap = max(max(1, unit.minShutDays), unit.setupDays + unit.teardownDays);
    // The best spell so far that is long enough to end, and the best gap that is long enough to need no further care.
    let spell: f64 = unit.openAtStart ? 0 : Infinity;
    let spellFrom = ALWAYS;
    let gap: f64 = unit.openAtStart ? Infinity : 0;
    let gapFrom = ALWAYS;
    let lastBarred = -1;
    let lastForced = -1;
    for (let day = 0; day <= days; day++) {
      // An override, or the plan's end, may cut a spell short.
      const isCut = day === days || unit.rule[day] === SHUT;
      const latest = isCut ? day - 1 : day - shortestSpell;
      for (let first = max(lastBarred + 1, day - shortestSpell); first <= latest; first++) {
        if (opening[first] - usable[first] >= spell) continue;
        spell = opening[first] - usable[first];
        spellFrom = first;
      }
      shutting[day] = spell + usable[day];
      this.openedOn[day] = spellFrom;
      if (day === days) break;

      const cooled = day - longGap;
      if (cooled > lastForced) {
        const cost = shutting[cooled] + reserved[cooled + unit.teardownDays] - reserved[cooled];
        if (cost < gap) {
          gap = cost;
          gapFrom = cooled;
        }
      }
      let best = gap + reserved[day] - reserved[max(0, day - unit.setupDays)];
      let from = gapFrom;
      for (let shut = max(cooled, lastForced) + 1; shut < day; shut++) {
        if (day - shut < unit.minShutDays && unit.rule[shut] !== SHUT) continue;
        const idleFrom = shut + unit.teardownDays;
        const idleUntil = day - unit.setupDays;
        const idle = idleFrom < idleUntil ? reserved[idleUntil] - reserved[idleFrom] : 0.0;
        const cost = shutting[shut] + reserved[day] - reserved[shut] - idle;
        if (cost >= best) continue;
        best = cost;
        from = shut;
      }
      opening[day] = best + unit.conversionCost[day];
      this.shutOn[day] = from;

      if (unit.rule[day] === SHUT) {
        spell = Infinity;
        lastBarred = day;
      } else if (unit.rule[day] === OPEN) {
        gap = Infinity;
        lastForced = day;
      }
    }
    return lastForced;
  }
}
