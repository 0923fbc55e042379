import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

/** Jobs run at low priority, so on a busy machine a small one can take minutes. */
const PATIENCE_MS = 240_000;

/** Waits until `check` gives something. One that throws is asked again. */
export async function until<Found>(what: string, check: () => Promise<Found>): Promise<NonNullable<Found>> {
  const deadline = performance.now() + PATIENCE_MS;
  let cause: unknown;
  while (performance.now() < deadline) {
    try {
      const found = await check();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`Gave up waiting until ${what}`, { cause });
}

/** A web or worker process. */
export class Service {
  /** Everything that it has written, through all its restarts. */
  readonly lines: string[] = [];
  readonly url: string;
  readonly monitorUrl: string;
  readonly #script: string;
  readonly #env: NodeJS.ProcessEnv;
  #child: ChildProcess | undefined;

  constructor(script: string, env: NodeJS.ProcessEnv, ports: { app: number; monitor: number }) {
    const monitor = String(ports.monitor);
    this.#script = script;
    this.#env = {
      ...env,
      PORT: String(ports.app),
      SURGEPLAN_WEB_METRICS_PORT: monitor,
      SURGEPLAN_WORKER_METRICS_PORT: monitor,
    };
    this.url = `http://localhost:${ports.app}`;
    this.monitorUrl = `http://127.0.0.1:${monitor}`;
  }

  get pid(): number | undefined {
    return this.#child?.pid;
  }

  get isRunning(): boolean {
    return this.#child?.exitCode === null && this.#child.signalCode === null;
  }

  async isReady(): Promise<boolean> {
    return (await fetch(`${this.monitorUrl}/ready`)).ok;
  }

  async start(): Promise<this> {
    // The channel makes it stop by itself if this process dies.
    const child = spawn(process.execPath, [this.#script], { env: this.#env, stdio: ["ignore", "pipe", "pipe", "ipc"] });
    this.#child = child;
    for (const input of [child.stdout, child.stderr]) {
      if (input) createInterface({ input }).on("line", (line) => this.lines.push(line));
    }
    await Promise.race([once(child, "message"), once(child, "close")]);
    if (!this.isRunning) throw new Error(`${this.#script} did not start: ${this.lines.join("\n")}`);
    return this;
  }

  /** Gives its exit code. */
  async end(signal: "SIGTERM" | "SIGKILL"): Promise<number | null | undefined> {
    if (this.isRunning && this.#child?.kill(signal)) await once(this.#child, "exit");
    return this.#child?.exitCode;
  }
}
