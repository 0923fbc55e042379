import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "@surgeplan/db/free-port";
import { afterAll, expect, test } from "vitest";
import { readSettings } from "../../packages/services/src/settings.ts";
import { runSql } from "../../packages/services/test/start-postgres.ts";
import { surgeplan } from "./command.ts";
import { newDatabase } from "./tables.ts";

const scratch = mkdtempSync(join(tmpdir(), "surgeplan-settings-"));
afterAll(() => rmSync(scratch, { recursive: true }));
const aFile = join(scratch, "file");
writeFileSync(aFile, "neither keys nor a folder");

const { ownerUrl, appUrl } = await newDatabase();
const outside = { DATABASE_URL: appUrl, DATABASE_OWNER_URL: ownerUrl, SURGEPLAN_DATA_DIR: join(scratch, "data") };
const racers = await Promise.all([1, 2, 3, 4].map(() => surgeplan(["migrate"], outside)));
const serve = async (settings) => surgeplan(["serve"], { PORT: String(await freePort()), ...settings });

test("of four racing migrations, one does the work and none fails", () => {
  expect(racers.map(({ status, stdout }) => `${status} ${stdout.split(" ")[0]}`).sort()).toEqual([
    "0 Applied",
    "0 The",
    "0 The",
    "0 The",
  ]);
});

/** Any text is well formed for these. Those that can fail in use are tried below. */
const ANY_TEXT = /^SURGEPLAN_(HOST|METRICS_HOST|DATA_DIR|KEY_FILE|DEMO_PASSWORD|MAIL_FROM)$/;
const documented = [...readFileSync("docs/deployment.md", "utf8").matchAll(/^\| `([A-Z_]+)` /gm)].map(
  ([, name]) => name,
);

test("every setting in the manual is refused by name when it is nonsense", () => {
  expect(documented).toContain("REDIS_URL");
  for (const name of documented.filter((name) => !ANY_TEXT.test(name))) {
    expect(() => readSettings({ [name]: "nonsense" }), name).toThrow(`Bad setting: ${name}`);
  }
});

test("a malformed setting stops the start before anything is made", async () => {
  const folder = join(scratch, "never made");
  const stopped = await serve({ SURGEPLAN_DATA_DIR: folder, SURGEPLAN_IDLE_MINUTES: "-1" });
  expect(stopped).toMatchObject({ status: 2, stderr: expect.stringContaining("SURGEPLAN_IDLE_MINUTES") });
  expect(existsSync(folder)).toBe(false);
});

const wrongPassword = (url) => Object.assign(new URL(url), { password: "not-the-password" }).href;

test.each([
  ["DATABASE_URL", "has the wrong password", { DATABASE_URL: wrongPassword(appUrl) }],
  ["DATABASE_URL", "is the owner", { DATABASE_URL: ownerUrl, DATABASE_OWNER_URL: "" }],
  ["DATABASE_URL", "is not migrated", { DATABASE_URL: (await newDatabase()).appUrl, DATABASE_OWNER_URL: "" }],
  ["DATABASE_OWNER_URL", "has the wrong password", { DATABASE_OWNER_URL: wrongPassword(ownerUrl) }],
  ["DATABASE_OWNER_URL", "is set alone", { DATABASE_URL: "" }],
  ["SURGEPLAN_DATA_DIR", "is a file", { SURGEPLAN_DATA_DIR: aFile, DATABASE_URL: "", DATABASE_OWNER_URL: "" }],
  ["SURGEPLAN_KEY_FILE", "holds no keys", { SURGEPLAN_KEY_FILE: aFile }],
  ["PORT", "is taken", { PORT: new URL(ownerUrl).port }],
])("the start names %s when it %s", async (name, _, settings) => {
  const { status, stderr } = await serve({ ...outside, ...settings });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(name) });
  expect(stderr).not.toMatch(/\n\s+at |not-the-password/);
});

test("a database that a newer release has migrated is refused", async () => {
  const newer = await newDatabase();
  const settings = { DATABASE_URL: newer.appUrl, DATABASE_OWNER_URL: newer.ownerUrl };
  await surgeplan(["migrate"], settings);
  await runSql(newer.ownerUrl, "INSERT INTO _prisma_migrations VALUES ('1', '', now(), '29990101000000_later')");
  expect(await surgeplan(["migrate"], settings)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("newer Surgeplan"),
  });
});
