import { blaming, type Platform, withLogFields } from "@surgeplan/services";
import { type JobIds, workOnJob } from "@surgeplan/services/jobs";
import { JobMetrics, type Monitored } from "@surgeplan/services/monitoring";
import { doChores } from "./chores.ts";
import { Dispatcher } from "./dispatcher.ts";
import { openLane } from "./queues.ts";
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
  const queues = {
    quick: openLane(platform, "quick", { concurrency: 2, lockMs, work }),
    // A solve uses every thread that it is given.
    long: openLane(platform, "long", { concurrency: 1, lockMs, work }),
  };
  await blaming(platform.settings.REDIS_URL ? "REDIS_URL" : "DATABASE_URL", queues.long.reach);
  const dispatcher = new Dispatcher(platform, queues, metrics);
  await dispatcher.start();
  const chores = doChores(platform, shuttingDown.signal);
  return {
    registry: metrics.registry,
    isReady: () => dispatcher.isSweeping,
    async stop() {
      await dispatcher.stop();
      const closing = Promise.all(Object.values(queues).map((queue) => queue.close()));
      shuttingDown.abort();
      await Promise.all([closing, chores]);
    },
  };
}
