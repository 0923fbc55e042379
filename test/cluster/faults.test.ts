import { setTimeout as sleep } from "node:timers/promises";
import { addDays } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { startRedis } from "../../apps/worker/test/start-redis.ts";
import { Cluster } from "./cluster.ts";
import { PASSWORD, scenario, seedHealthSystem } from "./health-system.ts";
import { holdChanges, holdPlans } from "./hold-changes.ts";
import { until } from "./service.ts";
import { Session } from "./session.ts";

const redis = await startRedis();
const IMPORTED_DAYS = 500;

function historyFile(groupId, hospital) {
  const rows = Array.from({ length: IMPORTED_DAYS }, (_, day) => `${addDays("2015-01-01", day)},${hospital},2,20`);
  const form = new FormData();
  form.set("groupId", groupId);
  form.set("file", new File([["date,hospital,admissions,census", ...rows].join("\n")], "history.csv"));
  return form;
}

/** Types one count after another through each web process in turn, and remembers which were acknowledged. */
function keepTyping(sessions, groupId, hospital) {
  const acknowledged = [];
  let typing = true;
  const done = (async () => {
    for (let n = 0; typing; n++) {
      const count = { date: addDays("2000-01-01", n), hospital, admissions: 1, census: n };
      await sessions[n % sessions.length].mutate("data.typeCounts", { groupId, counts: [count] }).then(
        () => acknowledged.push(n),
        () => {},
      );
      await sleep(400);
    }
  })();
  const stop = () => {
    typing = false;
    return done;
  };
  return { acknowledged, stop, [Symbol.asyncDispose]: stop };
}

async function survive(queue) {
  await using cluster = await Cluster.create({ REDIS_URL: queue?.url, SURGEPLAN_SOLVER_THREADS: "1" });
  await cluster.migrate();
  const platform = await cluster.platform();
  const [webA, webB, worker, ward, other] = await Promise.all([
    cluster.start("web"),
    cluster.start("web"),
    cluster.start("worker"),
    seedHealthSystem(platform, "ward", 30),
    seedHealthSystem(platform, "other", 10),
  ]);
  const { groupId } = ward;
  const planner = await Session.signIn(platform, webA.url, "ward", "planner");
  const administrator = await Session.signIn(platform, webB.url, "ward", "administrator");
  const typist = await Session.signIn(platform, webA.url, "other", "planner");
  const [{ code: hospital }] = await cluster.asOwner("SELECT code FROM hospital LIMIT 1");
  const rows = async (from, ...values) => (await cluster.asOwner(`SELECT FROM ${from}`, values)).length;

  const accepted = [];
  const accept = async (procedure, input) => {
    const answer = await planner.mutate(procedure, input);
    accepted.push(answer.jobId ?? answer.runId);
    return answer;
  };
  const solve = async (effort) => (await accept("plans.run", scenario(groupId, effort))).runId;
  const idle = () => until("every job has ended", async () => (await rows("job WHERE ended_at IS NULL")) === 0);

  const runId = await solve({ work: 0.01 });
  const draft = await accept("data.upload", historyFile(groupId, hospital));
  await idle();
  await planner.mutate("proposals.submit", { runId });
  await using typing = keepTyping([typist, typist.at(webB.url)], other.groupId, hospital);

  // The worker dies in mid-solve, while also storing an import; one web process in mid-import, one in mid-approval.
  const plans = await holdPlans(cluster);
  const killedSolve = await solve({ seconds: 2 });
  await plans.caughtSolving(killedSolve);
  const held = await holdChanges(cluster, ward.id);
  const saving = await accept("data.confirmDraft", draft);
  await held.caughtWriting("daily_count");
  await worker.end("SIGKILL");
  const approval = { runId, decision: "approved", password: PASSWORD };
  const approving = expect(administrator.mutate("proposals.decide", approval)).rejects.toThrow("fetch failed");
  const uploading = expect(planner.mutate("data.upload", historyFile(groupId, hospital))).rejects.toThrow(
    "fetch failed",
  );
  await Promise.all([held.caughtWriting("proposal_step"), held.caughtWriting("pending_job")]);
  await Promise.all([webA.end("SIGKILL"), webB.end("SIGKILL"), approving, uploading]);
  await Promise.all([held.release(), plans.release()]);

  const imported = "daily_count WHERE health_system_id = $1 AND date < '2020-01-01'";
  expect(await rows(imported, ward.id)).toBe(0);
  expect(await rows("import_draft")).toBe(1);
  await Promise.all([webA.start(), webB.start(), worker.start(), cluster.start("worker")]);
  expect(await administrator.query("proposals.get", { runId })).toMatchObject({ status: "submitted" });
  await administrator.mutate("proposals.decide", approval);
  await idle();
  expect(await rows("job WHERE id = ANY($1) AND attempt > 1", [killedSolve, saving.jobId])).toBe(2);

  // Redis is emptied, and then PostgreSQL dies, with work running and waiting. Nothing else is restarted.
  const heldUntilTheCrash = await holdPlans(cluster);
  const running = await solve({ seconds: 2 });
  await accept("plans.requestFrontier", { runId, budgets: [0, 5], seconds: 1 });
  await heldUntilTheCrash.caughtSolving(running);
  await queue?.empty();
  await administrator.mutate("proposals.adopt", { runId, reason: "The new data is old history." });
  await cluster.killPostgres();
  // A backend that was just being started outlives the others by a moment.
  await until("it is not ready", async () => (await planner.fetch("/api/ready")).status === 503);
  await cluster.restartPostgres();
  const typedBefore = typing.acknowledged.length;
  await idle();
  await until("typing has resumed", async () => typing.acknowledged.length > typedBefore);
  await typing.stop();

  // Every acknowledged change is there, once.
  const typed = await cluster.asOwner("SELECT census FROM daily_count WHERE date < '2010-01-01'");
  expect(typed.map(({ census }) => census)).toEqual(expect.arrayContaining(typing.acknowledged));
  expect(await rows("data_version WHERE health_system_id = $1", other.id)).toBe(typed.length + 1);
  expect(await rows(imported, ward.id)).toBe(IMPORTED_DAYS);
  expect(await administrator.query("proposals.get", { runId })).toMatchObject({ status: "adopted" });
  expect(await rows("audit_event WHERE kind = 'plan.approved'")).toBe(1);
  expect(await rows("audit_event WHERE kind = 'data.changed'")).toBe(await rows("data_version"));

  // Every accepted job ended well, and once.
  expect(await rows("job WHERE id = ANY($1) AND status = 'done'", accepted)).toBe(accepted.length);
  expect(await rows("pending_job")).toBe(0);
  const endings = await cluster.asOwner(
    `SELECT count(e.*)::int AS events FROM job LEFT JOIN audit_event e
       ON e.object_id = job.id::text AND e.kind IN ('plan.solved', 'job.finished', 'job.failed')
     WHERE job.id = ANY($1) AND job.kind <> 'import' GROUP BY job.id`,
    [accepted],
  );
  expect(endings.map(({ events }) => events)).toEqual([1, 1, 1, 1]);

  for (const slug of ["ward", "other"]) {
    const auditor = await Session.signIn(platform, webA.url, slug, "administrator");
    expect(await auditor.query("audit.verify")).toMatchObject({ ok: true });
  }
  const exitCodes = await Promise.all(cluster.services.map((service) => service.end("SIGTERM")));
  expect(exitCodes).toEqual([0, 0, 0, 0]);
}

// Side by side, because each spends much of its time waiting for a dead worker's locks to lapse.
const options = { concurrent: true, timeout: 400_000 };
test("nothing is lost to faults, with the queue on PostgreSQL", options, () => survive());
test.skipIf(!redis)("nothing is lost to faults, with the queue on Redis", options, () => survive(redis));
