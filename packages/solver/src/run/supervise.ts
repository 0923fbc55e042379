import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { now } from "../search/budget.ts";
import type { Assignment, Finding, FromThread, ToThread } from "./messages.ts";
import type { ThreadPool } from "./thread-pool.ts";

const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A thread that proves its plan is about to finish, and is worth this wait to keep. */
const GRACE_MS = 100;

export interface Supervision {
  pool: ThreadPool;
  /** Threads still running at this time are ended, wherever they are. */
  deadline: number;
  signal: AbortSignal | undefined;
  /** "share" passes the finding on to the other threads. */
  onFinding(finding: Finding, thread: number): "keep" | "share" | "stop";
}

interface Running {
  /** Resolves once the thread has finished or died, and all that it sent has been heard. */
  over: Promise<void>;
  tell(finding: Finding): void;
  /** Gives a finished thread back to the pool, and ends any other. */
  dismiss(): Promise<void>;
}

/** Runs a thread for each assignment. One that hangs or dies costs only what it had not yet reported. */
export async function supervise(assignments: Assignment[], supervision: Supervision): Promise<void> {
  const { pool, deadline, signal, onFinding } = supervision;
  if (signal?.aborted || now() >= deadline) return;
  const { promise: over, resolve, reject } = Promise.withResolvers<void>();
  const timers: NodeJS.Timeout[] = [];
  let listening = true;
  const stop = (): void => {
    listening = false;
    resolve();
  };
  const stopBy = (time: number): void => {
    // On a busy machine, starting the threads can itself take past the deadline.
    timers.push(setTimeout(stop, Math.max(0, Math.min(LONGEST_TIMER_MS, time - now()))));
  };
  const hear = (finding: Finding, from: number): void => {
    const next = listening ? onFinding(finding, from) : "keep";
    if (next === "share") for (const other of threads) if (other !== threads[from]) other.tell(finding);
    if (next !== "stop") return;
    listening = false;
    stopBy(now() + GRACE_MS);
    void threads[from]!.over.then(stop);
  };
  const threads = assignments.map((assignment, thread) =>
    run(pool, assignment, (finding) => {
      try {
        hear(finding, thread);
      } catch (error) {
        reject(error);
      }
    }),
  );
  void Promise.all(threads.map((thread) => thread.over)).then(stop);
  stopBy(deadline);
  signal?.addEventListener("abort", stop);
  try {
    await over;
  } finally {
    stop();
    for (const timer of timers) clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    await Promise.all(threads.map((thread) => thread.dismiss()));
  }
}

/** Each assignment has a channel of its own, so that nothing said about one problem can reach the next. */
function run(pool: ThreadPool, assignment: Assignment, onFinding: (finding: Finding) => void): Running {
  const thread = pool.take();
  const { port1: ours, port2: theirs } = new MessageChannel();
  const { promise: over, resolve } = Promise.withResolvers<void>();
  let state: "running" | "finished" | "dead" = "running";
  const onMessage = (message: FromThread): void => {
    if (message !== "finished") {
      onFinding(message);
    } else if (state === "running") {
      state = "finished";
      resolve();
    }
  };
  const onExit = (): void => {
    state = "dead";
    for (let left = receiveMessageOnPort(ours); left; left = receiveMessageOnPort(ours)) onMessage(left.message);
    resolve();
  };
  ours.on("message", onMessage);
  thread.once("exit", onExit);
  thread.postMessage({ assignment, port: theirs } satisfies ToThread, [theirs]);
  return {
    over,
    tell: (finding) => ours.postMessage(finding),
    async dismiss() {
      thread.off("exit", onExit);
      ours.close();
      if (state === "finished") pool.release(thread);
      else await thread.terminate();
    },
  };
}
