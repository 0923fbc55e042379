import { stress } from "@surgeplan/planning";
import { runOptions, type Task } from "./task.ts";

export const stressTask: Task<"stress"> = async ({ problem, unpadded, plan, forecast, settings }, controls) => ({
  risk: await stress({ problem: unpadded ?? problem, plan, forecast, settings }, runOptions(controls)),
});
