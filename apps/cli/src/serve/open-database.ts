import { join } from "node:path";
import { startEmbeddedPostgres } from "@surgeplan/db/embedded";
import { migrate } from "@surgeplan/db/migrate";
import { keptSecret } from "./data-folder.ts";
import type { LaunchSettings } from "./launch-settings.ts";

export interface OpenDatabase {
  appUrl: string;
  /** It was running before this command. */
  reused: boolean;
  stop(): void;
}

/** The outside database if one is set, or else the embedded one. Migrates it whenever its owner is known. */
export async function openDatabase(settings: LaunchSettings): Promise<OpenDatabase> {
  const { DATABASE_URL: appUrl, DATABASE_OWNER_URL: ownerUrl, SURGEPLAN_DATA_DIR: folder } = settings;
  if (appUrl) {
    if (ownerUrl) await migrate({ ownerUrl, appUrl });
    return { appUrl, reused: true, stop: () => {} };
  }
  const postgres = await startEmbeddedPostgres(join(folder, "postgres"), {
    owner: keptSecret(folder, "databaseOwner"),
    app: keptSecret(folder, "databaseApp"),
  });
  try {
    await migrate(postgres);
  } catch (error) {
    if (!postgres.reused) postgres.stop();
    throw error;
  }
  return postgres;
}
