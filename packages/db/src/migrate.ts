import { randomUUID } from "node:crypto";
import { Refusal } from "@surgeplan/domain";
import { runMigrations as migrateQueue } from "bullmq";
import type pg from "pg";
import { beginSchemaChange, connectAlone } from "./lone-connection.ts";
import {
  appliedMigrations,
  assertKnownMigrations,
  knownMigrations,
  type Migration,
  missingFrom,
} from "./migrations.ts";
import { APP_ROLE, createRoles, handPrivilegesTo, lendPrivilegesToMigrations, loginOf } from "./roles.ts";

/** The first that has functions with a standard SQL body. */
const OLDEST_POSTGRES = 14;

// The table as Prisma's own tools write it, so that `prisma migrate` can take over at any time.
const LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz, migration_name varchar(255) NOT NULL,
  logs text, rolled_back_at timestamptz, started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0)`;

/** The app makes sequences of its own there, which are not the owner's to grant. */
const GRANT_QUEUE = `DO $$
  DECLARE
    item record;
  BEGIN
    GRANT USAGE, CREATE ON SCHEMA bullmq TO ${APP_ROLE};
    GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA bullmq TO ${APP_ROLE};
    FOR item IN SELECT oid::regclass AS name FROM pg_class
      WHERE relkind = 'S' AND relnamespace = 'bullmq'::regnamespace AND pg_has_role(relowner, 'usage')
    LOOP
      EXECUTE format('GRANT USAGE, SELECT, UPDATE ON SEQUENCE %s TO ${APP_ROLE}', item.name);
    END LOOP;
  END $$`;

export async function assertSupportedServer(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ major: number }>(
    "SELECT current_setting('server_version_num')::int / 10000 AS major",
  );
  const major = rows[0]?.major ?? 0;
  if (major >= OLDEST_POSTGRES) return;
  throw new Refusal("conflict", `This is PostgreSQL ${major}. Surgeplan needs ${OLDEST_POSTGRES} or later.`);
}

async function apply(client: pg.Client, { name, checksum, sql }: Migration & { sql: string }): Promise<void> {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}

async function applyAll(client: pg.Client, migrations: (Migration & { sql: string })[]): Promise<void> {
  if (migrations.length === 0) return;
  // A backup holds this table for as long as it reads.
  await client.query("LOCK _prisma_migrations IN ROW EXCLUSIVE MODE");
  await lendPrivilegesToMigrations(client);
  for (const migration of migrations) await apply(client, migration);
}

/** Makes the tables as they were after `migrations`, in the caller's transaction. */
export async function migrateTo(client: pg.Client, appUrl: string, migrations: Migration[]): Promise<void> {
  await createRoles(client, appUrl);
  await client.query(LEDGER);
  const wanted = knownMigrations().filter((known) => migrations.some(({ name }) => name === known.name));
  await applyAll(client, wanted);
  await handPrivilegesTo(client, loginOf(appUrl));
}

/** Brings the database up to date, whole or not at all, and returns the migrations applied. Processes may race. */
export async function migrate({ ownerUrl, appUrl }: { ownerUrl: string; appUrl: string }): Promise<string[]> {
  await using owner = await connectAlone(ownerUrl);
  const { client } = owner;
  await assertSupportedServer(client);
  // It has a transaction and a lock of its own.
  await migrateQueue(client);

  await beginSchemaChange(client);
  await createRoles(client, appUrl);
  await client.query(LEDGER);
  const applied = await appliedMigrations(client);
  assertKnownMigrations(applied, "The database");
  const pending = missingFrom(applied);
  await applyAll(client, pending);
  await client.query(GRANT_QUEUE);
  await client.query(`GRANT SELECT ON _prisma_migrations TO ${APP_ROLE}`);
  await handPrivilegesTo(client, loginOf(appUrl));
  await client.query("COMMIT");
  return pending.map(({ name }) => name);
}
