import { randomUUID } from "node:crypto";
import type { Platform } from "@surgeplan/services";
import {
  countWorkers,
  HEARTBEAT_MS,
  JOB_CHANNEL,
  type Lane,
  listPendingJobs,
  recordHeartbeat,
  removeHeartbeat,
} from "@surgeplan/services/jobs";
import type { JobMetrics } from "@surgeplan/services/monitoring";
import pg from "pg";
import type { LaneQueue } from "./queues.ts";

/**
 * Copies pending jobs from the database to the queues: at once when told of one, and again at every heartbeat.
 * The repeat is the sweep that recovers from a missed message, a dead worker or an emptied Redis.
 * A health system has no more jobs in a queue than the workers can do at once. Its next joins the back, so they take turns.
 */
export class Dispatcher {
  readonly #id = randomUUID();
  readonly #platform: Platform;
  readonly #queues: Record<Lane, LaneQueue>;
  readonly #metrics: JobMetrics;
  #sweptAt = 0;
  #listener: pg.Client | undefined;
  #sweeping: Promise<void> = Promise.resolve();
  #sweepWanted = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(platform: Platform, queues: Record<Lane, LaneQueue>, metrics: JobMetrics) {
    this.#platform = platform;
    this.#queues = queues;
    this.#metrics = metrics;
  }

  /** Whether it has lately reached the database and the queues. */
  get isSweeping(): boolean {
    return performance.now() - this.#sweptAt < 3 * HEARTBEAT_MS;
  }

  async start(): Promise<void> {
    await this.#sweep();
    this.#timer = setInterval(() => this.#sweepSoon(), HEARTBEAT_MS);
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#listener?.removeAllListeners("notification");
    await this.#sweeping;
    await this.#listener?.end();
    await removeHeartbeat(this.#platform, this.#id);
  }

  #sweepSoon(): void {
    if (this.#sweepWanted) return;
    this.#sweepWanted = true;
    this.#sweeping = this.#sweeping
      .then(() => {
        this.#sweepWanted = false;
        return this.#sweep();
      })
      .catch((err: unknown) => this.#platform.log.warn({ err }, "Could not look for pending jobs"));
  }

  async #sweep(): Promise<void> {
    this.#listener ??= await this.#listen();
    for (const queue of Object.values(this.#queues)) await queue.reach();
    await recordHeartbeat(this.#platform, this.#id);
    const workers = await countWorkers(this.#platform);
    const pending = await listPendingJobs(this.#platform);
    this.#metrics.observePending(pending);
    for (const job of pending) {
      const queue = this.#queues[job.lane];
      if (job.turn <= workers * queue.concurrency) await queue.add(job);
    }
    this.#sweptAt = performance.now();
  }

  async #listen(): Promise<pg.Client> {
    const listener = new pg.Client({ connectionString: this.#platform.settings.DATABASE_URL });
    listener.on("notification", () => this.#sweepSoon());
    listener.on("error", () => {
      if (this.#listener === listener) this.#listener = undefined;
    });
    await listener.connect();
    await listener.query(`LISTEN ${JOB_CHANNEL}`);
    return listener;
  }
}
