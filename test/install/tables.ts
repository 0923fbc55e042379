import { randomUUID } from "node:crypto";
import { inject } from "vitest";
import { inDatabase, runSql } from "../../packages/services/test/start-postgres.ts";

/** Each table's rows as sorted JSON, read by another way than a backup reads them. */
export async function rowsByTable(ownerUrl) {
  const tables = await runSql(
    ownerUrl,
    "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations' ORDER BY 1",
  );
  const each = tables.map(
    ({ tablename }) =>
      `(SELECT coalesce(array_agg(to_jsonb(t)::text ORDER BY to_jsonb(t)::text), '{}') FROM ${tablename} t) AS ${tablename}`,
  );
  const [rows] = await runSql(ownerUrl, `SELECT ${each.join()}`);
  return rows;
}

export async function countRows(ownerUrl) {
  return Object.fromEntries(Object.entries(await rowsByTable(ownerUrl)).map(([table, rows]) => [table, rows.length]));
}

/** An empty database, not yet migrated, on the test run's server. */
export async function newDatabase() {
  const postgres = inject("postgres");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await runSql(postgres.ownerUrl, `CREATE DATABASE ${name}`);
  return inDatabase(postgres, name);
}
