import { deriveRun } from "@surgeplan/planning";
import type { Task } from "./task.ts";

export const deriveTask: Task<"take"> = (derivation, { report }) => {
  report({ stage: "Checking the plan and simulating its risk" });
  return deriveRun(derivation);
};
