import { type Candidate, evaluate, everythingOpen, TOLERANCE } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { SHORTAGE_ANNEALING } from "../tuning.ts";
import type { Budget } from "./budget.ts";
import { Occupancy } from "./occupancy.ts";
import type { Random } from "./random.ts";
import { TransferBook } from "./transfer-book.ts";
import { TransferMoves } from "./transfer-moves.ts";

/** Anneals the transfers alone for the least shortage, with every unit open. It stops as soon as there is none. */
export function annealShortage(instance: Instance, start: Candidate, random: Random, budget: Budget): Candidate {
  const { batch, hot, cold, quenchFrom, nudge } = SHORTAGE_ANNEALING;
  let best = everythingOpen(instance, start.solution.transfers);
  const occupancy = new Occupancy(instance, best, false);
  occupancy.surcharge = 0;
  const book = new TransferBook(instance, best.transfers);
  const moves = new TransferMoves(occupancy, book, random);
  const shortage = (): number => occupancy.spare.reduce((sum, spare) => (spare < -TOLERANCE ? sum - spare : sum), 0);
  let least = shortage();
  while (least > 0 && moves.senders.length > 0 && !budget.isSpent) {
    const { used } = budget;
    const temperature = used < quenchFrom ? hot * (cold / hot) ** used : 0;
    for (let move = 0; move < batch && occupancy.shortCells > 0; move++) {
      if (!moves.propose()) continue;
      const limit = -temperature * Math.log(1 - random.fraction()) - nudge * Math.sign(moves.cost);
      if (moves.shift.penaltyChange(limit) < limit) moves.commit();
    }
    budget.spend(batch);
    const reached = shortage();
    if (reached < least - 1e-9) {
      least = reached;
      best = { usable: best.usable, transfers: book.toTransfers() };
    }
  }
  return evaluate(instance, best);
}
