import { existsSync, readFileSync, statSync } from "node:fs";
import { openSnapshot } from "@surgeplan/db/backup";
import { BadInput } from "@surgeplan/domain";
import { blaming, readSettings, type Settings } from "@surgeplan/services";
import { portableSecrets } from "../serve/data-folder.ts";
import { borrowEmbedded, outsideDatabase } from "../serve/open-database.ts";
import { writeWholeFile } from "../whole-file.ts";
import { encodeBackup, looksLikeBackup } from "./backup-file.ts";
import { encryptingTo, isEncrypted } from "./encryption.ts";

/** A slip of the hand must not put a backup in place of, say, the key file. */
async function assertReplaceable(path: string, encrypting: boolean): Promise<void> {
  if (!existsSync(path)) return;
  const existing = statSync(path);
  const isBackup = async (): Promise<boolean> => (encrypting && (await isEncrypted(path))) || looksLikeBackup({ path });
  if (existing.isFile() && (existing.size === 0 || (await isBackup().catch(() => false)))) return;
  throw new BadInput(
    `${path}: this exists and is not a backup${encrypting ? "" : " or is encrypted"}, so it was left alone`,
  );
}

/** It does not migrate, so a newer Surgeplan can back a database up before it changes it. */
async function reachOwner(settings: Settings, running: AsyncDisposableStack): Promise<string> {
  if (settings.DATABASE_URL) return outsideDatabase(settings).ownerUrl;
  return (await borrowEmbedded(settings.SURGEPLAN_DATA_DIR, running)).ownerUrl;
}

export async function backUp(path: string, recipients: string[], signal: AbortSignal): Promise<void> {
  const settings = readSettings(process.env);
  const encrypt = recipients.length > 0 ? encryptingTo(recipients) : undefined;
  await assertReplaceable(path, encrypt !== undefined);
  await using running = new AsyncDisposableStack();
  const ownerUrl = await reachOwner(settings, running);
  const source = settings.DATABASE_URL ? "DATABASE_OWNER_URL" : "SURGEPLAN_DATA_DIR";
  const snapshot = running.use(await blaming(source, () => openSnapshot(ownerUrl)));
  const madeAt = new Date().toISOString();

  // Read after the snapshot was taken, the keys include every one that signed something in it.
  const keys = await blaming("SURGEPLAN_KEY_FILE", () => readFileSync(settings.SURGEPLAN_KEY_FILE, "utf8"));
  const secrets = portableSecrets(settings.SURGEPLAN_DATA_DIR);
  const content = (): AsyncIterable<Uint8Array> => {
    const plain = encodeBackup(snapshot, { madeAt, keys, secrets });
    return encrypt ? encrypt(plain) : plain;
  };
  await writeWholeFile(path, content, { mode: 0o600, signal });
  console.log(`Wrote ${path}: the database as it was at ${madeAt}, with its keys.`);
  if (encrypt) return;
  console.error(
    "It is not encrypted. Whoever holds it can read everything, and sign as this installation. See --encrypt-to.",
  );
}
