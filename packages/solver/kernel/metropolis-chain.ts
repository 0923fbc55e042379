import { SAME_SHORTAGE } from "../src/model/tolerances";
import { copyOf, Floats, FREE, Instance, overwrite, Solution } from "./instance";
import { extendSpells } from "./minimum-times";
import { Occupancy } from "./occupancy";
import { chance, exponential } from "./random";
import { Schedule } from "./schedule";
import { TransferBook } from "./transfer-book";
import { TransferMoves } from "./transfer-moves";
import { UnitMoves } from "./unit-moves";

/** A random walk over plans at a given temperature. It remembers the cheapest that it passes with no more shortage than it began with. */
export class MetropolisChain {
  readonly occupancy: Occupancy;
  readonly transferMoves: TransferMoves;
  readonly best: Solution;
  /** Unit changes may not bring the cost within this of the best, so that only a better plan ends a shortage. */
  mustSave: f64 = -Infinity;
  /** Both are counted from the start's cost. */
  private bestCost: f64 = 0;
  private cost: f64 = 0;
  private readonly schedule: Schedule;
  private readonly book: TransferBook;
  private readonly unitMoves: UnitMoves;
  private readonly transferShare: f64;
  private readonly mostLoad: Floats;

  /** The shares are: of all moves, those that change transfers; and of the rest, those at the ends of spells. */
  constructor(instance: Instance, start: Solution, overwhelmed: bool, transferShare: f64, edgeShare: f64) {
    const book = new TransferBook(instance, start.transfers);
    const occupancy = new Occupancy(instance, start.usable, book, overwhelmed);
    const schedule = new Schedule(occupancy, start.usable);
    const unitMoves = new UnitMoves(instance, schedule, edgeShare);
    const transferMoves = new TransferMoves(occupancy, book);
    this.best = start;
    this.book = book;
    this.occupancy = occupancy;
    this.schedule = schedule;
    this.unitMoves = unitMoves;
    this.transferMoves = transferMoves;
    this.mostLoad = mostLoadOf(instance);
    if (transferMoves.senders.length === 0) this.transferShare = 0;
    else this.transferShare = unitMoves.movable.length === 0 ? 1 : transferShare;
  }

  /** Tries `moves` changes, taking each by the Metropolis rule. */
  run(moves: i32, temperature: f64): void {
    if (this.transferShare === 0 && this.unitMoves.movable.length === 0) return;
    let unsaved = false;
    for (let move = 0; move < moves; move++) {
      const allowance = temperature * exponential();
      const taken = chance(this.transferShare) ? this.tryTransfers(allowance) : this.tryUnits(allowance);
      if (taken) unsaved = this.occupancy.shortCells === 0 && this.cost < this.bestCost - 1e-9;
      // Saving copies the whole plan, so it waits for a pause in the descent.
      if (unsaved && move % 16 === 0) {
        this.save();
        unsaved = false;
      }
    }
    if (unsaved) this.save();
  }

  /** The present plan, with every unit opened wherever it is short. */
  repaired(): Solution {
    const instance = this.occupancy.instance;
    const days = instance.days;
    const usable = copyOf(this.schedule.usable);
    for (let k = 0; k < instance.units.length; k++) {
      const unit = instance.units[k];
      for (let day = 0; day < days; day++) {
        if (unit.rule[day] === FREE && this.occupancy.isShort(unit.hospital * days + day)) usable[k * days + day] = 1;
      }
    }
    extendSpells(instance, usable);
    return new Solution(usable, this.book.writeTo([]));
  }

  private save(): void {
    overwrite(this.best.usable, this.schedule.usable);
    this.book.writeTo(this.best.transfers);
    this.bestCost = this.cost;
  }

  private tryUnits(allowance: f64): bool {
    const hospital = this.unitMoves.propose();
    if (hospital < 0) return false;
    const headroom = this.bestCost - this.mustSave - this.cost;
    if (!this.schedule.isAcceptable(hospital, allowance, max(0, headroom))) return false;
    this.cost += this.schedule.commit(hospital);
    return true;
  }

  private tryTransfers(allowance: f64): bool {
    const moves = this.transferMoves;
    if (!moves.propose()) return false;
    const instance = this.occupancy.instance;
    let cost = moves.cost;
    if (instance.unevenLoadCost > 0) cost += instance.unevenLoadCost * moves.shift.excessChange(instance.fairLoad);
    const limit = allowance - cost - moves.bias;
    const shortage = this.occupancy.overwhelmed ? moves.shift.excessChange(this.mostLoad) : 0.0;
    if (shortage < -SAME_SHORTAGE) this.bestCost = Infinity;
    else if (shortage > 1e-9 || moves.shift.penaltyChange(limit) >= limit) return false;
    moves.commit();
    this.cost += cost;
    return true;
  }
}

function mostLoadOf(instance: Instance): Floats {
  const load = copyOf(instance.mostBeds);
  for (let cell = 0; cell < load.length; cell++) load[cell] *= instance.maxOccupancy;
  return load;
}
