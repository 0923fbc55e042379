import type { JobName } from "@surgeplan/services/jobs";
import { DATA_TASKS } from "./data.ts";
import type { TaskLoader } from "./task.ts";

export const TASKS: { [Name in JobName]: TaskLoader<Name> } = {
  ...DATA_TASKS,
  solve: async () => (await import("./solve.ts")).solveTask,
};
