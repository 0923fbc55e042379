// The fixture was made by release 0.1.0's own make-fixtures.ts, on a PostgreSQL in New York time.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { migrate } from "@surgeplan/db/migrate";
import { knownMigrations } from "@surgeplan/db/migrations";
import { ROLES } from "@surgeplan/domain";
import { findHealthSystem } from "@surgeplan/services/health-systems";
import { actorFor } from "@surgeplan/services/identity";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { afterAll, describe, expect, test } from "vitest";
import { BackupReader } from "../../apps/cli/src/backup/backup-file.ts";
import { surgeplan } from "../install/command.ts";
import { countRows } from "../install/tables.ts";
import { apiAs, evidence } from "../releases/calls.ts";
import { installationOn } from "./parts/installation.ts";
import { Machine } from "./parts/machine.ts";
import { changed, NEW_YORK, NEWEST, OLDEST, sql, startPostgres } from "./parts/postgres.ts";

const BACKUP = join(import.meta.dirname, "0.1.0-new-york/throwaway-keys.backup");
const stored = JSON.parse(readFileSync(join(import.meta.dirname, "0.1.0-new-york/contents.json"), "utf8"));

const machine = new Machine();
afterAll(() => machine.close());
const [oldest, newest] = await Promise.all([startPostgres(machine, OLDEST, NEW_YORK), startPostgres(machine, NEWEST)]);

/** The database as 0.1.0 left it: its migrations, its rows, and a login that is a member of the server-wide role. */
async function asRelease010(postgres, name, { login = `${name}_login`, ...options } = {}) {
  const made = await postgres.newDatabase(name, options);
  const database = { ownerUrl: made.ownerUrl, appUrl: changed(made.appUrl, { username: login }) };
  const { env } = installationOn(machine, { DATABASE_URL: database.appUrl });
  await using reader = new BackupReader({ path: BACKUP }, new AbortController().signal);
  const { migrations, tables, keys } = await reader.header();
  mkdirSync(env.SURGEPLAN_DATA_DIR);
  writeFileSync(join(env.SURGEPLAN_DATA_DIR, "keys.json"), keys, { mode: 0o600 });

  const client = new pg.Client(postgres.superuserUrl(name));
  await client.connect();
  await client.query(`SET ROLE ${name}_owner`);
  for (const role of ["surgeplan_app", login]) await client.query(`CREATE ROLE ${role}`).catch(() => {});
  await client.query(`ALTER ROLE ${login} LOGIN PASSWORD '${new URL(database.appUrl).password}'`);
  if (login !== "surgeplan_app") await client.query(`GRANT surgeplan_app TO ${login}`);
  await client.query(`CREATE TABLE _prisma_migrations (
    id text, checksum text, finished_at timestamptz DEFAULT now(), migration_name text, applied_steps_count int)`);
  for (const { name, checksum } of migrations) {
    await client.query(knownMigrations().find((known) => known.name === name).sql);
    await client.query("INSERT INTO _prisma_migrations (migration_name, checksum) VALUES ($1, $2)", [name, checksum]);
  }
  await client.query("RESET ROLE; SET session_replication_role = replica");
  for (const { name, columns } of tables) {
    const copy = copyFrom(`COPY ${name} (${columns.map(pg.escapeIdentifier)}) FROM STDIN`);
    await pipeline(Readable.from(reader.section()), client.query(copy));
  }
  await client.end();
  return { ...database, env, ask: (text) => sql(postgres.superuserUrl(name), text) };
}

/** Each column of times that records something past, with its latest value's distance from the fixture's making. */
async function hoursOut(ask) {
  const columns = await ask(`
    SELECT table_name, column_name FROM information_schema.columns
    WHERE table_schema = 'public' AND data_type = 'timestamp with time zone' AND table_name <> '_prisma_migrations'`);
  const each = columns.map(
    ({ table_name: table, column_name: column }) =>
      `SELECT '${table}.${column}' AS name, round(extract(epoch FROM max(${column}) - '${stored.madeAt}') / 3600)::int AS hours FROM ${table}`,
  );
  const rows = (await ask(each.join(" UNION ALL "))).filter(({ hours }) => hours);
  return Object.fromEntries(rows.map(({ name, hours }) => [name, hours]));
}

/** The only times that should be in the future, by as many hours as the product gives each. */
const DEADLINES = {
  "import_draft.expires_at": 24,
  "invitation.expires_at": 7 * 24,
  "outgoing_mail.expires_at": 7 * 24,
  "password_reset.expires_at": 1,
};

async function expectWhole(env, superuserUrl) {
  expect(await hoursOut((text) => sql(superuserUrl, text))).toEqual(DEADLINES);
  expect(await countRows(superuserUrl)).toMatchObject(stored.rows);
  const platform = await installationOn(machine, env).platform();
  const healthSystem = await findHealthSystem(platform, "north");
  const [planner] = await sql(superuserUrl, "SELECT id, name FROM person WHERE email = 'planner@north.test'");
  const actor = actorFor(platform, planner, { healthSystem, roles: [...ROLES], hospitals: [] });
  expect(await evidence(actor, stored)).toEqual(stored.evidence);
  for (const runId of Object.values(stored.runIds)) {
    const checks = await apiAs(actor).audit.recheck({ runId });
    expect(checks.length).toBeGreaterThan(5);
    expect(checks.filter(({ holds }) => !holds)).toEqual([]);
  }
  expect(await apiAs(actor).audit.verify()).toMatchObject({ ok: true });
}

const peopleSeenBy = ({ appUrl }, database) =>
  sql(changed(appUrl, { pathname: database }), "SELECT FROM person").then(
    ({ length }) => length,
    ({ message }) => message,
  );

describe("two installations of 0.1.0 on one server in New York time", async () => {
  // Row security binds the first one's owner.
  const east = await asRelease010(oldest, "east", { owner: "CREATEROLE" });
  const west = await asRelease010(oldest, "west", { login: "surgeplan_app" });
  const doctor = ({ env }) => surgeplan(["doctor"], env);

  test("before the upgrade, times are out, each can read the other's people, and the doctor says so", async () => {
    expect(await hoursOut(east.ask)).toMatchObject({ "proposal_step.at": 5, "person.created_at": 5 });
    expect([await peopleSeenBy(east, "west"), await peopleSeenBy(west, "east")]).toEqual(
      Array(2).fill(stored.rows.person),
    );
    const { status, stdout } = await doctor(west);
    expect(status).toBe(1);
    for (const words of ["also has privileges in east", "east_login can read this", "not migrated"]) {
      expect(stdout).toContain(words);
    }
  });

  test("one upgrades whole, and from then neither reaches the other", async () => {
    expect(await surgeplan(["migrate"], { ...east.env, DATABASE_OWNER_URL: east.ownerUrl })).toMatchObject({
      status: 0,
    });
    await expectWhole(east.env, oldest.superuserUrl("east"));
    expect(await peopleSeenBy(east, "west")).toBe("permission denied for table person");
    expect(await peopleSeenBy(west, "east")).toBe('permission denied for database "east"');
    expect(await east.ask("SELECT relname FROM pg_class WHERE relrowsecurity AND NOT relforcerowsecurity")).toEqual([]);
    expect((await doctor(east)).stdout).toContain("has privileges in this database only");
  });

  test("the other moves to a login of its own, with times from summer and from the hour that clocks skip", async () => {
    // As 0.1.0 would store them: the true time in UTC, written with no offset.
    await west.ask(`
      UPDATE patient_group SET created_at = '2026-07-01 12:00';
      UPDATE plan_comment SET at = '2026-03-08 02:30';
      UPDATE audit_event SET after = after || '{"at": "2026-03-08T02:30:00.000Z"}' WHERE kind = 'plan.commented'`);
    const own = { ownerUrl: west.ownerUrl, appUrl: changed(west.appUrl, { username: "west_login" }) };
    await migrate(own);
    expect(
      await west.ask(`
        SELECT DISTINCT created_at = '2026-07-01 12:00Z' AS summer, at = '2026-03-08 02:30Z' AS skipped
        FROM patient_group, plan_comment`),
    ).toEqual([{ summer: true, skipped: true }]);
    expect(await peopleSeenBy(own, "west")).toBe(stored.rows.person);
    expect(await peopleSeenBy(own, "east")).toContain("permission denied");
    expect(await peopleSeenBy(west, "west")).toContain("permission denied");
  });
});

describe("on the newest PostgreSQL, in UTC", () => {
  test("0.1.0's backup from New York restores with its true times", async () => {
    const { appUrl, ownerUrl } = await newest.newDatabase("restored");
    const { env } = installationOn(machine, { DATABASE_URL: appUrl });
    expect(await surgeplan(["restore", BACKUP], { ...env, DATABASE_OWNER_URL: ownerUrl })).toMatchObject({ status: 0 });
    await expectWhole(env, newest.superuserUrl("restored"));
  });

  test("a second owner migrates, and its login holds nothing in the first's database even if let in", async () => {
    const second = await newest.newDatabase("second");
    await migrate(second);
    expect(await peopleSeenBy(second, "second")).toBe(0);
    expect(await peopleSeenBy(second, "restored")).toContain("permission denied for database");
    const held = await sql(
      newest.superuserUrl("restored"),
      `SELECT relname, role FROM pg_class, unnest('{second_login, surgeplan_app}'::text[]) role
       WHERE relnamespace IN ('public'::regnamespace, 'bullmq'::regnamespace) AND relkind = 'r'
         AND (has_any_column_privilege(role, oid, 'SELECT, INSERT, UPDATE') OR has_table_privilege(role, oid, 'DELETE'))`,
    );
    expect(held).toEqual([]);
  });
});
