import { existsSync } from "node:fs";
import { type EmbeddedPostgres, startEmbeddedPostgres } from "@surgeplan/db/embedded";
import { migrate } from "@surgeplan/db/migrate";
import { BadInput } from "@surgeplan/domain";
import type { Settings } from "@surgeplan/services";
import { blaming } from "@surgeplan/services";
import { clusterIn, isHeld, keptSecret } from "./data-folder.ts";

export type OpenDatabase = Omit<EmbeddedPostgres, "ownerUrl">;

/** For commands that cannot do without the outside database's owner. */
export function outsideDatabase({ DATABASE_URL: appUrl, DATABASE_OWNER_URL: ownerUrl }: Settings): {
  ownerUrl: string;
  appUrl: string;
} {
  if (!appUrl || !ownerUrl) throw new BadInput("Set both DATABASE_URL and DATABASE_OWNER_URL.");
  return { ownerUrl, appUrl };
}

export function startEmbedded(folder: string, cluster = clusterIn(folder)): Promise<EmbeddedPostgres> {
  return blaming("SURGEPLAN_DATA_DIR", () =>
    startEmbeddedPostgres(cluster, {
      owner: keptSecret(folder, "databaseOwner"),
      app: keptSecret(folder, "databaseApp"),
    }),
  );
}

/** An embedded database that exists already, as it is. If it was stopped, it runs only for as long as `running`. */
export async function borrowEmbedded(folder: string, running: AsyncDisposableStack): Promise<EmbeddedPostgres> {
  if (!existsSync(clusterIn(folder))) {
    throw new BadInput(
      `There is no installation in ${folder}. Set SURGEPLAN_DATA_DIR or DATABASE_URL to the server's.`,
    );
  }
  const postgres = await startEmbedded(folder);
  // A launcher that started meanwhile has taken the database over.
  if (!postgres.reused) running.defer(() => (isHeld(folder) ? undefined : postgres.stop()));
  return postgres;
}

/** The outside database if one is set, or else the embedded one. Migrates it whenever its owner is known. */
export async function openDatabase(settings: Settings): Promise<OpenDatabase> {
  const { DATABASE_URL: appUrl, DATABASE_OWNER_URL: ownerUrl, SURGEPLAN_DATA_DIR: folder } = settings;
  if (appUrl) {
    if (ownerUrl) await blaming("DATABASE_OWNER_URL", () => migrate({ ownerUrl, appUrl }));
    return { appUrl, reused: true, revive: async () => false, stop: () => {} };
  }
  const postgres = await startEmbedded(folder);
  try {
    await migrate(postgres);
  } catch (error) {
    if (!postgres.reused) postgres.stop();
    throw error;
  }
  return postgres;
}
