import { setTimeout as sleep } from "node:timers/promises";
import { type Platform, RETRY_MS, within } from "@surgeplan/services";
import type { JobIds, Lane } from "@surgeplan/services/jobs";
import { createPostgresBackend, type IQueueBackend, type Job, type PgPool, Queue, Worker } from "bullmq";
import { ANSWER_MS, type RedisServer } from "./queue-server.ts";

/** While its server is away, a queue reports many errors a second. */
const WARNING_MS = 5_000;
/** How long a consumer waits to be told of a job before it asks. Behind a pooler it is never told. */
const ASK_SECONDS = 1;

export interface LaneQueue {
  /** How many of its jobs one worker does at once. */
  concurrency: number;
  /** Begins to take jobs. */
  consume(): void;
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

/** After most errors BullMQ asks for a job again at once, and would take a whole core for as long as they last. */
class Consumer<Backend extends IQueueBackend, Connection> extends Worker<
  JobIds,
  void,
  string,
  Backend,
  number,
  Connection
> {
  protected override async moveToActive(token: string, name?: string): Promise<Job<JobIds, void, string, number>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(RETRY_MS);
      throw error;
    }
  }
}

/** A BullMQ queue and its consumer, on Redis or on the database. Rejects unless both have reached their server. */
export async function openLane(
  { log }: Platform,
  server: RedisServer | { pool: PgPool },
  lane: Lane,
  { concurrency, lockMs, work }: LaneOptions,
): Promise<LaneQueue> {
  const process = ({ data }: { data: JobIds }): Promise<void> => work(data);
  const consuming = {
    concurrency,
    lockDuration: lockMs,
    stalledInterval: lockMs / 2,
    drainDelay: ASK_SECONDS,
    runRetryDelay: RETRY_MS,
    // BullMQ keeps a failed first connection for good, so nothing may run until that is known to have worked.
    autorun: false,
  };
  const [queue, consumer] =
    "pool" in server
      ? [
          new Queue(lane, { connection: server.pool }, createPostgresBackend),
          new Consumer(lane, process, { connection: server.pool, ...consuming }, createPostgresBackend),
        ]
      : [new Queue(lane, server), new Consumer(lane, process, { ...server, ...consuming })];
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
  const promptly = async (answer: Promise<unknown>): Promise<void> =>
    void (await within(ANSWER_MS, "The queue", answer));
  async function close(): Promise<void> {
    await consumer.close();
    await queue.close();
  }

  try {
    await within(2 * ANSWER_MS, "The queue", Promise.all([queue.waitUntilReady(), consumer.waitUntilReady()]));
  } catch (error) {
    close().catch(warn);
    throw error;
  }
  return {
    concurrency,
    consume: () => void consumer.run().catch(warn),
    // Forgetting ended entries lets a job that is still pending be added again.
    add: ({ healthSystemId, jobId }) =>
      promptly(queue.add(lane, { healthSystemId, jobId }, { jobId, removeOnComplete: true, removeOnFail: true })),
    reach: () => promptly(queue.isPaused()),
    close,
  };
}
