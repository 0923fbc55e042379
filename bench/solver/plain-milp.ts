// The baseline, as a process: the rules as stated, handed to HiGHS with its defaults. Prints its cost and bound.
import { formulateCost } from "../../packages/solver/src/milp/formulate.ts";
import { loadHighs } from "../../packages/solver/src/milp/load-highs.ts";
import { compile } from "../../packages/solver/src/model/compile.ts";
import { everythingOpen } from "../../packages/solver/src/model/evaluate.ts";
import { readProblem } from "./run-command.ts";

const [path = "", seconds] = process.argv.slice(2);
const instance = compile(readProblem(path), []);
const { programme } = formulateCost(instance, everythingOpen(instance), { shortage: 0, plain: true });
const highs = await loadHighs();
const model = highs.createModel(programme.toModel());
model.options.set({ output_flag: false, time_limit: Number(seconds) });
model.run();
console.log(model.getObjectiveValue(), Number(model.info.get("mip_dual_bound")));
model.dispose();
