import { type Candidate, evaluate, SAME_SHORTAGE } from "../model/evaluate.ts";
import type { Instance, Solution } from "../model/instance.ts";
import { Occupancy } from "./occupancy.ts";
import type { Random } from "./random.ts";
import { Schedule } from "./schedule.ts";
import { TransferBook } from "./transfer-book.ts";
import { TransferMoves } from "./transfer-moves.ts";
import { P } from "./tune.ts";
import { WardMoves } from "./ward-moves.ts";

/** A random walk over plans. It remembers the cheapest that it passes with no more shortage than it began with. */
export class Walk {
  readonly occupancy: Occupancy;
  best: Solution;
  bestCost: number;
  private cost: number;
  private readonly random: Random;
  private readonly schedule: Schedule;
  private readonly book: TransferBook;
  private readonly wardMoves: WardMoves;
  private readonly transferMoves: TransferMoves;
  private readonly transferShare: number;
  private readonly mostLoad: Float64Array;

  constructor(instance: Instance, start: Candidate, random: Random) {
    this.random = random;
    this.best = start.solution;
    this.bestCost = start.cost;
    this.cost = start.cost;
    this.occupancy = new Occupancy(instance, start.solution, start.shortage > 0);
    this.schedule = new Schedule(this.occupancy, start.solution.usable);
    this.book = new TransferBook(instance, start.solution.transfers);
    this.wardMoves = new WardMoves(instance, this.schedule, random);
    this.transferMoves = new TransferMoves(this.occupancy, this.book, random);
    this.mostLoad = instance.mostBeds.map((beds) => beds * instance.maxOccupancy);
    if (this.transferMoves.senders.length === 0) this.transferShare = 0;
    else this.transferShare = this.wardMoves.movable.length === 0 ? 1 : P.transferShare;
  }

  /** Tries `moves` changes, taking each by the Metropolis rule. */
  run(moves: number, temperature: number): void {
    const { random, occupancy } = this;
    if (this.transferShare === 0 && this.wardMoves.movable.length === 0) return;
    let unsaved = false;
    for (let move = 0; move < moves; move++) {
      const taken = random.chance(this.transferShare) ? this.tryTransfers(temperature) : this.tryWards(temperature);
      if (taken) unsaved = occupancy.shortCells === 0 && this.cost < this.bestCost - 1e-9;
      // Saving copies the whole plan, so it waits for a pause in the descent.
      if (unsaved && move % 16 === 0) {
        this.save();
        unsaved = false;
      }
    }
    if (unsaved) this.save();
  }

  result(): Candidate {
    return evaluate(this.occupancy.instance, this.best);
  }

  private save(): void {
    this.best = { usable: this.schedule.usable.slice(), transfers: this.book.toTransfers() };
    this.bestCost = this.cost;
  }

  private allowance(temperature: number): number {
    return -temperature * Math.log(1 - this.random.fraction());
  }

  private tryWards(temperature: number): boolean {
    const site = this.wardMoves.propose();
    if (site < 0 || !this.schedule.isAcceptable(site, this.allowance(temperature))) return false;
    this.cost += this.schedule.commit(site);
    return true;
  }

  private tryTransfers(temperature: number): boolean {
    const { transferMoves } = this;
    if (!transferMoves.propose()) return false;
    const { shift } = transferMoves;
    const { unevenLoadCost, fairLoad } = this.occupancy.instance;
    const cost = transferMoves.cost + (unevenLoadCost > 0 ? unevenLoadCost * shift.excessChange(fairLoad) : 0);
    const limit = this.allowance(temperature) - cost;
    const shortage = this.occupancy.overwhelmed ? shift.excessChange(this.mostLoad) : 0;
    if (shortage < -SAME_SHORTAGE) this.bestCost = Infinity;
    else if (shortage > 1e-9 || shift.penaltyChange(limit) >= limit) return false;
    transferMoves.commit();
    this.cost += cost;
    return true;
  }
}
