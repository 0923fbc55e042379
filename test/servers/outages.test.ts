// SURGEPLAN_MORE_RUNS=20 goes through the outages that many times.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { migrate } from "@surgeplan/db/migrate";
import { afterAll, expect, test } from "vitest";
import { newGroupWithData, smallScenario } from "../../packages/services/test/installation.ts";
import { addHealthSystem } from "../cluster/health-system.ts";
import { until } from "../cluster/service.ts";
import { Session } from "../cluster/session.ts";
import { installationOn } from "./parts/installation.ts";
import { startLossyLink } from "./parts/lossy-link.ts";
import { Machine } from "./parts/machine.ts";
import { changed, NEW_YORK, OLDEST, sql, startPostgres } from "./parts/postgres.ts";

const RUNS = Number(process.env.SURGEPLAN_MORE_RUNS ?? 1);
const NOTICE_SECONDS = 10;
const RETURN_SECONDS = 15;

const machine = new Machine();
afterAll(() => machine.close());
const postgres = await startPostgres(machine, OLDEST, NEW_YORK);
const database = await postgres.newDatabase("ward");
await migrate(database);
const link = await startLossyLink(machine, postgres.port);
const installation = installationOn(machine, { DATABASE_URL: changed(database.appUrl, { port: link.port }) });
const platform = await installation.platform({ DATABASE_URL: database.appUrl });
const [web, worker] = [await installation.service("web"), await installation.service("worker")];
const [ward] = await Promise.all([addHealthSystem(platform, "ward"), web.start(), worker.start()]);
const groupId = await newGroupWithData(ward.planner);
const planner = await Session.signIn(platform, web.url, "ward", "planner");

const ask = (text, values = undefined) => sql(postgres.superuserUrl("ward"), text, values);
const limitConnections = (most) => ask(`ALTER ROLE ward_login CONNECTION LIMIT ${most}`);
const endConnections = () => ask("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'ward_login'");

// Each has another cause than the one before: a process that saw no return in between logs only a change of cause.
const OUTAGES = [
  { name: "stopped", begin: postgres.stop, end: postgres.start, cause: /ECONNRESET|terminat|shutting down/ },
  {
    name: "silent, with no connection left open",
    begin: () => endConnections().then(link.fallSilent),
    end: link.comeBack,
    cause: /did not answer within/,
  },
  { name: "restarted after a crash", begin: postgres.crash, end: postgres.start, brief: true },
  {
    name: "out of connections",
    begin: () => limitConnections(0).then(link.hangUp),
    end: () => limitConnections(-1),
    cause: /too many connections/,
  },
  { name: "silent", begin: link.fallSilent, end: link.comeBack, cause: /did not answer within/ },
];

/** Seconds until the load balancer's probe and the worker's both give this answer. */
async function secondsUntilReady(wanted) {
  const began = performance.now();
  const probes = [async () => (await planner.fetch("/api/ready")).ok, () => worker.isReady()];
  await Promise.all(probes.map((probe) => until(`ready is ${wanted}`, async () => (await probe()) === wanted)));
  return (performance.now() - began) / 1000;
}

async function expectToldAndSignedIn() {
  const refused = expect(planner.query("data.groups")).rejects.toThrow(/^503: .*cannot reach its database/);
  const [page, session] = await Promise.all([planner.fetch("/s/ward"), planner.fetch("/api/auth/session"), refused]);
  expect(page.headers.get("location")).toBeNull();
  expect(session.headers.getSetCookie().join()).not.toContain("session-token=;");
}

const solve = async (name) => (await planner.mutate("plans.run", { groupId, name, settings: smallScenario() })).runId;
const slowest = {};
afterAll(() => console.table(slowest));

for (let run = 1; run <= RUNS; run++) {
  test.each(OUTAGES)(`run ${run}: the database is $name`, async ({ name, begin, end, cause, brief }) => {
    const jobIds = [await solve("Under way"), await solve("Waiting")];
    await until(
      "a job has begun",
      async () => (await ask("SELECT FROM job WHERE id = ANY($1) AND attempt > 0", [jobIds])).length,
    );
    // So that, over many runs, the outage meets the job at every stage.
    await sleep(((run - 1) * 170) % 1000);
    const logged = web.lines.length;

    await begin();
    const noticed = brief ? 0 : await secondsUntilReady(false);
    if (!brief) await expectToldAndSignedIn();
    if (cause) await until(`the log says ${cause}`, async () => cause.test(web.lines.slice(logged).join()));
    await end();
    const returned = await secondsUntilReady(true);

    slowest[name] = {
      noticed: Math.max(slowest[name]?.noticed ?? 0, noticed),
      returned: Math.max(slowest[name]?.returned ?? 0, returned),
    };
    expect(noticed).toBeLessThan(NOTICE_SECONDS);
    expect(returned).toBeLessThan(RETURN_SECONDS);
    await until("every job has ended", async () => (await ask("SELECT FROM pending_job")).length === 0);
    const endings = await ask(
      `SELECT status, (SELECT count(*)::int FROM run_result WHERE run_id = job.id) AS plans,
         (SELECT count(*)::int FROM audit_event WHERE object_id = job.id::text AND kind IN ('plan.solved', 'job.failed')) AS events
       FROM job WHERE id = ANY($1)`,
      [jobIds],
    );
    expect(endings).toEqual(jobIds.map(() => ({ status: "done", plans: 1, events: 1 })));
    expect(await planner.query("data.groups")).toHaveLength(1);
  });
}

test("both processes stop on SIGTERM while the database is silent", async () => {
  link.fallSilent();
  const exitCodes = await Promise.all([web.end("SIGTERM"), worker.end("SIGTERM")]);
  link.comeBack();
  // A code, where a process that had to be killed would have none. It is 1 if it could not close in good order.
  expect(exitCodes).toEqual([expect.any(Number), expect.any(Number)]);
});

function processorSeconds(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ")[1].split(" ");
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

test("a worker whose queue gets no connection waits at rest, stops when told, and starts when it can", async () => {
  await Promise.all([web.end("SIGKILL"), worker.end("SIGKILL"), platform.db.close()]);
  await endConnections();
  // Enough for its first query and its ping, and none for the queue.
  await limitConnections(2);
  const starting = () => worker.start().catch(() => "did not start");
  const waits = (from) => until("it waits", async () => worker.lines.slice(from).join().includes("Waiting for the"));

  const first = starting();
  await waits(worker.lines.length);
  // Not at once, because V8 goes on compiling for a while after the start.
  await until("it is at rest", async () => {
    const before = processorSeconds(worker.pid);
    await sleep(2000);
    return processorSeconds(worker.pid) - before < 0.2;
  });
  expect(await worker.end("SIGTERM")).toBe(0);
  expect(await first).toBe("did not start");

  const second = starting();
  await waits(worker.lines.length);
  await limitConnections(-1);
  expect(await second).toBe(worker);
  await until("it is ready", () => worker.isReady());
});
