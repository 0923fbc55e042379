// No Docker engine is needed: these run the very commands that docker-compose.yml gives its containers.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { promisify } from "node:util";
import { freePort } from "@surgeplan/db/free-port";
import { afterAll, expect, test } from "vitest";
import { Cluster, COMPOSE } from "./cluster.ts";
import { scenario, seedHealthSystem } from "./health-system.ts";
import { until } from "./service.ts";
import { Session } from "./session.ts";

const cluster = await Cluster.create();
afterAll(() => cluster[Symbol.asyncDispose]());
const migrations = await Promise.all([cluster.migrate(), cluster.migrate()]);
const platform = await cluster.platform();
const [web, { groupId }] = await Promise.all([cluster.start("web"), seedHealthSystem(platform, "ward", 60)]);
const planner = await Session.signIn(platform, web.url, "ward", "planner");

const logged = (service, wanted) =>
  until("the line is logged", async () => service.lines.filter((line) => line.includes(wanted)).map(JSON.parse)[0]);
const metricsOf = async (service) => (await fetch(`${service.monitorUrl}/metrics`)).text();

function checkHealthAsDockerWould({ monitorUrl }) {
  const [, script] = /test: \[CMD, node, -e, "(.*)"\]/.exec(COMPOSE);
  return promisify(execFile)(process.execPath, ["-e", script.replace("http://127.0.0.1:9464", monitorUrl)]);
}

test("of two racing migrations, one does the work", () => {
  expect(migrations.map((said) => said.split(" ")[0]).sort()).toEqual(["Applied", "The"]);
});

test("a bad setting stops the start with its name", async () => {
  await expect(cluster.start("worker", { SURGEPLAN_SOLVER_THREADS: "many" })).rejects.toThrow(
    "SURGEPLAN_SOLVER_THREADS",
  );
  await expect(cluster.start("web", { AUTH_SECRET: "short" })).rejects.toThrow("AUTH_SECRET");
  const nobody = `127.0.0.1:${await freePort()}`;
  await Promise.all([
    expect(cluster.start("worker", { REDIS_URL: `redis://${nobody}` })).rejects.toThrow("Cannot use REDIS_URL"),
    expect(cluster.start("web", { DATABASE_URL: `postgresql://${nobody}` })).rejects.toThrow("Cannot use DATABASE_URL"),
  ]);
});

test("the web app is ready without a worker, but the installation is not healthy", async () => {
  await checkHealthAsDockerWould(web);
  expect((await fetch(`${web.url}/api/ready`)).status).toBe(200);
  expect((await fetch(`${web.url}/api/health`)).status).toBe(503);
});

test("an idle connection is kept for longer than a balancer keeps it", async () => {
  const { headers } = await fetch(`${web.url}/api/ready`);
  expect(Number(/timeout=(\d+)/.exec(headers.get("keep-alive"))[1])).toBeGreaterThan(600);
});

test("a page is served behind proxies that each add to the forwarded headers", async () => {
  const headers = { "x-forwarded-proto": "http, http", "x-forwarded-for": "192.0.2.1:50412, 192.0.2.2:80" };
  for (const path of ["/s/ward", "/api/auth/session"]) {
    const response = await planner.fetch(path, { headers });
    expect([response.status, await response.text()]).toEqual([200, expect.stringMatching(/planner|"user"/)]);
  }
});

test("every page has a nonce of its own, whatever the request says, and is compressed for those who take that", async () => {
  const nonces = new Set();
  for (const [path, status] of [
    ["/s/ward", 200],
    ["/s/other", 404],
    ["/nowhere", 404],
  ]) {
    for (const [takes, encoding] of [
      ["br, gzip", "gzip"],
      ["gzip;q=0", null],
      ["identity", null],
    ]) {
      const headers = { "accept-encoding": takes, "content-security-policy": "script-src 'nonce-given'" };
      const response = await planner.fetch(path, { headers });
      expect([response.status, response.headers.get("content-encoding")]).toEqual([status, encoding]);
      expect(response.headers.get("vary")).toContain("Accept-Encoding");
      const [, nonce] = /'nonce-(.*?)'/.exec(response.headers.get("content-security-policy"));
      expect(await response.text()).toMatch(new RegExp(`nonce="${nonce}".*</html>$`, "s"));
      nonces.add(nonce);
    }
  }
  expect(nonces.size).toBe(9);
});

test("a stranger is sent to sign in, and back to the address that they asked for", async () => {
  const { headers } = await fetch(`${web.url}/s/ward/data?days=30&_rsc=abc`, { redirect: "manual" });
  expect(headers.get("location")).toBe(`/sign-in?next=${encodeURIComponent("/s/ward/data?days=30")}`);
});

test("a solve can be followed from its request to its end, in the logs and the metrics", async () => {
  const worker = await cluster.start("worker");
  await checkHealthAsDockerWould(worker);
  expect((await fetch(`${web.url}/api/health`)).status).toBe(200);
  const response = await planner.fetch("/api/trpc/ward/plans.run", {
    method: "POST",
    headers: { "content-type": "application/json", "x-request-id": "from-the-proxy" },
    body: JSON.stringify(scenario(groupId, { work: 0.01 })),
  });
  expect(response.headers.get("x-request-id")).toBe("from-the-proxy");
  const { runId } = (await response.json()).result.data;
  expect(await logged(web, runId)).toMatchObject({ requestId: "from-the-proxy", jobId: runId, msg: "Job requested" });
  expect(await logged(worker, runId)).toMatchObject({ kind: "solve", status: "done", msg: "Job ended" });

  expect(await metricsOf(web)).toContain(
    'surgeplan_request_duration_seconds_count{method="POST",route="/api/trpc/[system]/plans.run",status="200"} 1',
  );
  const metrics = await metricsOf(worker);
  expect(metrics).toContain('surgeplan_job_wait_seconds_count{lane="long"} 1');
  expect(metrics).toContain('surgeplan_job_duration_seconds_count{kind="solve",outcome="done"} 1');
  const { figures } = await planner.query("plans.getRun", { runId });
  expect(Number(/proven_gap_ratio_sum (.*)/.exec(metrics)[1])).toBeCloseTo(1 - figures.bound / figures.cost);
  expect((await fetch(`${web.url}/metrics`)).status).toBe(404);
  expect(await worker.end("SIGTERM")).toBe(0);
});

test("no token, key or made-up name reaches the logs or the metrics", async () => {
  const paths = ["/invitation/ward/HUSH", "/reset/HUSH", "/sign-in?next=HUSH", "/HUSH", "/api/trpc/HUSH/plans.HUSH"];
  for (const path of [...paths, "/api/v1/patient-groups"]) {
    const response = await planner.fetch(path, { headers: { authorization: "Bearer HUSH" } });
    await response.text();
    expect(await logged(web, response.headers.get("x-request-id"))).toMatchObject({ status: response.status });
  }
  const written = web.lines.join("\n") + (await metricsOf(web));
  expect(written).toContain("/invitation/[system]/[token]");
  for (const secret of ["HUSH", planner.cookie.slice(-40), cluster.env.AUTH_SECRET]) {
    expect(written).not.toContain(secret);
  }
});

test("a web process that is told to stop first answers the request under way", async () => {
  const body = JSON.stringify({ name: "Sent slowly" });
  const sending = request(`${web.url}/api/trpc/ward/data.createGroup`, {
    method: "POST",
    headers: {
      cookie: planner.cookie,
      "content-type": "application/json",
      "content-length": body.length,
      expect: "100-continue",
    },
  });
  await once(sending, "continue");
  const exit = web.end("SIGTERM");
  await until("it takes no new request", async () => !(await web.isReady()));
  const [response] = await once(sending.end(body), "response");
  expect(response.resume().statusCode).toBe(200);
  expect(await exit).toBe(0);
});
