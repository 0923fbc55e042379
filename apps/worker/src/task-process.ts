// The entry point of the process that computes jobs, one at a time. One that has been told to stop gets no other.
import { enableCompileCache } from "node:module";
import { Refusal } from "@surgeplan/domain";
import type { JobInput, JobName, Lane } from "@surgeplan/services/jobs";
import type { FromTask, ToTask } from "./messages.ts";
import { lowerPriority } from "./priority.ts";
import { TASKS } from "./tasks/index.ts";

/** Pages come first, then the jobs that someone is waiting on, then solves. */
const NICENESS: Record<Lane, number> = { quick: 5, long: 15 };

const stopping = new AbortController();

function send(message: FromTask): void {
  process.send?.(message);
}

async function run<Name extends JobName>(name: Name, input: JobInput<Name>, threads: number): Promise<void> {
  try {
    const task = await TASKS[name]();
    const output = await task(input, {
      threads,
      signal: stopping.signal,
      report: (progress) => send({ type: "progress", progress }),
    });
    send({ type: "done", output, memoryBytes: process.memoryUsage.rss() });
  } catch (error) {
    if (error instanceof Refusal) send({ type: "refused", message: error.message });
    else if (stopping.signal.aborted) process.exit(0);
    else send({ type: "broke", error });
  }
}

enableCompileCache();
// Ctrl-C and a service manager's signal reach this process too, but the worker decides what becomes of the job.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => {});
process.on("disconnect", () => process.exit(1));
process.on("message", (message: ToTask) => {
  if (message.type === "stop") return stopping.abort();
  lowerPriority(NICENESS[message.lane]);
  // The worker prepared this input for this very name.
  void run(message.name, message.input as JobInput<JobName>, message.threads);
});
