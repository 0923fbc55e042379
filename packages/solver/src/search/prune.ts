import { type Candidate, evaluate } from "../model/evaluate.ts";
import type { Instance, Solution } from "../model/instance.ts";
import { copySolution, kernel, loadInstance, readSolution } from "./kernel.ts";

/** Drops the transfers and unit-days that nothing needs. */
export function prune(instance: Instance, solution: Solution): Candidate {
  const loaded = loadInstance(instance);
  return evaluate(instance, readSolution(kernel.prune(loaded, copySolution(solution))));
}
