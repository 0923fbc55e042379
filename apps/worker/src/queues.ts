import { setTimeout as sleep } from "node:timers/promises";
import type { Platform } from "@surgeplan/services";
import type { JobIds, Lane } from "@surgeplan/services/jobs";
import { createPostgresBackend, Queue, Worker } from "bullmq";

/** While its server is away, a queue reports many errors a second. */
const WARNING_MS = 5_000;
const ANSWER_MS = 10_000;

export interface LaneQueue {
  /** How many of its jobs one worker does at once. */
  concurrency: number;
  /** Does nothing if the job is in the queue already. */
  add(ids: JobIds): Promise<void>;
  /** Rejects unless the queue's server answers. */
  reach(): Promise<void>;
  close(): Promise<void>;
}

export interface LaneOptions {
  concurrency: number;
  /** How long a silent worker keeps a job before another may take it. */
  lockMs: number;
  work(ids: JobIds): Promise<void>;
}

/** A BullMQ queue and its consumer: on Redis if there is one, and otherwise on the database. */
export function openLane(
  { settings, log }: Platform,
  lane: Lane,
  { concurrency, lockMs, work }: LaneOptions,
): LaneQueue {
  const process = ({ data }: { data: JobIds }): Promise<void> => work(data);
  const consuming = { concurrency, lockDuration: lockMs, stalledInterval: lockMs / 2 };
  const onRedis = { connection: { url: settings.REDIS_URL }, prefix: "surgeplan" };
  const onPostgres = { connection: { connectionString: settings.DATABASE_URL, max: 3 } };
  const [queue, consumer] = settings.REDIS_URL
    ? [new Queue(lane, onRedis), new Worker(lane, process, { ...onRedis, ...consuming })]
    : [
        new Queue(lane, onPostgres, createPostgresBackend),
        new Worker(lane, process, { ...onPostgres, ...consuming }, createPostgresBackend),
      ];
  let quietUntil = 0;
  const warn = (err: Error): void => {
    if (performance.now() < quietUntil) return;
    quietUntil = performance.now() + WARNING_MS;
    log.warn({ err, lane }, "The queue reported an error");
  };
  queue.on("error", warn);
  consumer.on("error", warn);
  consumer.on("failed", (job, err) =>
    log.error({ err, jobId: job?.id }, "A job was interrupted and will be tried again"),
  );
  return {
    concurrency,
    async add({ healthSystemId, jobId }) {
      // Forgetting ended entries lets a job that is still pending be added again.
      await queue.add(lane, { healthSystemId, jobId }, { jobId, removeOnComplete: true, removeOnFail: true });
    },
    async reach() {
      // A Redis client would wait for ever.
      const silence = sleep(ANSWER_MS, "silence", { ref: false });
      if ((await Promise.race([queue.isPaused(), silence])) === "silence")
        throw new Error("The queue's server does not answer");
    },
    async close() {
      await consumer.close();
      await queue.close();
    },
  };
}
