import { type CompiledUnit, OPEN, SHUT } from "../model/instance.ts";

/** The cheapest schedule for one unit that is paid for its beds: a shortest path over its usable days. */
export class UnitPath {
  private readonly days: number;
  /** By day: the least cost up to and including it, if the unit is usable on it. */
  private readonly costTo: Float64Array;
  private readonly previous: Int32Array;
  private readonly reservedBefore: Float64Array;

  constructor(days: number) {
    this.days = days;
    this.costTo = new Float64Array(days);
    this.previous = new Int32Array(days);
    this.reservedBefore = new Float64Array(days + 1);
  }

  /** Returns the cost less the pay, and adds the schedule's beds to `beds`. Both arrays are by cell. */
  solve(unit: CompiledUnit, pay: Float64Array, beds: Float64Array): number {
    const { days, costTo, previous, reservedBefore } = this;
    const { rule, setupDays, teardownDays, openAtStart, reservedCost, usableCost, conversionCost } = unit;
    const row = unit.hospital * days;
    for (let day = 0; day < days; day++) reservedBefore[day + 1] = reservedBefore[day]! + reservedCost[day]!;

    // A gap too short for teardown and setup is paid for in full; ending it is then the same as staying reserved.
    let shut = openAtStart ? reservedBefore[teardownDays]! : 0;
    let shutAfter = -1;
    let held = openAtStart ? 0 : Infinity;
    let heldAfter = -1;
    let cold = openAtStart ? Infinity : 0;
    let coldAfter = -1;
    let lastForced = -1;
    for (let day = 0; day < days; day++) {
      const cooled = day - setupDays - teardownDays - 1;
      if (cooled >= lastForced && (cooled >= 0 || (cooled === -1 && openAtStart))) {
        const cost =
          (cooled < 0 ? 0 : costTo[cooled]!) + reservedBefore[day - setupDays]! - reservedBefore[cooled + 1]!;
        if (cost < cold) {
          cold = cost;
          coldAfter = cooled;
        }
      }
      let best = day === 0 ? held : costTo[day - 1]!;
      let from = day - 1;
      const reopened = held + conversionCost[day]!;
      if (reopened < best) {
        best = reopened;
        from = heldAfter;
      }
      const opened = cold + conversionCost[day]! + reservedBefore[day]! - reservedBefore[Math.max(0, day - setupDays)]!;
      if (opened < best) {
        best = opened;
        from = coldAfter;
      }
      const today = reservedCost[day]! + usableCost[day]! - pay[row + day]! * unit.beds[day]!;
      const cost = rule[day] === SHUT ? Infinity : best + today;
      costTo[day] = cost;
      previous[day] = from;

      if (rule[day] === OPEN) {
        shut = held = cold = Infinity;
        lastForced = day;
      }
      held += reservedCost[day]!;
      if (cost < held) {
        held = cost;
        heldAfter = day;
      }
      const ended = cost + reservedBefore[Math.min(days, day + 1 + teardownDays)]! - reservedBefore[day + 1]!;
      if (ended < shut) {
        shut = ended;
        shutAfter = day;
      }
    }
    for (let day = shutAfter; day >= 0; day = previous[day]!) beds[row + day]! += unit.beds[day]!;
    return shut;
  }
}
