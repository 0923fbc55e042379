import type { JobName, Lane, Progress } from "@surgeplan/services/jobs";

export type ToTask = { type: "start"; name: JobName; lane: Lane; input: unknown; threads: number } | { type: "stop" };

export type FromTask =
  | { type: "progress"; progress: Progress }
  | { type: "done"; output: unknown; memoryBytes: number }
  | { type: "refused"; message: string }
  | { type: "broke"; error: unknown };
