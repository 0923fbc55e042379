import { randomUUID } from "node:crypto";
import { isDatabaseAway, type Platform } from "@surgeplan/services";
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
import type { PgPool, PgPoolClient } from "bullmq";
import type { LaneQueue } from "./queues.ts";

const SWEEP_MS = 1_000;
/** So that a worker stops looking ready within ten seconds of losing a server. */
const STALE_MS = 6_000;

/**
 * Copies pending jobs from the database to the queues: at once when told of one, and again every second.
 * The repeat is the sweep that recovers from a missed message, a dead worker or an emptied Redis.
 * A health system has no more jobs in a queue than the workers can do at once. Its next joins the back, so they take turns.
 */
export class Dispatcher {
  readonly #id = randomUUID();
  readonly #platform: Platform;
  readonly #pool: PgPool;
  readonly #queues: Record<Lane, LaneQueue>;
  readonly #metrics: JobMetrics;
  #sweptAt = Number.NEGATIVE_INFINITY;
  #beatAt = Number.NEGATIVE_INFINITY;
  #failing = false;
  #listener: PgPoolClient | undefined;
  #sweeping: Promise<void> = Promise.resolve();
  #sweepWanted = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(platform: Platform, pool: PgPool, queues: Record<Lane, LaneQueue>, metrics: JobMetrics) {
    this.#platform = platform;
    this.#pool = pool;
    this.#queues = queues;
    this.#metrics = metrics;
  }

  /** Whether it has lately reached the database and the queues. */
  get isSweeping(): boolean {
    return !this.#failing && performance.now() - this.#sweptAt < STALE_MS;
  }

  async start(): Promise<void> {
    this.#sweepSoon();
    await this.#sweeping;
    this.#timer = setInterval(() => this.#sweepSoon(), SWEEP_MS);
  }

  async stop(): Promise<void> {
    clearInterval(this.#timer);
    this.#listener?.removeAllListeners("notification");
    await this.#sweeping;
    this.#dropListener();
    // A heartbeat that cannot be removed lapses by itself.
    await removeHeartbeat(this.#platform, this.#id).catch((error: unknown) => {
      if (!isDatabaseAway(error)) throw error;
    });
  }

  #sweepSoon(): void {
    if (this.#sweepWanted) return;
    this.#sweepWanted = true;
    this.#sweeping = this.#sweeping.then(async () => {
      this.#sweepWanted = false;
      try {
        await this.#sweep();
        this.#failing = false;
      } catch (err) {
        if (!this.#failing) this.#platform.log.warn({ err }, "Could not look for pending jobs");
        this.#failing = true;
      }
    });
  }

  async #sweep(): Promise<void> {
    if (!this.#listener) await this.#listen();
    await this.#queues.long.reach();
    if (performance.now() - this.#beatAt >= HEARTBEAT_MS) {
      await recordHeartbeat(this.#platform, this.#id);
      this.#beatAt = performance.now();
    }
    const pending = await listPendingJobs(this.#platform);
    this.#metrics.observePending(pending);
    // This one is alive, even when the clock has just leapt past its last heartbeat.
    const workers = pending.length > 0 ? Math.max(1, await countWorkers(this.#platform)) : 0;
    for (const job of pending) {
      const queue = this.#queues[job.lane];
      if (job.turn <= workers * queue.concurrency) await queue.add(job);
    }
    this.#sweptAt = performance.now();
  }

  async #listen(): Promise<void> {
    const listener = await this.#pool.connect();
    this.#listener = listener;
    listener.on("notification", () => this.#sweepSoon());
    listener.on("error", () => {
      if (this.#listener === listener) this.#dropListener();
    });
    await listener.query(`LISTEN ${JOB_CHANNEL}`);
  }

  #dropListener(): void {
    this.#listener?.release(true);
    this.#listener = undefined;
  }
}
