import type { JobName } from "@surgeplan/services/jobs";
import type { TaskLoader } from "./task.ts";

export const TASKS: { [Name in JobName]: TaskLoader<Name> } = {
  import: async () => (await import("./import.ts")).importTask,
  solve: async () => (await import("./solve.ts")).solveTask,
  take: async () => (await import("./derive-run.ts")).deriveTask,
  frontier: async () => (await import("./frontier.ts")).frontierTask,
  forecast: async () => (await import("./forecast.ts")).forecastTask,
  stress: async () => (await import("./stress.ts")).stressTask,
  replay: async () => (await import("./replay.ts")).replayTask,
  backtest: async () => (await import("./forecast.ts")).backtestTask,
  advice: async () => (await import("./advice.ts")).adviceTask,
  appraisal: async () => (await import("./advice.ts")).appraisalTask,
  preview: async () => (await import("./advice.ts")).previewTask,
};
