import { BadInput } from "@surgeplan/domain";
import { Command } from "commander";

export function migrateCommand(): Command {
  return new Command("migrate")
    .description("bring an outside database up to date, as DATABASE_OWNER_URL")
    .action(async () => {
      const { migrate } = await import("@surgeplan/db/migrate");
      const { blaming, readSettings } = await import("@surgeplan/services");
      const { DATABASE_URL: appUrl, DATABASE_OWNER_URL: ownerUrl } = readSettings(process.env);
      if (!appUrl || !ownerUrl) {
        throw new BadInput(
          "Set DATABASE_URL and DATABASE_OWNER_URL. The embedded database is migrated whenever it starts.",
        );
      }
      const applied = await blaming("DATABASE_OWNER_URL", () => migrate({ ownerUrl, appUrl }));
      console.log(applied.length ? `Applied ${applied.join(", ")}.` : "The database was up to date.");
    });
}
