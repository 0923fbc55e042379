import type { Platform } from "@surgeplan/services";
import { type JobIds, workOnJob } from "@surgeplan/services/jobs";
import { doChores } from "./chores.ts";
import { computeApart } from "./compute-apart.ts";
import { Dispatcher } from "./dispatcher.ts";
import { openLane } from "./queues.ts";

export interface RunningWorker {
  /** Jobs under way are left pending, for this worker's successor or another. */
  stop(): Promise<void>;
}

export async function startWorker(
  platform: Platform,
  { lockMs = 15_000 }: { lockMs?: number } = {},
): Promise<RunningWorker> {
  const shuttingDown = new AbortController();
  const compute = computeApart(platform, shuttingDown.signal);
  const work = (ids: JobIds): Promise<void> => workOnJob(platform, ids, compute);
  const queues = {
    quick: openLane(platform, "quick", { concurrency: 2, lockMs, work }),
    // A solve uses every core that it is given.
    long: openLane(platform, "long", { concurrency: 1, lockMs, work }),
  };
  const dispatcher = new Dispatcher(platform, queues);
  await dispatcher.start();
  const chores = doChores(platform, shuttingDown.signal);
  return {
    async stop() {
      await dispatcher.stop();
      const closing = Promise.all(Object.values(queues).map((queue) => queue.close()));
      shuttingDown.abort();
      await Promise.all([closing, chores]);
    },
  };
}
