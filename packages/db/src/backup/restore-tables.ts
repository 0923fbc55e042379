import { pipeline } from "node:stream/promises";
import { Refusal } from "@surgeplan/domain";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { beginSchemaChange, connectAlone } from "../lone-connection.ts";
import { assertSupportedServer, migrateTo } from "../migrate.ts";
import { assertSeesEveryRow, listTables, type Outline, PREPARE_TO_COPY, withColumns } from "./outline.ts";

export interface Restoration {
  outline: Outline;
  /** The rows of the outline's next table. */
  nextRows(): AsyncIterable<Buffer>;
  /** Runs when every row is in. If it throws, nothing is kept. */
  beforeCommit(): Promise<void>;
}

/** Foreign keys and triggers are for rows that arrive in the order that they were made, which these do not. */
const SUSPENDED_CHECKS = `
  SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS suspend,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS resume
  FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace
  UNION ALL
  SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname),
    format('ALTER TABLE %s ENABLE TRIGGER %I', tgrelid::regclass, tgname)
  FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid
  WHERE NOT tgisinternal AND tgenabled = 'O' AND relnamespace = 'public'::regnamespace`;

async function assertEmpty(client: pg.Client): Promise<void> {
  const [table] = await listTables(client);
  if (!table) return;
  throw new Refusal(
    "conflict",
    `The database "${client.database}" is not empty: it has the table "${table.name}". Restore into a new database, before it is migrated.`,
  );
}

async function loadRows(client: pg.Client, { outline, nextRows }: Restoration): Promise<{ leftOut: string[] }> {
  const ours = (await listTables(client)).map(({ name }) => name);
  // Rows that a migration made are in the backup too.
  await client.query(`TRUNCATE ${ours.map(pg.escapeIdentifier).join(", ")}`);
  for (const table of outline.tables) {
    if (ours.includes(table.name)) {
      await pipeline(nextRows(), client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN`)));
    } else {
      for await (const _ of nextRows());
    }
  }
  for (const { name, value } of outline.sequences) {
    await client.query("SELECT setval(to_regclass($1), $2)", [pg.escapeIdentifier(name), value]);
  }
  return { leftOut: outline.tables.map(({ name }) => name).filter((name) => !ours.includes(name)) };
}

/**
 * Makes an empty database what the backup's was, in one transaction. Newer migrations are left to the caller.
 * `leftOut` names tables that somebody added beside ours, whose shape no migration knows.
 */
export async function restoreTables(
  { ownerUrl, appUrl }: { ownerUrl: string; appUrl: string },
  restoration: Restoration,
): Promise<{ leftOut: string[] }> {
  await using owner = await connectAlone(ownerUrl);
  const { client } = owner;
  await assertSupportedServer(client);
  await beginSchemaChange(client);
  await assertEmpty(client);
  await assertSeesEveryRow(client);
  await client.query(PREPARE_TO_COPY);
  await migrateTo(client, appUrl, restoration.outline.migrations);
  const { rows: checks } = await client.query<{ suspend: string; resume: string }>(SUSPENDED_CHECKS);
  for (const { suspend } of checks) await client.query(suspend);
  const loaded = await loadRows(client, restoration);
  // Adding a foreign key checks every row against it.
  for (const { resume } of checks) await client.query(resume);
  await client.query("ANALYZE");
  await restoration.beforeCommit();
  await client.query("COMMIT");
  return loaded;
}
