import { type Candidate, evaluate, everythingOpen, TOLERANCE } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import type { Budget } from "./budget.ts";
import { Occupancy } from "./occupancy.ts";
import type { Random } from "./random.ts";
import { TransferBook } from "./transfer-book.ts";
import { TransferMoves } from "./transfer-moves.ts";

const BATCH = 1000;
/** Temperatures, in patient-days of shortage. */
const HOT = 0.3;
const COLD = 0.0005;
/** Keeps the search from spending transfers that relieve nobody. */
const NUDGE = 1e-7;

/** Anneals the transfers alone for the least shortage, with every unit open. It stops as soon as there is none. */
export function relieve(instance: Instance, start: Candidate, random: Random, budget: Budget): Candidate {
  let best = everythingOpen(instance, start.solution.transfers);
  const occupancy = new Occupancy(instance, best, false);
  occupancy.surcharge = 0;
  const book = new TransferBook(instance, best.transfers);
  const moves = new TransferMoves(occupancy, book, random);
  const shortage = (): number => occupancy.spare.reduce((sum, spare) => (spare < -TOLERANCE ? sum - spare : sum), 0);
  let least = shortage();
  while (least > 0 && moves.senders.length > 0 && !budget.isSpent) {
    const { used } = budget;
    const temperature = used < 0.95 ? HOT * (COLD / HOT) ** used : 0;
    for (let move = 0; move < BATCH && occupancy.shortCells > 0; move++) {
      if (!moves.propose()) continue;
      const limit = -temperature * Math.log(1 - random.fraction()) - NUDGE * Math.sign(moves.cost);
      if (moves.shift.penaltyChange(limit) < limit) moves.commit();
    }
    budget.spend(BATCH);
    const reached = shortage();
    if (reached < least - 1e-9) {
      least = reached;
      best = { usable: best.usable, transfers: book.toTransfers() };
    }
  }
  return evaluate(instance, best);
}
