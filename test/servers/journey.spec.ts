// Follows docs/deployment.md with the text of its own examples, and then uses what that made.
import { execFile, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, cpSync, mkdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { approveAndAdopt, submitPlan } from "../browser/approval-steps.ts";
import { syntheticFiles } from "../browser/files.ts";
import { DEMO_PASSWORD as PASSWORD } from "../browser/launch.ts";
import { enterPassword, expect, goTo, test } from "../browser/people.ts";
import { chooseFile, importFiles, makePlan } from "../browser/steps.ts";
import { makeCertificates } from "./parts/certificates.ts";
import { freePort, Machine } from "./parts/machine.ts";
import { example } from "./parts/manual.ts";
import { NEW_YORK, NEWEST, OLDEST, sql, startPostgres } from "./parts/postgres.ts";

const BIN = fileURLToPath(new URL("../../bin/surgeplan.mjs", import.meta.url));
const AUCKLAND = { TZ: "Pacific/Auckland", LC_ALL: "tr_TR.UTF-8" };
const secret = () => randomBytes(24).toString("hex");

let machine: Machine;
test.beforeAll(() => {
  machine = new Machine();
});
test.afterAll(() => machine.close());

/** A terminal on a clean machine, with nothing set but `surgeplan` on its path. */
function openTerminal() {
  mkdirSync(machine.path("bin"));
  chmodSync(machine.write("bin/surgeplan", `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`), 0o755);
  const options = { cwd: machine.folder, env: { PATH: `${machine.path("bin")}:/usr/bin:/bin`, ...AUCKLAND } };
  const withSettings = (script) => `set -a; . ./surgeplan.env; set +a; ${script}`;
  const type = (script) =>
    promisify(execFile)("sh", ["-ec", script], options).then(
      ({ stdout }) => stdout,
      ({ stdout, stderr }) => Promise.reject(new Error(`${script}\n${stdout}${stderr}`)),
    );
  async function serve(settings) {
    const child = spawn(
      "sh",
      ["-c", withSettings(`${settings} exec timeout --foreground 1800 surgeplan serve`)],
      options,
    );
    const exited = once(child, "exit");
    const server = { log: "" };
    child.stderr.on("data", (text) => (server.log += text));
    machine.defer(() => child.kill() && exited);
    await Promise.race([once(child.stdout, "data"), exited.then(() => Promise.reject(new Error(server.log)))]);
    return server;
  }
  return { type, serve, operate: (script) => type(withSettings(script)) };
}

async function followTheManual() {
  const { cert, key } = await makeCertificates(machine);
  const tls = { ssl: "on", ssl_cert_file: cert, ssl_key_file: key };
  const postgres = await startPostgres(machine, NEWEST, { ...NEW_YORK, ...tls }, [
    "--locale-provider=icu",
    "--icu-locale=sv",
  ]);
  const [pooler, front, first, second] = await Promise.all([1, 2, 3, 4].map(freePort));
  const baseURL = `https://localhost:${front}`;
  const ours = {
    OWNER_PASSWORD: secret(),
    APP_PASSWORD: secret(),
    A_SECRET_OF_32_CHARACTERS_OR_MORE: secret(),
    "https://surgeplan.example.org": baseURL,
    "db.example.org:6432": `localhost:${pooler}`,
    "host=primary.example.org port=5432": `host=localhost port=${postgres.port}`,
    "listen_addr = *": "listen_addr = 127.0.0.1\nunix_socket_dir =",
    "logfile = /var/log/postgresql": `logfile = ${machine.folder}`,
    "pidfile = /var/run/postgresql": `pidfile = ${machine.folder}`,
    "listen_port = 6432": `listen_port = ${pooler}`,
    "listen 443": `listen 127.0.0.1:${front}`,
    "10.0.0.11:3000": `127.0.0.1:${first}`,
    "10.0.0.12:3000": `127.0.0.1:${second}`,
    "/etc/surgeplan": machine.folder,
    "/var/lib/surgeplan": machine.path("first"),
  };

  for (const line of example("CREATE DATABASE", ours).trim().split("\n")) await sql(postgres.superuserUrl(), line);
  machine.write(
    "userlist.txt",
    `"surgeplan_live" "${ours.APP_PASSWORD}"\n"surgeplan_owner" "${ours.OWNER_PASSWORD}"\n`,
  );
  const pgbouncer = await machine.start(
    "pgbouncer",
    [machine.write("pgbouncer.ini", example("[pgbouncer]", ours))],
    pooler,
  );
  machine.write("surgeplan.env", example("# surgeplan.env", ours));
  const terminal = openTerminal();
  const [invitation] = (await terminal.type(example("# first start", ours))).match(/^https:\S+$/m);

  cpSync(machine.path("first/keys.json"), machine.path("second/keys.json"));
  const servers = await Promise.all([
    terminal.serve(`PORT=${first}`),
    terminal.serve(`PORT=${second} SURGEPLAN_DATA_DIR=${machine.path("second")}`),
  ]);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  async function startNginx(site) {
    const whole = `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(" ")} ${site} }`;
    return machine.start(
      "nginx",
      ["-e", "stderr", "-p", machine.folder, "-c", machine.write("nginx.conf", whole)],
      front,
    );
  }
  return { baseURL, invitation, terminal, postgres, pgbouncer, servers, startNginx, site: example("upstream", ours) };
}

async function join(page, link, name) {
  await page.goto(link);
  await page.getByLabel("Your name").fill(name);
  await page.getByLabel("New password").fill(PASSWORD);
  await page.getByRole("button", { name: "Join", exact: true }).click();
  await page.waitForURL(/\/s\/north/);
}

test("behind nginx and PgBouncer, across three time zones, from the manual to a restored backup", async ({
  openBrowser,
}) => {
  const began = Date.now();
  const { baseURL, invitation, terminal, postgres, pgbouncer, servers, startNginx, site } = await followTheManual();
  const abroad = { baseURL, ignoreHTTPSErrors: true, timezoneId: "America/Los_Angeles", locale: "de-DE" };
  const planner = await openBrowser(abroad);
  const administrator = await openBrowser(abroad);

  await test.step("nginx's own limit on uploads is named by the doctor and on the page", async () => {
    const nginx = await startNginx(site.replace(/client_max_body_size.*/, ""));
    await expect(terminal.operate("surgeplan doctor")).rejects.toThrow("client_max_body_size 51m");
    await join(planner, invitation, "The owner");
    await planner.goto("/s/north/groups/new");
    await planner.getByLabel("Name", { exact: true }).fill("Intensive care");
    await planner.getByRole("button", { name: "Create patient group" }).click();
    await chooseFile(planner, { name: "large.csv", mimeType: "text/csv", buffer: Buffer.alloc(1_100_000, "a,b\n") });
    await expect(planner.getByText("A proxy in front of Surgeplan refused this as too large")).toBeVisible();
    await nginx.stop();
  });
  await startNginx(site);
  expect(await terminal.operate("surgeplan doctor")).toMatch(
    /over TLS, through a pooler.*2 workers.*0 faults, 0 warnings/s,
  );

  await test.step("a plan is made from files", async () => {
    await importFiles(planner, syntheticFiles("2021-01-15", { futureDays: 10 }));
    await goTo(planner, "Scenarios");
    await planner.getByRole("link", { name: "New scenario" }).first().click();
    await planner.getByLabel("Name", { exact: true }).fill("Winter plan");
    await planner.getByLabel("Look back, with hindsight").check();
    await planner.getByLabel("First day").fill("2020-12-15");
    await planner.getByLabel("Days", { exact: true }).fill("14");
    await makePlan(planner);
    await expect(planner.getByRole("button", { name: "Submit for approval" })).toBeVisible({ timeout: 240_000 });
    await expect(planner.getByText(/^15 Dec.* to 28 Dec 2020/).first()).toBeVisible();
    await submitPlan(planner);
  });

  await test.step("it is signed and adopted", async () => {
    const link = await terminal.operate("surgeplan admin invite north chief@example.org --roles administrator,auditor");
    await join(administrator, link.trim(), "The chief");
    await administrator.context().clearCookies();
    await administrator.context().setExtraHTTPHeaders({ "x-forwarded-for": "192.0.2.1:50412" });
    await administrator.goto(planner.url());
    await enterPassword(administrator, "chief@example.org", PASSWORD);
    await approveAndAdopt(administrator);
    for (const { log } of servers) expect(log).toContain('"route":"/s/[system]');
    expect(pgbouncer.said()).not.toMatch(/not linked|unsupported startup parameter/);
  });

  await test.step("in an outage people are told, stay signed in, and keep what they typed", async () => {
    await planner.goto("/s/north/groups/new");
    await planner.getByLabel("Name", { exact: true }).fill("Typed in an outage");
    await postgres.stop();
    await Promise.all([planner.getByRole("button", { name: "Create patient group" }).click(), administrator.reload()]);
    await expect(planner.getByText("Surgeplan cannot reach its database")).toBeVisible();
    await expect(administrator.getByRole("heading", { name: "Surgeplan cannot reach its database" })).toBeVisible();
    await postgres.start();
    await expect(administrator.getByText("Adopted", { exact: true }).first()).toBeVisible();
    await expect(planner.getByLabel("Name", { exact: true })).toHaveValue("Typed in an outage");
    await planner.getByRole("button", { name: "Create patient group" }).click();
    await expect(planner.getByRole("heading", { name: "Data", exact: true })).toBeVisible();
  });

  await test.step("an encrypted backup restores under UTC on the oldest PostgreSQL, and its log verifies", async () => {
    const [fingerprint] = (await terminal.operate("surgeplan admin key")).split("\n");
    await terminal.operate(`
      age-keygen -o backup.key
      surgeplan backup sealed.backup --encrypt-to "$(age-keygen -y backup.key)"
      age --decrypt -i backup.key sealed.backup | gzip --test`);
    const elsewhere = await startPostgres(machine, OLDEST);
    const { appUrl, ownerUrl } = await elsewhere.newDatabase("restored");
    const verdict = await terminal.type(`
      export TZ=UTC DATABASE_URL=${appUrl} DATABASE_OWNER_URL=${ownerUrl} SURGEPLAN_DATA_DIR=restored
      surgeplan restore sealed.backup --identity backup.key >&2
      surgeplan admin export-audit north --out audit.jsonl >&2
      surgeplan audit verify audit.jsonl --key ${fingerprint} --json`);
    expect(JSON.parse(verdict)).toMatchObject({ ok: true });

    const bundle = readFileSync(machine.path("audit.jsonl"), "utf8");
    const steps = await sql(ownerUrl, "SELECT at FROM proposal_step");
    expect(steps).toHaveLength(3);
    for (const { at } of steps) {
      expect(bundle).toContain(at.toISOString());
      expect(at.getTime()).toBeGreaterThan(began);
      expect(at.getTime()).toBeLessThan(Date.now());
    }
  });
});
