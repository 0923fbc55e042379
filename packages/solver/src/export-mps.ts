import { daysPerStep, type Problem } from "@surgeplan/domain";
import { formulateCost } from "./milp/formulate.ts";
import { loadHighs } from "./milp/load-highs.ts";
import { compile, LEAST_COST } from "./model/compile.ts";
import { everythingOpen } from "./model/evaluate.ts";
import { marginOf } from "./uncertainty/margins.ts";

/** Above this many route-days, the file uses the engine's smaller forms of the same rules. */
const LARGEST_PLAIN = 200_000;

/** The MILP for the problem's aim among plans with at most the given shortage. This runs on the caller's thread. */
export async function exportMps(problem: Problem, shortagePatientDays: number): Promise<string> {
  const weights = problem.aim === "surgeBedDays" ? { cost: 0, surgeBed: daysPerStep(problem) } : LEAST_COST;
  const instance = compile(problem, problem.hospitals.map(marginOf), weights);
  const { programme } = formulateCost(instance, everythingOpen(instance), {
    shortage: shortagePatientDays / daysPerStep(problem),
    plain: instance.load.length * instance.hospitals.length <= LARGEST_PLAIN,
  });
  // MPS has no agreed sign for a constant in the objective: GLPK reads it one way, and CBC and HiGHS the other.
  programme.constantToColumn("constant");
  const highs = await loadHighs();
  return highs.withModel({ ...programme.toModel(), colNames: programme.names, modelName: "surgeplan" }, (model) => {
    model.options.set("output_flag", false);
    return new TextDecoder().decode(model.exportModel("mps"));
  });
}
