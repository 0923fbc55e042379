import { TOLERANCE } from "../src/model/tolerances";
import { AdmissionShift } from "./admission-shift";
import { Instance, Solution } from "./instance";
import { Occupancy } from "./occupancy";
import { Schedule } from "./schedule";
import { TransferBook } from "./transfer-book";

const NOTHING = 1e-12;

/** Drops the transfers and unit-days that nothing needs. Even where they are free, nobody should be asked for them. */
export function prune(instance: Instance, solution: Solution): Solution {
  const book = new TransferBook(instance, solution.transfers);
  const occupancy = new Occupancy(instance, solution.usable, book, false);
  occupancy.price.fill(1e15);
  const schedule = new Schedule(occupancy, solution.usable);
  dropSpareTransfers(occupancy, book);
  const ranking = dearestFirst(instance);
  for (let i = 0; i < ranking.length; i++) shutSpareDays(occupancy, schedule, ranking[i].unit);
  return new Solution(schedule.usable, book.writeTo([]));
}

class PricedUnit {
  constructor(
    readonly unit: i32,
    readonly perBed: f64,
  ) {}
}

function dearestFirst(instance: Instance): PricedUnit[] {
  const priced: PricedUnit[] = [];
  for (let k = 0; k < instance.units.length; k++) {
    const unit = instance.units[k];
    priced.push(new PricedUnit(k, (unit.usableCost[0] + unit.reservedCost[0]) / Math.max(1, unit.beds[0])));
  }
  return priced.sort((a, b) => i32(Math.sign(b.perBed - a.perBed)) || b.unit - a.unit);
}

function dropSpareTransfers(occupancy: Occupancy, book: TransferBook): void {
  const instance = occupancy.instance;
  const shift = new AdmissionShift(occupancy);
  for (let entry = book.size - 1; entry >= 0; entry--) {
    const from = book.from[entry];
    const to = book.to[entry];
    const day = book.day[entry];
    shift.clear();
    shift.move(to, from, day);
    const change =
      instance.unevenLoadCost * shift.excessChange(instance.fairLoad) - book.marginalCost(from, to, day, -1);
    // With no limit, since beside these penalties a small one would be lost in rounding.
    if (change > NOTHING || shift.penaltyChange(Infinity) >= NOTHING) continue;
    shift.commit();
    book.remove(entry);
  }
}

function shutSpareDays(occupancy: Occupancy, schedule: Schedule, k: i32): void {
  const days = occupancy.instance.days;
  const unit = occupancy.instance.units[k];
  for (let first = 0; first < days && schedule.chosenDays[k] > 0; first++) {
    let end = first;
    while (end < days && schedule.choiceOn(k, end) === 1 && isSpare(occupancy, k, end)) end++;
    if (end === first) continue;
    // A spell that has only just begun may have to run on for a few of its spare days.
    const latest = min(end, first + max(1, unit.minOpenDays));
    for (let from = first; from < latest; from++) {
      schedule.clear();
      schedule.proposeLinked(k, from, end);
      if (!schedule.isAcceptable(unit.hospital, unit.isSurge ? NOTHING : -NOTHING, Infinity)) continue;
      schedule.commit(unit.hospital);
      break;
    }
    first = end;
  }
}

function isSpare(occupancy: Occupancy, k: i32, day: i32): bool {
  const instance = occupancy.instance;
  const unit = instance.units[k];
  return occupancy.spare[unit.hospital * instance.days + day] - instance.maxOccupancy * unit.beds[day] >= -TOLERANCE;
}
