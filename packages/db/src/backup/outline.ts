import { BadInput } from "@surgeplan/domain";
import pg from "pg";
import { z } from "zod";
import { SET_FORMATS } from "../connections.ts";

const tableSchema = z.object({ name: z.string(), columns: z.array(z.string()) });
export type Table = z.output<typeof tableSchema>;

/** All that is needed to make a database ready for its rows. */
export const outlineSchema = z.object({
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(tableSchema),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});
export type Outline = z.output<typeof outlineSchema>;

/** The queue's tables, in their own schema, are left out: workers refill them from `pending_job`. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname::text AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export function withColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;
}

export async function assertSeesEveryRow(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    "SELECT rolname AS name FROM pg_roles WHERE rolname = current_user AND NOT (rolsuper OR rolbypassrls)",
  );
  if (rows[0]) {
    throw new BadInput(
      `DATABASE_OWNER_URL signs in as "${rows[0].name}", from whom row security hides every health system's rows. ` +
        "Backing up and restoring need a role with BYPASSRLS.",
    );
  }
}

/** Makes a transaction fail sooner than miss a row, and write values in a form that any server reads back exactly. */
export const PREPARE_TO_COPY = `SET LOCAL row_security = off; SET LOCAL client_encoding = 'UTF8'; ${SET_FORMATS}`;
