import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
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

async function applyMigrations(client: pg.Client): Promise<string[]> {
  await client.query(LEDGER);
  const { rows } = await client.query<{ migration_name: string; checksum: string }>(
    "SELECT migration_name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  const applied = new Map(rows.map((row) => [row.migration_name, row.checksum]));
  const known = readdirSync(MIGRATIONS)
    .filter((name) => /^\d/.test(name))
    .sort();
  const unknown = [...applied.keys()].find((name) => !known.includes(name));
  if (unknown) throw new Error(`The database has migration ${unknown}, from a newer Surgeplan. Upgrade this one.`);

  for (const name of known) {
    const sql = readFileSync(new URL(`${name}/migration.sql`, MIGRATIONS), "utf8");
    const checksum = createHash("sha256").update(sql).digest("hex");
    if (applied.get(name) === checksum) continue;
    if (applied.has(name)) throw new Error(`Migration ${name} was edited after it was applied to this database.`);
    await client.query("BEGIN");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), 1)`,
      [randomUUID(), checksum, name],
    );
    await client.query("COMMIT");
  }
  return known.filter((name) => !applied.has(name));
}

/** Brings the database up to date and returns the migrations applied. Safe when several processes race. */
export async function migrate({ ownerUrl, appUrl }: { ownerUrl: string; appUrl: string }): Promise<string[]> {
  const client = new pg.Client({ connectionString: ownerUrl });
  await client.connect();
  // Ending the connection releases the lock and rolls back a migration that failed.
  try {
    await client.query("SELECT pg_advisory_lock(hashtext('surgeplan.migrate'))");
    await createRoles(client, appUrl);
    const applied = await applyMigrations(client);
    await migrateQueue(client);
    await client.query(QUEUE_GRANTS);
    return applied;
  } finally {
    await client.end();
  }
}
