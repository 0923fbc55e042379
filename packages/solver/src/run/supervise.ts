import { Worker } from "node:worker_threads";
import { now } from "../search/budget.ts";
import type { Assignment, Finding } from "./messages.ts";

const WORKER = new URL("./worker.ts", import.meta.url);
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Supervision {
  /** Threads still running at this time are ended, wherever they are. */
  deadline: number;
  signal: AbortSignal | undefined;
  /** "share" passes the finding on to the other threads. */
  onFinding(finding: Finding, thread: number): "keep" | "share" | "stop";
  script?: URL;
}

/** Runs a thread for each assignment. One that hangs or dies costs only what it had not yet reported. */
export async function supervise(assignments: Assignment[], supervision: Supervision): Promise<void> {
  const { deadline, signal, onFinding, script = WORKER } = supervision;
  if (signal?.aborted || now() >= deadline) return;
  const { promise: over, resolve, reject } = Promise.withResolvers<void>();
  let running = assignments.length;
  const stop = (): void => {
    running = 0;
    resolve();
  };
  const workers = assignments.map((workerData) => new Worker(script, { workerData, execArgv: [] }));
  for (const [thread, worker] of workers.entries()) {
    worker.on("message", (finding: Finding) => {
      try {
        const next = running > 0 ? onFinding(finding, thread) : "keep";
        if (next === "stop") stop();
        if (next === "share") for (const other of workers) if (other !== worker) other.postMessage(finding);
      } catch (error) {
        reject(error);
      }
    });
    worker.on("error", (error) => process.emitWarning(`A solver thread failed, and its best plan is kept: ${error}`));
    worker.on("exit", () => {
      if (--running === 0) stop();
    });
  }
  // On a busy machine, starting the threads can itself take past the deadline.
  const timer = setTimeout(stop, Math.max(0, Math.min(LONGEST_TIMER_MS, deadline - now())));
  signal?.addEventListener("abort", stop);
  try {
    await over;
  } finally {
    stop();
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
