import type { Highs, OptionValue } from "highs";
import type { Budget } from "../search/budget.ts";
import type { Programme } from "./programme.ts";

export interface Watch {
  options?: Record<string, OptionValue>;
  onBound?(bound: number): void;
  onSolution?(values: Float64Array): void;
  shouldStop?(): boolean;
}

export interface Outcome {
  bound: number;
  /** HiGHS closed the gap, so running it for longer would change nothing. */
  finished: boolean;
}

/** HiGHS calls back at points that do not depend on the clock. Each stands for this many moves of work. */
const WORK_PER_CALLBACK = 2000;
const WORK_PER_ENTRY_AND_ITERATION = 0.02;

/** Solves from the programme's starting values until done or out of budget. The model is always freed. */
export function runHighs(highs: Highs, programme: Programme, budget: Budget, watch: Watch): Outcome {
  const data = programme.toModel();
  if (data.numCols === 0) return { bound: data.offset ?? 0, finished: true };
  if (budget.isSpent) return { bound: -Infinity, finished: false };
  const { callbackType, modelStatus } = highs.constants;
  return highs.withModel(data, (model) => {
    const timeLimit = Math.min(1e7, budget.secondsLeft);
    model.options.set({ output_flag: false, mip_rel_gap: 2e-5, time_limit: timeLimit, ...watch.options });
    if (programme.hasIntegers) model.setSolution({ colValue: programme.start });
    let bound = -Infinity;
    let iterations = 0;
    const raise = (value: number): void => {
      if (!Number.isFinite(value) || value <= bound) return;
      bound = value;
      watch.onBound?.(bound);
    };
    const result = model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) watch.onSolution?.(data.mip_solution);
      },
      [callbackType.mipInterrupt]: (event) => {
        const more = Math.max(0, Number(event.data.mip_total_lp_iterations ?? 0) - iterations);
        iterations += more;
        budget.spend(WORK_PER_CALLBACK + more * programme.entries * WORK_PER_ENTRY_AND_ITERATION);
        raise(event.data.mip_dual_bound ?? -Infinity);
        if (budget.isSpent || watch.shouldStop?.()) event.interrupt();
      },
    });
    const finished = result.modelStatus === modelStatus.optimal;
    if (finished) watch.onSolution?.(model.getSolution().colValue);
    if (programme.hasIntegers) raise(Number(model.info.get("mip_dual_bound")));
    else if (finished) raise(model.getObjectiveValue());
    return { bound, finished };
  });
}
