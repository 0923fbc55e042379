import { BadInput } from "@surgeplan/domain";
import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { appliedMigrations, lockSchema } from "../migrate.ts";
import { listTables, type Outline, prepareToCopy, type Table, withColumns } from "./outline.ts";

/** The whole database as it was at one moment, whatever is written meanwhile. */
export interface Snapshot extends AsyncDisposable {
  outline: Outline;
  /** In PostgreSQL's COPY text format. Read one table at a time. */
  rowsOf(table: Table): AsyncIterable<Buffer>;
}

export async function openSnapshot(ownerUrl: string): Promise<Snapshot> {
  await using opening = new AsyncDisposableStack();
  const { client } = opening.use(await lockSchema(ownerUrl));
  await prepareToCopy(client);
  await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY");
  const tables = await listTables(client);
  if (!tables.some(({ name }) => name === "health_system")) {
    throw new BadInput("This database holds no Surgeplan installation, so there is nothing to back up.");
  }
  const migrations = await appliedMigrations(client);
  const { rows: sequences } = await client.query<Outline["sequences"][number]>(`
    SELECT sequencename::text AS name, last_value::text AS value FROM pg_sequences
    WHERE schemaname = 'public' AND last_value IS NOT NULL`);

  // From here only a change to a table's shape waits, so a start with nothing to migrate is not held up.
  await client.query(`LOCK ${tables.map(({ name }) => pg.escapeIdentifier(name)).join(", ")} IN ACCESS SHARE MODE`);
  await client.query("SELECT pg_advisory_unlock_all()");

  const open = opening.move();
  return {
    outline: { migrations, tables, sequences },
    rowsOf: (table) => client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`)),
    [Symbol.asyncDispose]: () => open.disposeAsync(),
  };
}
