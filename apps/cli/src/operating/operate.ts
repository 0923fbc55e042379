import { existsSync } from "node:fs";
import { BadInput } from "@surgeplan/domain";
import { blaming, openPlatform, type Platform, readSettings } from "@surgeplan/services";
import { assertMigrated } from "@surgeplan/services/process";
import { clusterIn, isHeld, lastPort } from "../serve/data-folder.ts";
import { openDatabase } from "../serve/open-database.ts";
import { findMissingKeyFile } from "./key-file.ts";

/** Runs `errand` on the installation. If its embedded database is stopped, it runs only for as long as that takes. */
export async function operate(errand: (platform: Platform) => Promise<void>): Promise<void> {
  const settings = readSettings(process.env);
  const folder = settings.SURGEPLAN_DATA_DIR;
  if (!settings.DATABASE_URL && !existsSync(clusterIn(folder))) {
    console.error(`Making a new installation in ${folder}.`);
  }
  await using running = new AsyncDisposableStack();
  const database = await openDatabase(settings);
  // A launcher that started meanwhile has taken the database over.
  if (!database.reused) running.defer(() => (isHeld(folder) ? undefined : database.stop()));
  const platform = await blaming("DATABASE_URL", () =>
    openPlatform({
      ...process.env,
      PORT: process.env.PORT || lastPort(folder),
      DATABASE_URL: database.appUrl,
    }),
  );
  running.defer(() => platform.db.close());
  await assertMigrated(platform);
  const missing = await findMissingKeyFile(platform);
  if (missing) throw new BadInput(`${missing.what} ${missing.mend}`);
  await blaming("SURGEPLAN_KEY_FILE", () => platform.keyring.signingKeys());
  await errand(platform);
}
