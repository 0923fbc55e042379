import { isDatabaseAway, type Platform } from "@surgeplan/services";
import type { Compute, Instruction, Outcome, Progress } from "@surgeplan/services/jobs";
import type { FromTask, ToTask } from "./messages.ts";
import { IdleProcesses, startTaskProcess } from "./task-processes.ts";

const REPORT_MS = 400;
/** How long a task has to end once it is told to stop. One with a plan must first check it, on however busy a machine. */
const STOP_GRACE_MS = { withPlan: 120_000, without: 10_000 };
const DEADLINE_MINUTES = 60;
/** A process that has grown beyond this gives its memory back by ending. */
const MOST_KEPT_BYTES = 400 * 2 ** 20;

const STOPPED: Outcome = { status: "cancelled", failure: "Stopped before it had a result." };
const BROKEN: Outcome = { status: "failed", failure: "The calculation broke down. The worker's log says why." };
const OVERDUE: Outcome = { status: "failed", failure: `Given up after ${DEADLINE_MINUTES} minutes.` };

/**
 * Does each job's arithmetic in another process, one job at a time. The worker stays free to renew the job's lock, and a task that
 * hangs or runs out of memory takes nothing else with it.
 */
export function runInSubprocess({ log, settings }: Platform, shuttingDown: AbortSignal): Compute {
  const idle = new IdleProcesses();
  shuttingDown.addEventListener("abort", () => idle.endAll());
  return (task, report) => {
    if (shuttingDown.aborted) return Promise.resolve("handed back");
    const { promise, resolve } = Promise.withResolvers<Awaited<ReturnType<Compute>>>();
    // Whatever an uploaded file does to the process that reads it, no other job meets.
    const shares = task.name !== "import";
    const child = (shares && idle.take(task.lane)) || startTaskProcess();
    let reusable = false;
    const send = (message: ToTask): boolean => child.send(message, () => {});
    const abandon = (): void => resolve(undefined);
    const handBack = (): void => resolve("handed back");
    let progress: Progress | undefined;
    let grace: NodeJS.Timeout | undefined;

    const follow = (instruction: Instruction): void => {
      // The answer to a report can come after the process has gone on to another job.
      if (reusable) return;
      if (instruction === "drop") abandon();
      if (instruction !== "stop" || grace) return;
      send({ type: "stop" });
      grace = setTimeout(resolve, STOP_GRACE_MS[progress?.best ? "withPlan" : "without"], STOPPED).unref();
    };
    // One report at a time, so that they do not pile up on a database that is slow or away.
    let sending = false;
    const reporting = setInterval(() => {
      if (sending) return;
      sending = true;
      void report(progress)
        .then(follow, (err: unknown) => {
          if (!isDatabaseAway(err)) log.warn({ err }, "Could not report progress");
        })
        .finally(() => {
          sending = false;
        });
    }, REPORT_MS);
    const deadline = setTimeout(resolve, DEADLINE_MINUTES * 60_000, OVERDUE);

    child.on("message", (message: FromTask) => {
      if (message.type === "progress") progress = message.progress;
      else if (message.type === "done") {
        reusable = shares && !grace && message.memoryBytes <= MOST_KEPT_BYTES;
        resolve({ status: "done", output: message.output });
      } else if (message.type === "refused") resolve({ status: "failed", failure: message.message });
      else {
        log.error({ err: message.error }, "A calculation broke down");
        resolve(BROKEN);
      }
    });
    child.on("error", abandon);
    child.on("close", (_, signal) => {
      // Killed from outside, as when memory runs out: worth another attempt. An exception would only come again.
      if (signal) abandon();
      else resolve(grace ? STOPPED : BROKEN);
    });
    send({ type: "start", ...task, threads: settings.SURGEPLAN_SOLVER_THREADS });
    shuttingDown.addEventListener("abort", handBack);

    return promise.finally(() => {
      clearInterval(reporting);
      clearTimeout(deadline);
      shuttingDown.removeEventListener("abort", handBack);
      if (reusable && !shuttingDown.aborted) {
        for (const event of ["message", "error", "close"]) child.removeAllListeners(event);
        idle.keep(child, task.lane);
      } else child.kill("SIGKILL");
    });
  };
}
