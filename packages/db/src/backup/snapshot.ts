import { BadInput } from "@surgeplan/domain";
import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { connectAlone, TAKE_YOUR_TIME } from "../lone-connection.ts";
import { appliedMigrations } from "../migrations.ts";
import { assertSeesEveryRow, listTables, type Outline, PREPARE_TO_COPY, type Table, withColumns } from "./outline.ts";

/** The whole database as it was at one moment, whatever is written meanwhile. */
export interface Snapshot extends AsyncDisposable {
  outline: Outline;
  /** In PostgreSQL's COPY text format. Read one table at a time. */
  rowsOf(table: Table): AsyncIterable<Buffer>;
}

export async function openSnapshot(ownerUrl: string): Promise<Snapshot> {
  await using opening = new AsyncDisposableStack();
  const { client } = opening.use(await connectAlone(ownerUrl));
  await assertSeesEveryRow(client);
  if (!(await listTables(client)).some(({ name }) => name === "health_system")) {
    throw new BadInput("This database holds no Surgeplan installation, so there is nothing to back up.");
  }
  // The moment is fixed by the first query after the lock, so never in mid-migration. Later migrations wait.
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY; ${TAKE_YOUR_TIME}`);
  await client.query("LOCK _prisma_migrations IN SHARE MODE");
  await client.query(PREPARE_TO_COPY);
  const tables = await listTables(client);
  const migrations = await appliedMigrations(client);
  const { rows: sequences } = await client.query<Outline["sequences"][number]>(`
    SELECT sequencename::text AS name, last_value::text AS value FROM pg_sequences
    WHERE schemaname = 'public' AND last_value IS NOT NULL`);

  // A table that was emptied or rewritten before it is read would otherwise look empty.
  await client.query(`LOCK ${tables.map(({ name }) => pg.escapeIdentifier(name)).join(", ")} IN ACCESS SHARE MODE`);

  const open = opening.move();
  return {
    outline: { migrations, tables, sequences },
    rowsOf: (table) => client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`)),
    [Symbol.asyncDispose]: () => open.disposeAsync(),
  };
}
