import { within } from "../outages.ts";
import type { Platform } from "../platform.ts";
import type { Lane } from "./job-kind.ts";
import type { JobIds } from "./work-on-job.ts";

export const HEARTBEAT_MS = 5_000;
const PRESUMED_DEAD_MS = 6 * HEARTBEAT_MS;
/** Less than a load balancer waits for its probe. */
const PROBE_MS = 4_000;

/** `turn` is a job's place in its own health system's line. */
export function listPendingJobs({ db }: Platform): Promise<(JobIds & { lane: Lane; turn: number })[]> {
  return db.shared(
    (tx) => tx.$queryRaw`
      SELECT job_id AS "jobId", health_system_id AS "healthSystemId", lane,
        row_number() OVER (PARTITION BY health_system_id, lane ORDER BY job_id)::int AS turn
      FROM pending_job ORDER BY job_id`,
  );
}

export async function recordHeartbeat({ db, now }: Platform, id: string): Promise<void> {
  const seenAt = now();
  await db.shared(async (tx) => {
    await tx.workerHeartbeat.upsert({ where: { id }, create: { id, seenAt }, update: { seenAt } });
    await tx.workerHeartbeat.deleteMany({ where: { seenAt: { lt: new Date(seenAt.getTime() - PRESUMED_DEAD_MS) } } });
  });
}

export async function removeHeartbeat({ db }: Platform, id: string): Promise<void> {
  await db.shared((tx) => tx.workerHeartbeat.deleteMany({ where: { id } }));
}

export function countWorkers({ db, now }: Platform): Promise<number> {
  const since = new Date(now().getTime() - PRESUMED_DEAD_MS);
  return db.shared((tx) => tx.workerHeartbeat.count({ where: { seenAt: { gte: since } } }));
}

export async function checkHealth(platform: Platform): Promise<{ database: boolean; worker: boolean }> {
  try {
    return { database: true, worker: (await within(PROBE_MS, "The database", countWorkers(platform))) > 0 };
  } catch {
    return { database: false, worker: false };
  }
}

/** Tells this installation's queue from another's on the same Redis. */
export async function installationName({ db }: Platform): Promise<string> {
  const [{ name }] = await db.shared(
    (tx) => tx.$queryRaw<[{ name: string }]>`
      SELECT md5(concat_ws(' ', datname, oid, 'pending_job'::regclass::oid, current_user)) AS name
      FROM pg_database WHERE datname = current_database()`,
  );
  return name.slice(0, 12);
}
