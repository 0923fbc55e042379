import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { Refusal } from "@surgeplan/domain";
import { runMigrations as migrateQueue } from "bullmq";
import pg from "pg";
import { APP_ROLE } from "./roles.ts";

const MIGRATIONS = new URL("../../../prisma/migrations/", import.meta.url);

// The table as Prisma's own tools write it, so that `prisma migrate` can take over at any time.
const LEDGER = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz, migration_name varchar(255) NOT NULL,
  logs text, rolled_back_at timestamptz, started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0)`;

const QUEUE_GRANTS = `
  GRANT USAGE, CREATE ON SCHEMA bullmq TO ${APP_ROLE};
  GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA bullmq TO ${APP_ROLE};
  GRANT USAGE, SELECT, UPDATE ON ALL SEQUENCES IN SCHEMA bullmq TO ${APP_ROLE}`;

async function createRoles(client: pg.Client, appUrl: string): Promise<void> {
  const url = new URL(appUrl);
  const login = decodeURIComponent(url.username);
  const missing = async (role: string): Promise<boolean> =>
    (await client.query("SELECT FROM pg_roles WHERE rolname = $1", [role])).rowCount === 0;

  if (await missing(login)) {
    const password = client.escapeLiteral(decodeURIComponent(url.password));
    await client.query(`CREATE ROLE ${client.escapeIdentifier(login)} LOGIN PASSWORD ${password}`);
  }
  if (await missing(APP_ROLE)) await client.query(`CREATE ROLE ${APP_ROLE}`);
  const { rowCount } = await client.query("SELECT WHERE pg_has_role($1, $2, 'member')", [login, APP_ROLE]);
  if (rowCount === 0) await client.query(`GRANT ${APP_ROLE} TO ${client.escapeIdentifier(login)}`);
}

export interface Migration {
  name: string;
  checksum: string;
}

function knownMigrations(): (Migration & { sql: string })[] {
  return readdirSync(MIGRATIONS)
    .filter((name) => /^\d/.test(name))
    .sort()
    .map((name) => {
      const sql = readFileSync(new URL(`${name}/migration.sql`, MIGRATIONS), "utf8");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    });
}

export async function appliedMigrations(client: pg.Client): Promise<Migration[]> {
  const { rows } = await client.query<Migration>(
    "SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1",
  );
  return rows;
}

/** Refuses a database or backup, called `subject`, whose migrations are not this release's own. */
export function assertKnownMigrations(applied: Migration[], subject: string): void {
  const known = new Map(knownMigrations().map(({ name, checksum }) => [name, checksum]));
  for (const { name, checksum } of applied) {
    if (!known.has(name)) {
      throw new Refusal("conflict", `${subject} has migration ${name}, from a newer Surgeplan. Upgrade this one.`);
    }
    if (known.get(name) !== checksum) {
      throw new Refusal("conflict", `${subject} has migration ${name}, which was edited after it was applied.`);
    }
  }
}

async function apply(client: pg.Client, { name, checksum, sql }: Migration & { sql: string }): Promise<void> {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}

/** Makes the tables as they were after `migrations`, in the caller's transaction. */
export async function migrateTo(client: pg.Client, appUrl: string, migrations: Migration[]): Promise<void> {
  await createRoles(client, appUrl);
  await client.query(LEDGER);
  for (const known of knownMigrations()) {
    if (migrations.some(({ name }) => name === known.name)) await apply(client, known);
  }
}

/** Connects as the owner once no other process is changing the schema, and keeps them out until it is disposed of. */
export async function lockSchema(ownerUrl: string): Promise<{ client: pg.Client } & AsyncDisposable> {
  const client = new pg.Client({ connectionString: ownerUrl });
  // A lost connection also fails the query under way, which is where it is reported.
  client.on("error", () => {});
  await client.connect();
  await client.query("SELECT pg_advisory_lock(hashtext('surgeplan.migrate'))");
  // Ending the connection releases the lock and rolls back whatever failed.
  return { client, [Symbol.asyncDispose]: () => client.end() };
}

/** Brings the database up to date and returns the migrations applied. Safe when several processes race. */
export async function migrate({ ownerUrl, appUrl }: { ownerUrl: string; appUrl: string }): Promise<string[]> {
  await using lock = await lockSchema(ownerUrl);
  const { client } = lock;
  await createRoles(client, appUrl);
  await client.query(LEDGER);
  const applied = await appliedMigrations(client);
  assertKnownMigrations(applied, "The database");
  const pending = knownMigrations().filter((known) => !applied.some(({ name }) => name === known.name));
  for (const migration of pending) {
    await client.query("BEGIN");
    await apply(client, migration);
    await client.query("COMMIT");
  }
  await migrateQueue(client);
  await client.query(QUEUE_GRANTS);
  return pending.map(({ name }) => name);
}
