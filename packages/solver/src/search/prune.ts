import { type Candidate, evaluate, TOLERANCE } from "../model/evaluate.ts";
import type { CompiledUnit, Instance, Solution } from "../model/instance.ts";
import { AdmissionShift } from "./admission-shift.ts";
import { Occupancy } from "./occupancy.ts";
import { Schedule } from "./schedule.ts";
import { TransferBook } from "./transfer-book.ts";

const NOTHING = 1e-12;

/** Drops the transfers and unit-days that nothing needs. Even where they are free, nobody should be asked for them. */
export function prune(instance: Instance, solution: Solution): Candidate {
  const occupancy = new Occupancy(instance, solution, false);
  occupancy.price.fill(1e15);
  occupancy.surcharge = 0;
  const book = new TransferBook(instance, solution.transfers);
  const schedule = new Schedule(occupancy, solution.usable);
  dropSpareTransfers(occupancy, book);
  const prices = instance.units.map(pricePerBed);
  const dearestFirst = [...prices.keys()].sort((a, b) => prices[b]! - prices[a]! || b - a);
  for (const unit of dearestFirst) shutSpareDays(occupancy, schedule, unit);
  return evaluate(instance, { usable: schedule.usable, transfers: book.toTransfers() });
}

function pricePerBed({ usableCost, reservedCost, beds }: CompiledUnit): number {
  return (usableCost[0]! + reservedCost[0]!) / Math.max(1, beds[0]!);
}

function dropSpareTransfers(occupancy: Occupancy, book: TransferBook): void {
  const { unevenLoadCost, fairLoad } = occupancy.instance;
  const shift = new AdmissionShift(occupancy);
  for (let entry = book.size - 1; entry >= 0; entry--) {
    const from = book.from[entry]!;
    const to = book.to[entry]!;
    const day = book.day[entry]!;
    shift.clear();
    shift.move(to, from, day);
    const change = unevenLoadCost * shift.excessChange(fairLoad) - book.marginalCost(from, to, day, -1);
    // With no limit, since beside these penalties a small one would be lost in rounding.
    if (change > NOTHING || shift.penaltyChange(Infinity) >= NOTHING) continue;
    shift.commit();
    book.remove(entry);
  }
}

function shutSpareDays(occupancy: Occupancy, schedule: Schedule, unit: number): void {
  const { days, units, maxOccupancy } = occupancy.instance;
  const { hospital, beds, isSurge, minOpenDays } = units[unit]!;
  const isSpare = (day: number): boolean =>
    schedule.choice[unit * days + day] === 1 &&
    occupancy.spare[hospital * days + day]! - maxOccupancy * beds[day]! >= -TOLERANCE;
  for (let first = 0; first < days && schedule.chosenDays[unit]! > 0; first++) {
    let end = first;
    while (end < days && isSpare(end)) end++;
    if (end === first) continue;
    // A spell that has only just begun may have to run on for a few of its spare days.
    const latest = Math.min(end, first + Math.max(1, minOpenDays));
    for (let from = first; from < latest; from++) {
      schedule.clear();
      schedule.proposeLinked(unit, from, end);
      if (!schedule.isAcceptable(hospital, isSurge ? NOTHING : -NOTHING)) continue;
      schedule.commit(hospital);
      break;
    }
    first = end;
  }
}
