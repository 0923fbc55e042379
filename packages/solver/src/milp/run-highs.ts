import type { Highs, OptionValue } from "highs";
import type { Budget } from "../search/budget.ts";
import { MILP } from "../tuning.ts";
import type { Programme } from "./programme.ts";

export interface Watch {
  options?: Record<string, OptionValue>;
  onBound?(bound: number): void;
  onSolution?: ((values: Float64Array) => void) | undefined;
  shouldStop?(): boolean;
}

export interface MilpResult {
  bound: number;
  /** HiGHS closed the gap, so running it for longer would change nothing. */
  finished: boolean;
}

/** At HiGHS's own tolerance, a thousand-bed unit that counts as shut could still hold a thousandth of a patient. */
const ALWAYS = { output_flag: false, mip_rel_gap: 2e-5, mip_feasibility_tolerance: 1e-7 };

/** The search has already found better plans than HiGHS's heuristics would. */
export const BOUND_ONLY: Record<string, OptionValue> = {
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_detect_symmetry: false,
  mip_pscost_minreliable: 0,
};

/** Solves from the programme's starting values until done or out of budget. The model is always freed. */
export function runHighs(highs: Highs, programme: Programme, budget: Budget, watch: Watch): MilpResult {
  const data = programme.toModel();
  if (data.numCols === 0) return { bound: data.offset ?? 0, finished: true };
  if (budget.isSpent) return { bound: -Infinity, finished: false };
  const { callbackType, modelStatus } = highs.constants;
  return highs.withModel(data, (model) => {
    const timeLimit = Math.min(1e7, budget.secondsLeft);
    model.options.set({ ...ALWAYS, time_limit: timeLimit, ...watch.options });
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
        const step = event.data.mip_node_count ? MILP.work.node : MILP.work.cutRound;
        budget.spend(programme.entries * (step + more * MILP.work.iteration));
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
