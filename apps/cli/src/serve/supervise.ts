import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { Refusal } from "@surgeplan/domain";
import type { Environment } from "@surgeplan/services";
import type { OpenDatabase } from "./open-database.ts";

const RESTART_DELAY_MS = 1_000;
const STOP_GRACE_MS = 10_000;

export interface Supervised {
  /** Resolves when the process says that it is ready, and rejects if it ends first. */
  start(): Promise<void>;
  restart(): void;
  stop(): Promise<void>;
}

/** Runs a module as a process of its own, and starts it again if it dies. */
export function supervise(name: string, module: string, env: Environment): Supervised {
  const { promise: ready, resolve, reject } = Promise.withResolvers<void>();
  let state: "starting" | "running" | "stopping" = "starting";
  let child: ChildProcess | undefined;
  let respawn: NodeJS.Timeout | undefined;

  function spawn(): void {
    // Standard output is the launcher's own.
    child = fork(new URL(module), { env, stdio: ["ignore", process.stderr, process.stderr, "ipc"] });
    child.once("message", () => {
      if (state === "starting") state = "running";
      resolve();
    });
    child.once("exit", (code, signal) => {
      child = undefined;
      if (state === "starting") reject(new Refusal("conflict", `The ${name} did not start. Its reason is above.`));
      if (state !== "running") return;
      if (code !== 0) console.error(`The ${name} ended (${signal ?? code}). Starting it again.`);
      respawn = setTimeout(spawn, RESTART_DELAY_MS);
    });
  }

  async function stop(): Promise<void> {
    state = "stopping";
    clearTimeout(respawn);
    if (!child) return;
    const force = setTimeout(() => child?.kill("SIGKILL"), STOP_GRACE_MS);
    child.kill("SIGTERM");
    await once(child, "exit");
    clearTimeout(force);
  }

  function start(): Promise<void> {
    if (state === "starting") spawn();
    return ready;
  }

  function restart(): void {
    if (state === "running") child?.kill("SIGTERM");
  }

  return { start, restart, stop };
}

/** Starts the embedded database again whenever it has died, until this is disposed of. */
export function keepAlive(database: OpenDatabase): Disposable {
  let failing = false;
  return setInterval(async () => {
    try {
      if (await database.revive()) console.error("PostgreSQL ended, and has been started again.");
      failing = false;
    } catch (error) {
      // A start fails for as long as a process of the old server lives, so it is tried again.
      if (!failing) console.error(`PostgreSQL ended. ${error instanceof Error ? error.message : error}`);
      failing = true;
    }
  }, RESTART_DELAY_MS);
}
