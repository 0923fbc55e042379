import { Worker } from "node:worker_threads";

/** Long enough to span the gap between a replay's solves, after which a thread's memory is given back. */
const IDLE_MS = 5000;

/**
 * Threads that are kept for a moment after a solve. A new one has to load and compile the search and HiGHS, which takes
 * far longer than a small solve does. An idle thread never keeps the process alive.
 */
export class ThreadPool {
  private readonly script: URL;
  private readonly idle = new Map<Worker, NodeJS.Timeout>();

  constructor(script: URL) {
    this.script = script;
  }

  /** Has threads load while the caller gets their work ready. */
  warm(count: number): void {
    while (this.idle.size < count) this.release(this.start());
  }

  take(): Worker {
    const [thread = this.start()] = this.idle.keys();
    this.forget(thread);
    thread.ref();
    return thread;
  }

  /** For a thread that has finished its work. */
  release(thread: Worker): void {
    const retire = (): void => {
      this.forget(thread);
      void thread.terminate();
    };
    thread.unref();
    this.idle.set(thread, setTimeout(retire, IDLE_MS).unref());
  }

  private start(): Worker {
    const thread = new Worker(this.script, { execArgv: [] });
    thread.on("error", (error) => process.emitWarning(`A solver thread failed, and its best plan is kept: ${error}`));
    thread.on("exit", () => this.forget(thread));
    return thread;
  }

  private forget(thread: Worker): void {
    clearTimeout(this.idle.get(thread));
    this.idle.delete(thread);
  }
}
