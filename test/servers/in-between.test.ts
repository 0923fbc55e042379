// Redis in cluster mode, an outbound proxy, Compose, and builds that were made apart.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import { setDefaultCACertificates } from "node:tls";
import { migrate } from "@surgeplan/db/migrate";
import { SETTING_NAMES } from "@surgeplan/services";
import { installationName, waitForJob } from "@surgeplan/services/jobs";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { startWorker } from "../../apps/worker/src/worker.ts";
import { guardedFetch } from "../../packages/services/src/single-sign-on/guarded-fetch.ts";
import { newGroupWithData, solvedPlan } from "../../packages/services/test/installation.ts";
import { addHealthSystem } from "../cluster/health-system.ts";
import { until } from "../cluster/service.ts";
import { makeCertificates } from "./parts/certificates.ts";
import { installationOn } from "./parts/installation.ts";
import { freePort, installed, Machine } from "./parts/machine.ts";
import { DOCUMENTED_SETTINGS } from "./parts/manual.ts";
import { NEWEST, startPostgres } from "./parts/postgres.ts";

// Behind a proxy, a machine often knows no outside names. No real name server is asked about these.
vi.mock("node:dns", async (original) => ({
  ...(await original()),
  lookup: (host, _, done) =>
    host === "inside.test" ? done(null, [{ address: "127.0.0.1", family: 4 }]) : done(new Error("ENOTFOUND")),
}));

const machine = new Machine();
afterAll(() => machine.close());
const certificates = await makeCertificates(machine, "provider.test");
setDefaultCACertificates([readFileSync(certificates.ca, "utf8")]);

/** Three nodes that take only TLS and a password. */
async function startRedisCluster(password) {
  const tls = {
    "tls-cert-file": certificates.cert,
    "tls-key-file": certificates.key,
    "tls-ca-cert-file": certificates.ca,
  };
  const ports = await Promise.all([1, 2, 3].map(freePort));
  for (const port of ports) {
    const settings = {
      ...tls,
      bind: "127.0.0.1",
      port: 0,
      "tls-port": port,
      "tls-cluster": "yes",
      "tls-auth-clients": "no",
      "cluster-enabled": "yes",
      "cluster-port": await freePort(),
      "cluster-config-file": `nodes-${port}.conf`,
      requirepass: password,
      save: "",
    };
    const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
    await machine.start("redis-server", args, port);
  }
  const cli = (...args) => machine.run("redis-cli", ["--tls", "--cacert", certificates.ca, "-a", password, ...args]);
  await cli("--cluster", "create", ...ports.map((port) => `127.0.0.1:${port}`), "--cluster-yes");
  for (const port of ports) {
    await until("the cluster has formed", async () =>
      (await cli("-p", `${port}`, "cluster", "info")).includes("state:ok"),
    );
  }
  return `rediss://:${password}@localhost:${ports[0]}`;
}

test("jobs run on a Redis cluster over TLS, where each installation has a queue of its own", async () => {
  const [postgres, REDIS_URL] = await Promise.all([startPostgres(machine, NEWEST), startRedisCluster("a-password")]);
  async function install(name) {
    const database = await postgres.newDatabase(name);
    await migrate(database);
    return installationOn(machine, { DATABASE_URL: database.appUrl, REDIS_URL }).platform();
  }
  const platform = await install("first");
  expect(await installationName(platform)).not.toBe(await installationName(await install("second")));
  const { planner } = await addHealthSystem(platform, "ward");
  const worker = await startWorker(platform);
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  expect(await waitForJob(planner, runId)).toMatchObject({ status: "done" });
  await worker.stop();
});

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

test("requests leave through the outbound proxy, which opens no way to a private address", async () => {
  const [cert, key] = [certificates.cert, certificates.key].map((path) => readFileSync(path));
  const provider = await listening(createSecureServer({ cert, key }, (_, response) => response.end("Hello")));
  const tunnels = [];
  const proxy = createServer().on("connect", ({ url, headers }, near) => {
    tunnels.push([url, atob(headers["proxy-authorization"].split(" ")[1])]);
    const far = connect(provider, "127.0.0.1", () => near.write("HTTP/1.1 200 OK\r\n\r\n"));
    for (const socket of [near, far]) socket.on("error", () => {});
    near.pipe(far).pipe(near);
  });
  const direct = `https://localhost:${provider}`;
  const send = guardedFetch([direct], `http://user:secret@127.0.0.1:${await listening(proxy)}`);
  const get = async (address) => (await send(address, { method: "GET", headers: {} })).text();

  expect(await get(`https://provider.test:${provider}`)).toBe("Hello");
  expect(await get(direct)).toBe("Hello");
  await expect(get(`https://inside.test:${provider}`)).rejects.toThrow("not a public address");
  expect(tunnels).toEqual([[`provider.test:${provider}`, "user:secret"]]);
  await expect(get(`https://another.test:${provider}`)).rejects.toThrow("altnames");
});

test("the manual lists every setting, and each in .env reaches the containers, but for the owner's password", () => {
  expect(DOCUMENTED_SETTINGS.toSorted()).toEqual(SETTING_NAMES.toSorted());
  const fixedByCompose = /^(DATABASE_|REDIS_URL|SURGEPLAN_(DATA_DIR|KEY_FILE|DEMO_PASSWORD))|(PORT|HOST)$/;
  const passed = [...DOCUMENTED_SETTINGS.filter((name) => !fixedByCompose.test(name)), "NODE_EXTRA_CA_CERTS"];
  const ownValues = (names) => names.map((name) => [name, `value-of-${name}`]);
  const lines = ownValues([...passed, "POSTGRES_PASSWORD", "APP_DATABASE_PASSWORD"]).map((pair) => pair.join("="));
  machine.write(".env", lines.join("\n"));
  copyFileSync("docker-compose.yml", machine.path("docker-compose.yml"));
  const compose = installed("docker-compose", "docker-compose");
  const { services } = JSON.parse(execFileSync(compose, ["config", "--format=json"], { cwd: machine.folder, env: {} }));
  for (const name of ["web", "worker", "migrate"]) {
    expect(services[name].environment, name).toMatchObject(Object.fromEntries(ownValues(passed)));
  }
  expect(JSON.stringify([services.web, services.worker])).not.toContain("POSTGRES_PASSWORD");
});

test("nothing that a browser carries from one web server to another is drawn by chance in a build", async () => {
  const built = (name) => readFileSync(`apps/web/.next/${name}`, "utf8");
  await import("../../apps/web/next.config.mjs");
  const { encryptionKey, node: actions } = JSON.parse(built("server/server-reference-manifest.json"));
  expect(encryptionKey).toBe(process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY);
  expect(built("BUILD_ID")).toMatch(/^[0-9a-f]{16}$/);
  // That key is public, so it must seal nothing. Only an inline action has values to seal.
  const names = Object.values(actions).map(({ exportedName }) => exportedName);
  expect(names).toContain("signInAction");
  expect(names.filter((name) => name.includes("RSC_SERVER_ACTION"))).toEqual([]);
});
