import { type ChildProcess, fork } from "node:child_process";
import type { Lane } from "@surgeplan/services/jobs";

/** Long enough to last through a morning's counts. */
const IDLE_MS = 30 * 60_000;

/** By default V8 spends a second of another core optimising parts of HiGHS that a solve hardly uses. */
const OPTIMISE_LESS = "--wasm-tiering-budget=1000000000";

export function startTaskProcess(): ChildProcess {
  return fork(new URL("./task-process.ts", import.meta.url), { serialization: "advanced", execArgv: [OPTIMISE_LESS] });
}

/**
 * Processes that wait for another job, because loading and warming the code takes longer than a morning's advice.
 * Each keeps to its lane: a process cannot raise its priority again.
 */
export class IdleProcesses {
  readonly #idle = new Map<ChildProcess, { lane: Lane; timer: NodeJS.Timeout }>();

  keep(child: ChildProcess, lane: Lane): void {
    this.#idle.set(child, { lane, timer: setTimeout(() => this.#end(child), IDLE_MS) });
  }

  take(lane: Lane): ChildProcess | undefined {
    for (const [child, idle] of this.#idle) {
      if (!child.connected) this.#end(child);
      else if (idle.lane === lane) return this.#forget(child);
    }
    return undefined;
  }

  endAll(): void {
    for (const child of this.#idle.keys()) this.#end(child);
  }

  #forget(child: ChildProcess): ChildProcess {
    clearTimeout(this.#idle.get(child)?.timer);
    this.#idle.delete(child);
    return child;
  }

  #end(child: ChildProcess): void {
    this.#forget(child).kill("SIGKILL");
  }
}
