import { missingFrom } from "@surgeplan/db/migrations";
import { BadInput } from "@surgeplan/domain";
import { blaming } from "../blaming.ts";
import type { Platform } from "../platform.ts";

/** Release 0.1.0 did not let the app read the list, and an empty database has none. */
function appliedMigrations({ db }: Platform): Promise<{ name: string }[]> {
  return db.shared(async (tx) => {
    const readable =
      await tx.$executeRaw`SELECT WHERE has_table_privilege(to_regclass('_prisma_migrations'), 'SELECT')`;
    if (!readable) return [];
    return tx.$queryRaw`SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL`;
  });
}

/** What this release wrote to an older database would be taken for the older release's, and mended, by a migration. */
export async function assertMigrated(platform: Platform): Promise<void> {
  if (missingFrom(await blaming("DATABASE_URL", () => appliedMigrations(platform))).length === 0) return;
  throw new BadInput(
    "The database of DATABASE_URL is not migrated for this release and login. Set DATABASE_OWNER_URL, and run `surgeplan migrate`.",
  );
}
