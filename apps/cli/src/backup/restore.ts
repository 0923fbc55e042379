import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { restoreTables } from "@surgeplan/db/backup";
import { stopEmbeddedPostgres } from "@surgeplan/db/embedded";
import { migrate } from "@surgeplan/db/migrate";
import { assertKnownMigrations } from "@surgeplan/db/migrations";
import { BadInput, Refusal } from "@surgeplan/domain";
import { blaming, readSettings, type Settings } from "@surgeplan/services";
import { clusterIn, holdDataFolder, keepSecrets } from "../serve/data-folder.ts";
import { outsideDatabase, startEmbedded } from "../serve/open-database.ts";
import { flushFolder, writeWholeFile } from "../whole-file.ts";
import { type BackupFile, BackupReader, checkBackup, type Header } from "./backup-file.ts";
import { decryptingWith, isEncrypted } from "./encryption.ts";

type Load = (database: { ownerUrl: string; appUrl: string }) => Promise<void>;

function assertNoOtherKeys({ SURGEPLAN_KEY_FILE: keyFile }: Settings, { keys }: Header): void {
  if (!existsSync(keyFile) || readFileSync(keyFile, "utf8") === keys) return;
  throw new Refusal(
    "conflict",
    `${keyFile} holds other keys than the backup's. Move it away, or set SURGEPLAN_KEY_FILE to a new file.`,
  );
}

async function storeKeys(settings: Settings, { keys, secrets }: Header): Promise<void> {
  await blaming("SURGEPLAN_DATA_DIR", () => keepSecrets(settings.SURGEPLAN_DATA_DIR, secrets));
  if (existsSync(settings.SURGEPLAN_KEY_FILE)) return;
  await blaming("SURGEPLAN_KEY_FILE", () =>
    mkdirSync(dirname(settings.SURGEPLAN_KEY_FILE), { recursive: true, mode: 0o700 }),
  );
  await writeWholeFile(settings.SURGEPLAN_KEY_FILE, () => keys, { mode: 0o600 });
}

function assertNoInstallation(folder: string): void {
  if (!existsSync(clusterIn(folder))) return;
  throw new Refusal(
    "conflict",
    `${folder} holds an installation already. Move it away, or set SURGEPLAN_DATA_DIR to a new folder.`,
  );
}

/** The cluster is filled under another name, so that no start can find it half made. */
async function intoEmbedded(folder: string, load: Load): Promise<void> {
  const aside = `${clusterIn(folder)}.restoring`;
  const discard = (): void => {
    if (existsSync(aside)) stopEmbeddedPostgres(aside);
    rmSync(aside, { recursive: true, force: true });
  };
  using held = new DisposableStack();
  held.defer(await blaming("SURGEPLAN_DATA_DIR", () => holdDataFolder(folder)));
  held.defer(discard);
  // A restore that was killed leaves one behind.
  discard();
  const postgres = await startEmbedded(folder, aside);
  await load(postgres);
  postgres.stop();
  renameSync(aside, clusterIn(folder));
  await flushFolder(folder);
}

async function openBackup(path: string, identityFile: string | undefined): Promise<BackupFile> {
  // A file that cannot be read is reported when it is checked.
  if (!(await isEncrypted(path).catch(() => false))) return { path };
  if (!identityFile)
    throw new BadInput(`${path}: this backup is encrypted. Give its secret key's file with --identity.`);
  return { path, decrypt: await decryptingWith(identityFile, path) };
}

export async function restore(path: string, identityFile: string | undefined, signal: AbortSignal): Promise<void> {
  const settings = readSettings(process.env);
  const folder = settings.SURGEPLAN_DATA_DIR;
  const outside = settings.DATABASE_URL ? outsideDatabase(settings) : undefined;
  if (!outside) assertNoInstallation(folder);
  const file = await openBackup(path, identityFile);
  const header = await checkBackup(file, signal);
  assertKnownMigrations(header.migrations, `${path}: this backup`);
  assertNoOtherKeys(settings, header);

  const load: Load = async (database) => {
    await using reader = new BackupReader(file, signal);
    const { leftOut } = await restoreTables(database, {
      outline: await reader.header(),
      nextRows: () => reader.section(),
      // Keys first: rows without them would be an installation that cannot open its own secrets.
      async beforeCommit() {
        await reader.finish();
        signal.throwIfAborted();
        await storeKeys(settings, header);
      },
    });
    for (const name of leftOut) console.error(`The table "${name}" is not Surgeplan's, and was not restored.`);
    await migrate(database);
  };
  if (outside) await blaming("DATABASE_OWNER_URL", () => load(outside));
  else await blaming(path, () => intoEmbedded(folder, load));
  console.log(`Restored the database as it was at ${header.madeAt}. Its keys are in ${settings.SURGEPLAN_KEY_FILE}.`);
}
