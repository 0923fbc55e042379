import { type Candidate, evaluate, everythingOpen } from "../model/evaluate.ts";
import type { Instance } from "../model/instance.ts";
import { SHORTAGE_ANNEALING } from "../tuning.ts";
import type { Budget } from "./budget.ts";
import { copySolution, kernel, loadInstance, readSolution } from "./kernel.ts";
import type { Random } from "./random.ts";

/** Anneals the transfers alone for the least shortage, with every unit open. It stops as soon as there is none. */
export function annealShortage(instance: Instance, start: Candidate, random: Random, budget: Budget): Candidate {
  const { batch, hot, cold, quenchFrom } = SHORTAGE_ANNEALING;
  const loaded = loadInstance(instance, random);
  const best = copySolution(everythingOpen(instance, start.solution.transfers));
  const chain = kernel.newShortageChain(loaded, best);
  while (kernel.canLessenShortage(chain) && !budget.isSpent) {
    const { used } = budget;
    kernel.runShortageChain(chain, batch, used < quenchFrom ? hot * (cold / hot) ** used : 0);
    budget.spend(batch);
  }
  return evaluate(instance, readSolution(best));
}
