import type { RunOptions } from "@surgeplan/forecasting";
import type { JobInput, JobName, JobOutput, Progress } from "@surgeplan/services/jobs";

export interface Controls {
  /** Aborts when someone stops the job. A task may still return what it has. */
  signal: AbortSignal;
  /** For the solver. */
  threads: number;
  report(progress: Progress): void;
}

/** The arithmetic of one kind of job. It sees no database and knows nothing of health systems. */
export type Task<Name extends JobName> = (input: JobInput<Name>, controls: Controls) => Promise<JobOutput<Name>>;

/** Tasks load on demand, so that reading a file does not wait for the solver to load. */
export type TaskLoader<Name extends JobName> = () => Promise<Task<Name>>;

/** The controls as the forecast package takes them. */
export function runOptions({ signal, report }: Controls): RunOptions {
  return { signal, onProgress: ({ step, done }) => report({ stage: step, fraction: done }) };
}
