import { type Candidate, evaluate, TOLERANCE } from "../model/evaluate.ts";
import type { Instance, Solution, Ward } from "../model/instance.ts";
import { AdmissionShift } from "./admission-shift.ts";
import { Occupancy } from "./occupancy.ts";
import { Schedule } from "./schedule.ts";
import { TransferBook } from "./transfer-book.ts";

const NOTHING = 1e-12;

/** Drops the transfers and unit-days that nothing needs. Even where they are free, nobody should be asked for them. */
export function tidy(instance: Instance, solution: Solution): Candidate {
  const occupancy = new Occupancy(instance, solution, false);
  occupancy.price.fill(1e15);
  occupancy.surcharge = 0;
  const book = new TransferBook(instance, solution.transfers);
  const schedule = new Schedule(occupancy, solution.usable);
  dropSpareTransfers(occupancy, book);
  const prices = instance.wards.map(pricePerBed);
  const dearestFirst = [...prices.keys()].sort((a, b) => prices[b]! - prices[a]! || b - a);
  for (const ward of dearestFirst) shutSpareDays(occupancy, schedule, ward);
  return evaluate(instance, { usable: schedule.usable, transfers: book.toTransfers() });
}

function pricePerBed({ usableCost, reservedCost, beds }: Ward): number {
  return (usableCost[0]! + reservedCost[0]!) / Math.max(1, beds[0]!);
}

function dropSpareTransfers(occupancy: Occupancy, book: TransferBook): void {
  const { unevenLoadCost, fairLoad } = occupancy.instance;
  const shift = new AdmissionShift(occupancy);
  for (let entry = book.size - 1; entry >= 0; entry--) {
    const [from, to, day] = [book.from[entry]!, book.to[entry]!, book.day[entry]!];
    shift.clear();
    shift.move(to, from, day);
    const change = unevenLoadCost * shift.excessChange(fairLoad) - book.marginalCost(from, to, day, -1);
    if (change > NOTHING || shift.penaltyChange(NOTHING) >= NOTHING) continue;
    shift.commit();
    book.remove(entry);
  }
}

function shutSpareDays(occupancy: Occupancy, schedule: Schedule, ward: number): void {
  const { days, wards, maxOccupancy } = occupancy.instance;
  const { site, beds, isSurge } = wards[ward]!;
  const isSpare = (day: number): boolean =>
    schedule.choice[ward * days + day] === 1 &&
    occupancy.spare[site * days + day]! - maxOccupancy * beds[day]! >= -TOLERANCE;
  for (let first = 0; first < days && schedule.chosenDays[ward]! > 0; first++) {
    let end = first;
    while (end < days && isSpare(end)) end++;
    if (end === first) continue;
    schedule.clear();
    schedule.proposeLinked(ward, first, end);
    if (schedule.isAcceptable(site, isSurge ? NOTHING : -NOTHING)) schedule.commit(site);
    first = end;
  }
}
