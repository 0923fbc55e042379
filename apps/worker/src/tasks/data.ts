import type { TaskLoader } from "./task.ts";

export const DATA_TASKS: { import: TaskLoader<"import"> } = {
  import: async () => (await import("./import.ts")).importTask,
};
