import { setTimeout as sleep } from "node:timers/promises";
import { syntheticRegion } from "@surgeplan/forecasting";
import { createPatientGroup } from "@surgeplan/services/data";
import { checkHealth, getJob, listPendingJobs, stopJob, waitForJob, workOnJob } from "@surgeplan/services/jobs";
import { getRun, runScenario } from "@surgeplan/services/plans";
import { setRoutine } from "@surgeplan/services/routine";
import { describe, expect, onTestFinished, test } from "vitest";
import { install, newHealthSystem, saveData } from "../../../packages/services/test/installation.ts";
import { startWorker } from "../src/worker.ts";
import { startRedis } from "./start-redis.ts";

const redis = await startRedis();
const env = { SURGEPLAN_MAX_QUEUED_JOBS: "4", SURGEPLAN_SOLVER_THREADS: "1" };
const backends = [
  { backend: "PostgreSQL", ...(await install({ worker: false, env })) },
  { backend: "Redis", ...(redis && (await install({ worker: false, env: { ...env, REDIS_URL: redis.url } }))) },
];

const LOCK_MS = 8_000;
const PATIENTLY = { timeout: 240_000, interval: 200 };

function stepsOn({ platform, asOwner }) {
  async function newPlanner() {
    const { planner } = await newHealthSystem(platform);
    const { id: groupId } = await createPatientGroup(planner, { name: "ICU" });
    await setRoutine(planner, { groupId, forecast: false, replan: false });
    await saveData(
      planner,
      groupId,
      syntheticRegion({ seed: 1, today: "2026-01-01", historyDays: 70, futureDays: 35 }),
    );
    // Too hard to prove optimal, so a solve lasts as long as it is told to.
    const hard = {
      demand: { from: "observed", start: "2025-12-01" },
      days: 63,
      rules: { maxOccupancy: 0.8, transfers: { cost: 0.1 } },
    };
    const solve = async (settings) =>
      (await runScenario(planner, { groupId, name: "Test", settings: { ...hard, ...settings } })).runId;
    return { planner, solve };
  }

  async function worker(options) {
    const running = await startWorker(platform, options);
    let stopping: Promise<void> | undefined;
    const stop = () => (stopping ??= running.stop());
    onTestFinished(stop);
    return { stop };
  }

  const searching = (planner, jobId) =>
    expect.poll(async () => (await getJob(planner, { jobId })).progress?.best, PATIENTLY).toBeDefined();
  const endings = async (jobId) =>
    (
      await asOwner("SELECT kind FROM audit_event WHERE object_id = $1 AND kind IN ('plan.solved', 'job.failed')", [
        jobId,
      ])
    ).map(({ kind }) => kind);
  const attempts = async (jobId) => (await asOwner("SELECT attempt FROM job WHERE id = $1", [jobId]))[0].attempt;

  return { newPlanner, worker, searching, endings, attempts };
}

async function outlastLock(installation) {
  const { newPlanner, worker, searching, endings, attempts } = stepsOn(installation);
  const { planner, solve } = await newPlanner();
  await worker({ lockMs: LOCK_MS });
  await worker({ lockMs: LOCK_MS });
  expect(await checkHealth(installation.platform)).toEqual({ database: true, worker: true });
  const jobId = await solve({ seconds: 600 });
  await expect.poll(() => attempts(jobId), PATIENTLY).toBe(1);
  // A lock that was not renewed would have lapsed by now, and the other worker would have noticed.
  await Promise.all([sleep(1.75 * LOCK_MS), searching(planner, jobId)]);
  await stopJob(planner, { jobId });
  expect(await waitForJob(planner, jobId)).toMatchObject({ status: "done" });
  expect(await endings(jobId)).toEqual(["plan.solved"]);
  expect(await attempts(jobId)).toBe(1);
}

// Side by side, because this takes the same time however much is done in it.
test("on each queue that is installed, a solve longer than the job's lock, with two workers, gives one plan and one event", async () => {
  await Promise.all(backends.filter(({ platform }) => platform).map(outlastLock));
});

for (const { backend, platform, asOwner } of backends) {
  describe.skipIf(!platform)(`jobs on ${backend}${platform ? "" : " (needs redis-server on PATH)"}`, () => {
    const { newPlanner, worker, searching, endings } = stepsOn({ platform, asOwner });

    test("a job outlives its worker and its queue, and stopping it keeps the best plan so far", async () => {
      const { planner, solve } = await newPlanner();
      const first = await worker();
      const jobId = await solve({ seconds: 600 });
      await searching(planner, jobId);
      await first.stop();
      expect(await checkHealth(platform)).toEqual({ database: true, worker: false });
      expect(await getJob(planner, { jobId })).toMatchObject({ status: "queued", progress: null });
      if (backend === "Redis") await redis.empty();

      await worker();
      await searching(planner, jobId);
      await stopJob(planner, { jobId });
      expect(await waitForJob(planner, jobId)).toMatchObject({ status: "done" });
      expect((await getRun(planner, { runId: jobId })).figures.cost).toBeGreaterThan(0);
      expect(await endings(jobId)).toEqual(["plan.solved"]);
    });

    test("one health system's long line does not hold up another, and has a limit", async () => {
      const [busy, other] = [await newPlanner(), await newPlanner()];
      const line = [];
      // All but the first last until they are stopped, so the last cannot have begun.
      line.push(await busy.solve({ days: 2, work: 0.01 }));
      while (line.length < 4) line.push(await busy.solve({ seconds: 600 }));
      await expect(busy.solve({})).rejects.toThrow("4 jobs are waiting already");
      const theirs = await other.solve({ days: 2, work: 0.01 });
      const { stop } = await worker();
      await waitForJob(other.planner, theirs);
      await stop();
      const earlier = await asOwner(
        "SELECT FROM job WHERE id = ANY($1) AND started_at < (SELECT started_at FROM job WHERE id = $2)",
        [line, theirs],
      );
      expect(earlier.length).toBeLessThanOrEqual(1);
      for (const jobId of line) await stopJob(busy.planner, { jobId });
      expect(await waitForJob(busy.planner, line[3])).toMatchObject({ status: "cancelled" });
      await expect.poll(() => listPendingJobs(platform), PATIENTLY).toEqual([]);
    });
  });
}

test("an attempt that was taken over cannot end the job, and a job that keeps dying is given up", async () => {
  const { platform, asOwner } = backends[0];
  const { planner, healthSystem } = await newHealthSystem(platform);
  const { id: groupId } = await createPatientGroup(planner, { name: "ICU" });
  await saveData(planner, groupId, syntheticRegion({ seed: 1, today: "2026-01-01", historyDays: 20 }));
  const [{ id: jobId }] = await asOwner("SELECT id FROM job WHERE patient_group_id = $1", [groupId]);
  const ids = { healthSystemId: healthSystem.id, jobId };
  const die = () => workOnJob(platform, ids, async () => undefined);

  await workOnJob(platform, ids, async (_, report) => {
    await die();
    expect(await report(undefined)).toBe("drop");
    return { status: "failed", failure: "From the attempt that lost the job" };
  });
  expect(await getJob(planner, { jobId })).toMatchObject({ ended: false });
  // Restarts for an upgrade are not the job's fault.
  for (let restart = 0; restart < 4; restart++) await workOnJob(platform, ids, async () => "handed back");
  await die();
  expect(await getJob(planner, { jobId })).toMatchObject({ ended: false });
  await die();
  expect(await getJob(planner, { jobId })).toMatchObject({
    status: "failed",
    failure: expect.stringContaining("interrupted 3 times"),
  });
});
