import type { JobName } from "@surgeplan/services/jobs";
import type { Task } from "./task.ts";

/** Loaded on demand, so that reading a file does not wait for the solver to load. */
export const TASKS: { [Name in JobName]: () => Promise<Task<Name>> } = {
  import: async () => (await import("./import.ts")).importTask,
  solve: async () => (await import("./solve.ts")).solveTask,
};
