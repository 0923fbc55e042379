// Which migrations this release has, and which a database has had.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { Refusal } from "@surgeplan/domain";
import type pg from "pg";

const MIGRATIONS = new URL("../../../prisma/migrations/", import.meta.url);

export interface Migration {
  name: string;
  checksum: string;
}

export function knownMigrations(): (Migration & { sql: string })[] {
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

export function missingFrom(applied: Pick<Migration, "name">[]): (Migration & { sql: string })[] {
  return knownMigrations().filter((known) => !applied.some(({ name }) => name === known.name));
}
