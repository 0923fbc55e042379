import { blaming, onceAdmitted, type Platform, withLogFields } from "@surgeplan/services";
import { type JobIds, type Lane, workOnJob } from "@surgeplan/services/jobs";
import { JobMetrics, type Monitored } from "@surgeplan/services/monitoring";
import { doChores } from "./chores.ts";
import { Dispatcher } from "./dispatcher.ts";
import { connectToRedis } from "./queue-server.ts";
import { type LaneOptions, type LaneQueue, openLane } from "./queues.ts";
import { runInSubprocess } from "./run-in-subprocess.ts";

export interface RunningWorker extends Monitored {
  /** Jobs under way are handed back, for this worker's successor or another. */
  stop(): Promise<void>;
}

export async function startWorker(
  platform: Platform,
  { lockMs = 15_000 }: { lockMs?: number } = {},
): Promise<RunningWorker> {
  const shuttingDown = new AbortController();
  const compute = runInSubprocess(platform, shuttingDown.signal);
  const metrics = new JobMetrics();
  const work = (ids: JobIds): Promise<void> =>
    withLogFields({ jobId: ids.jobId, healthSystemId: ids.healthSystemId }, async () => {
      const attempt = await workOnJob(platform, ids, compute);
      if (!attempt) return;
      metrics.observeAttempt(attempt);
      const { outcome, ...facts } = attempt;
      platform.log.info({ ...facts, status: outcome?.status }, outcome ? "Job ended" : "Job interrupted");
    });
  await using opening = new AsyncDisposableStack();
  const { REDIS_URL } = platform.settings;
  const pool = opening.adopt(platform.db.openQueuePool(), (opened) => opened.end());
  const redis = REDIS_URL ? await blaming("REDIS_URL", () => connectToRedis(platform, REDIS_URL)) : undefined;
  opening.defer(() => redis?.connection.disconnect());
  async function open(lane: Lane, concurrency: number): Promise<LaneQueue> {
    const options: LaneOptions = { concurrency, lockMs, work };
    const queue = await blaming(redis ? "REDIS_URL" : "DATABASE_URL", () =>
      onceAdmitted(platform.log, () => openLane(platform, redis ?? { pool }, lane, options)),
    );
    return opening.adopt(queue, queue.close);
  }
  // A solve uses every thread that it is given.
  const queues = { quick: await open("quick", 2), long: await open("long", 1) };
  const opened = opening.move();

  const dispatcher = new Dispatcher(platform, pool, queues, metrics);
  await dispatcher.start();
  for (const queue of Object.values(queues)) queue.consume();
  const chores = doChores(platform, shuttingDown.signal);
  return {
    registry: metrics.registry,
    isReady: () => dispatcher.isSweeping,
    async stop() {
      await dispatcher.stop();
      const closing = Promise.all(Object.values(queues).map((queue) => queue.close()));
      shuttingDown.abort();
      await Promise.all([closing, chores]);
      await opened.disposeAsync();
    },
  };
}
