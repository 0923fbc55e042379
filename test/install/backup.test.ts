import { createHash, randomUUID } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { openPlatform } from "@surgeplan/services";
import { verifyLog } from "@surgeplan/services/audit";
import { createPatientGroup, uploadFile } from "@surgeplan/services/data";
import { addSecondFactor, beginSecondFactor } from "@surgeplan/services/identity";
import { waitForJob } from "@surgeplan/services/jobs";
import { runScenario } from "@surgeplan/services/plans";
import { generateIdentity, identityToRecipient } from "age-encryption";
import { TOTP } from "otpauth";
import { afterAll, describe, expect, test } from "vitest";
import { keptSecret } from "../../apps/cli/src/serve/data-folder.ts";
import { startEmbedded } from "../../apps/cli/src/serve/open-database.ts";
import { startWorker } from "../../apps/worker/src/worker.ts";
import {
  install,
  later,
  newGroupWithData,
  newHealthSystem,
  PASSWORD,
  signedIn,
  smallScenario,
} from "../../packages/services/test/installation.ts";
import { runSql } from "../../packages/services/test/start-postgres.ts";
import { surgeplan } from "./command.ts";
import { newDatabase, rowsByTable } from "./tables.ts";

const scratch = mkdtempSync(join(tmpdir(), "surgeplan-backup-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const newPath = () => join(scratch, randomUUID());
const outside = ({ ownerUrl, appUrl }, folder = newPath()) => ({
  DATABASE_OWNER_URL: ownerUrl,
  DATABASE_URL: appUrl,
  SURGEPLAN_DATA_DIR: folder,
});
const succeeds = async (command) => expect(await command).toMatchObject({ status: 0 });
const refuses = async (command, words) =>
  expect(await command).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });

const source = await install({ worker: false, realTime: true });
const { platform } = source;
const settings = outside(source, source.environment.SURGEPLAN_DATA_DIR);
const { planner, auditor, owner } = await newHealthSystem(platform);
await newHealthSystem(platform);
const groupId = await newGroupWithData(planner);
await source.asOwner("UPDATE patient_group SET name = $1", ["Łódź\t\\.\n\\.\n\\N\r\u2028 🏥"]);

const person = await signedIn(platform, owner.person);
const { secret, voucher } = await beginSecondFactor(platform, person, PASSWORD);
await addSecondFactor(platform, person, { voucher, code: new TOTP({ secret }).generate() });
const cookieSecret = keptSecret(settings.SURGEPLAN_DATA_DIR, "auth");

const solve = async (name) => (await runScenario(planner, { groupId, name, settings: smallScenario() })).runId;
const unfinished = [await solve("Queued"), await solve("Running")];
await source.asOwner("UPDATE job SET status = 'running', attempt = 1 WHERE id = $1", [unfinished[1]]);
// Every byte value, in a row that spans many chunks of the stream.
const noise = createHash("shake256", { outputLength: 1_000_000 }).digest();
await uploadFile(planner, { groupId, name: "noise.csv", bytes: noise });

const backup = newPath();
const made = await surgeplan(["backup", backup], settings);
const rows = await rowsByTable(source.ownerUrl);

test("a backup is for its owner's eyes only", () => {
  expect(made).toMatchObject({ status: 0 });
  expect(statSync(backup).mode & 0o777).toBe(0o600);
});

test("an installation moves into the embedded database and out again, and works", async () => {
  const embedded = { SURGEPLAN_DATA_DIR: newPath() };
  await succeeds(surgeplan(["restore", backup], embedded));
  await refuses(surgeplan(["restore", backup], embedded), `${embedded.SURGEPLAN_DATA_DIR} holds an installation`);

  const whileStopped = newPath();
  await succeeds(surgeplan(["backup", whileStopped], embedded));
  expect(existsSync(join(embedded.SURGEPLAN_DATA_DIR, "postgres/postmaster.pid"))).toBe(false);
  const elsewhere = await newDatabase();
  await succeeds(surgeplan(["restore", whileStopped], outside(elsewhere)));
  expect(await rowsByTable(elsewhere.ownerUrl)).toEqual(rows);

  await using running = new AsyncDisposableStack();
  const postgres = running.adopt(await startEmbedded(embedded.SURGEPLAN_DATA_DIR), ({ stop }) => stop());
  const restored = await openPlatform({ ...embedded, DATABASE_URL: postgres.appUrl, SURGEPLAN_LOG_LEVEL: "error" });
  running.defer(() => restored.db.close());
  expect(statSync(restored.keyring.path).mode & 0o777).toBe(0o600);
  expect(keptSecret(embedded.SURGEPLAN_DATA_DIR, "auth")).toBe(cookieSecret);
  const code = new TOTP({ secret }).generate({ timestamp: Date.now() + 60_000 });
  expect(await signedIn(later(restored, 1), owner.person, { code })).toMatchObject({ hasSecondFactor: true });

  running.defer((await startWorker(restored)).stop);
  for (const runId of unfinished) {
    expect(await waitForJob({ ...planner, platform: restored }, runId)).toMatchObject({ status: "done" });
  }
  expect(await verifyLog({ ...auditor, platform: restored })).toMatchObject({ ok: true });
  expect(restored.keyring.signingKeys()).toEqual(platform.keyring.signingKeys());
});

test("an encrypted backup restores with either of its keys, and with nothing less", async () => {
  const newKey = async () => {
    const identity = await generateIdentity();
    const file = newPath();
    writeFileSync(file, `# A comment\r\n${identity}\r\n`);
    return { identity, file, recipient: await identityToRecipient(identity) };
  };
  const [first, second, stranger] = [await newKey(), await newKey(), await newKey()];
  const sealed = newPath();
  const slip = await surgeplan(["backup", sealed, "--encrypt-to", first.identity], settings);
  expect(slip).toMatchObject({ status: 2, stderr: expect.not.stringContaining(first.identity) });
  await succeeds(
    surgeplan(["backup", sealed, "--encrypt-to", first.recipient, "--encrypt-to", second.recipient], settings),
  );
  expect(() => gunzipSync(readFileSync(sealed))).toThrow();
  const cut = newPath();
  writeFileSync(cut, readFileSync(sealed).subarray(0, -1));

  const target = await newDatabase();
  const restore = (...args) => surgeplan(["restore", ...args], outside(target));
  await refuses(restore(sealed), "--identity");
  await refuses(restore(sealed, "--identity", stranger.file), "no key in");
  await refuses(restore(cut, "--identity", first.file), "damaged or cut short");
  await succeeds(restore(sealed, "--identity", second.file));
  expect(await rowsByTable(target.ownerUrl)).toEqual(rows);
});

test("a restored database has every fence, grant, key and trigger of the first", async () => {
  const guards = `
    SELECT concat_ws(' ', relname, relrowsecurity, relforcerowsecurity, relacl) AS guard FROM pg_class WHERE relnamespace = 'public'::regnamespace
    UNION ALL SELECT concat_ws(' ', conname, convalidated, pg_get_constraintdef(oid)) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
    UNION ALL SELECT concat_ws(' ', tgname, tgenabled) FROM pg_trigger WHERE NOT tgisinternal
    UNION ALL SELECT concat_ws(' ', tablename, policyname, qual) FROM pg_policies ORDER BY 1`;
  const target = await newDatabase();
  await succeeds(surgeplan(["restore", backup], outside(target)));
  expect(await runSql(target.ownerUrl, guards)).toEqual(await source.asOwner(guards));
});

test("a backup made amid changes holds each change whole, with its event, or not at all", async () => {
  const amid = newPath();
  let done = false;
  const backingUp = surgeplan(["backup", amid], settings).finally(() => {
    done = true;
  });
  while (!done) await createPatientGroup(planner, { name: randomUUID() });
  await succeeds(backingUp);

  const target = await newDatabase();
  await succeeds(surgeplan(["restore", amid], outside(target)));
  const { patient_group, audit_event } = await rowsByTable(target.ownerUrl);
  const added = patient_group.length - rows.patient_group.length;
  expect(added).toBeGreaterThan(0);
  expect(audit_event.length - rows.audit_event.length).toBe(added);
});

describe("a restore is refused, and stores nothing", () => {
  const whole = readFileSync(backup);
  const flipped = (at) => whole.map((byte, index) => (index === at ? byte ^ 1 : byte));
  const edited = (from, to) => gzipSync(Buffer.from(gunzipSync(whole).toString("latin1").replace(from, to), "latin1"));

  test.each([
    ["cut in the middle", "is cut short", () => whole.subarray(0, whole.length / 2)],
    ["less its last byte", "is cut short", () => whole.subarray(0, -1)],
    ["less its last table", "is cut short", () => gzipSync(gunzipSync(whole).subarray(0, -1))],
    ["with one bit changed", "damaged", () => flipped(whole.length >> 1)],
    ["that is empty", "cut short", () => ""],
    ["that is something else", "not a Surgeplan backup", () => gzipSync("date,hospital")],
    ["in a newer format", "from a newer Surgeplan", () => edited('"version":1', '"version":2')],
    ["of a newer database", "from a newer Surgeplan", () => edited('"name":"2026', '"name":"2999')],
  ])("from a file %s", async (_, words, content) => {
    const [path, folder] = [newPath(), newPath()];
    writeFileSync(path, content());
    const restoring = surgeplan(["restore", path], { SURGEPLAN_DATA_DIR: folder });
    await refuses(restoring, words);
    await refuses(restoring, path);
    expect(existsSync(folder)).toBe(false);
  });

  test("when a row turns out to point at nothing", async () => {
    const [path, folder, target] = [newPath(), newPath(), await newDatabase()];
    const { id, email, name } = owner.person;
    writeFileSync(path, edited(new RegExp(`${id}(?=\t${email}\t${name}\t.argon2)`), randomUUID()));
    await refuses(surgeplan(["restore", path], outside(target, folder)), "foreign key");
    expect(await runSql(target.ownerUrl, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
    expect(existsSync(folder)).toBe(false);
  });

  test("into a database in use", () =>
    refuses(surgeplan(["restore", backup], settings), `"${source.ownerUrl.split("/").at(-1)}" is not empty`));

  test("over other keys", async () => {
    const SURGEPLAN_KEY_FILE = newPath();
    writeFileSync(SURGEPLAN_KEY_FILE, "other keys");
    await refuses(
      surgeplan(["restore", backup], { SURGEPLAN_DATA_DIR: newPath(), SURGEPLAN_KEY_FILE }),
      SURGEPLAN_KEY_FILE,
    );
    expect(readFileSync(SURGEPLAN_KEY_FILE, "utf8")).toBe("other keys");
  });
});

test.each(["SIGINT", "SIGKILL"])(
  "a restore ended by %s leaves no installation, and can be run again",
  async (signal) => {
    const folder = newPath();
    // It signals itself, because a watcher in this process could be too slow to catch it midway.
    const watcher = `import { existsSync } from "node:fs";
      const watching = setInterval(() => {
        if (!existsSync(${JSON.stringify(join(folder, "postgres.restoring"))})) return;
        clearInterval(watching);
        process.kill(process.pid, "${signal}");
      }).unref();`;
    const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(watcher)}`;
    await surgeplan(["restore", backup], { SURGEPLAN_DATA_DIR: folder, NODE_OPTIONS });
    expect(existsSync(folder)).toBe(true);
    expect(existsSync(join(folder, "postgres"))).toBe(false);
    await succeeds(surgeplan(["restore", backup], { SURGEPLAN_DATA_DIR: folder }));
    expect(readdirSync(folder).sort()).toEqual(["keys.json", "postgres", "secrets.json"]);
  },
);

test("a backup that would be incomplete, or would destroy something, is refused", async () => {
  const folder = newPath();
  mkdirSync(folder);
  const path = join(folder, "backup");
  await refuses(surgeplan(["backup", path], { ...settings, DATABASE_OWNER_URL: source.appUrl }), "BYPASSRLS");
  await refuses(surgeplan(["backup", path], { ...settings, SURGEPLAN_KEY_FILE: newPath() }), "SURGEPLAN_KEY_FILE");
  await refuses(surgeplan(["backup", path], { SURGEPLAN_DATA_DIR: folder }), "no installation");
  await refuses(surgeplan(["backup", join(path, "deeper")], settings), "cannot be written");
  await refuses(surgeplan(["backup", platform.keyring.path], settings), "is not a backup");
  expect(readdirSync(folder)).toEqual([]);
});
