import { randomUUID } from "node:crypto";
import type { Platform } from "@surgeplan/services";
import { removeExpiredDrafts } from "@surgeplan/services/data";
import {
  HEARTBEAT_MS,
  JOB_CHANNEL,
  type Lane,
  listPendingJobs,
  recordHeartbeat,
  removeHeartbeat,
} from "@surgeplan/services/jobs";
import pg from "pg";
import type { LaneQueue } from "./queues.ts";

/**
 * Copies pending jobs from the database to the queues: at once when told of one, and again at every heartbeat.
 * The repeat is the sweep that recovers from a missed message, a dead worker or an emptied Redis.
 */
export class Dispatcher {
  readonly #id = randomUUID();
  readonly #platform: Platform;
  readonly #queues: Record<Lane, LaneQueue>;
  #listener: pg.Client | undefined;
  #sweeping: Promise<void> = Promise.resolve();
  #sweepWanted = false;
  #timer: NodeJS.Timeout | undefined;

  constructor(platform: Platform, queues: Record<Lane, LaneQueue>) {
    this.#platform = platform;
    this.#queues = queues;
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
    for (const job of await listPendingJobs(this.#platform)) await this.#queues[job.lane].add(job, job.turn);
    await removeExpiredDrafts(this.#platform);
    await recordHeartbeat(this.#platform, this.#id);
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
