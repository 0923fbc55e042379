import { Instance, Solution } from "./instance";
import { Occupancy } from "./occupancy";
import { exponential } from "./random";
import { TransferBook } from "./transfer-book";
import { TransferMoves } from "./transfer-moves";
import { NUDGE } from "./tuning";

/** A random walk over transfers alone, which remembers those that leave the least shortage. */
export class ShortageChain {
  private least: f64;
  private readonly occupancy: Occupancy;
  private readonly book: TransferBook;
  private readonly moves: TransferMoves;

  constructor(
    instance: Instance,
    readonly best: Solution,
  ) {
    const book = new TransferBook(instance, best.transfers);
    const occupancy = new Occupancy(instance, best.usable, book, false);
    this.book = book;
    this.occupancy = occupancy;
    this.moves = new TransferMoves(occupancy, book);
    this.least = occupancy.shortage();
  }

  get canImprove(): bool {
    return this.least > 0 && this.moves.senders.length > 0;
  }

  run(count: i32, temperature: f64): void {
    const moves = this.moves;
    for (let move = 0; move < count && this.occupancy.shortCells > 0; move++) {
      if (!moves.propose()) continue;
      const limit = temperature * exponential() - NUDGE * Math.sign(moves.cost);
      if (moves.shift.penaltyChange(limit) < limit) moves.commit();
    }
    const reached = this.occupancy.shortage();
    if (reached >= this.least - 1e-9) return;
    this.least = reached;
    this.book.writeTo(this.best.transfers);
  }
}
