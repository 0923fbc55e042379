import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BadInput, Refusal } from "@surgeplan/domain";
import { z } from "zod";

const secretsSchema = z.record(z.string(), z.string());

export function clusterIn(folder: string): string {
  return join(folder, "postgres");
}

function readSecrets(folder: string): Record<string, string> {
  const path = join(folder, "secrets.json");
  const text = existsSync(path) ? readFileSync(path, "utf8") : "{}";
  try {
    return secretsSchema.parse(JSON.parse(text));
  } catch {
    // The parser's own message would quote the secrets.
    throw new BadInput(`${path} is damaged. Restore a backup into a new SURGEPLAN_DATA_DIR.`);
  }
}

/** Adds to the installation's secrets, which only the user who runs it can read. */
export function keepSecrets(folder: string, secrets: Record<string, string>): void {
  const path = join(folder, "secrets.json");
  const text = JSON.stringify({ ...readSecrets(folder), ...secrets }, null, 2);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(`${path}.partial`, text, { mode: 0o600, flush: true });
  renameSync(`${path}.partial`, path);
}

/** A secret of this installation, made on first use. */
export function keptSecret(folder: string, name: string, bytes = 32): string {
  const kept = readSecrets(folder)[name];
  if (kept) return kept;
  const secret = randomBytes(bytes).toString("base64url");
  keepSecrets(folder, { [name]: secret });
  return secret;
}

/** All but the embedded database's passwords, which belong to its cluster and are made anew with another. */
export function portableSecrets(folder: string): Record<string, string> {
  const { databaseOwner: _owner, databaseApp: _app, ...others } = readSecrets(folder);
  return others;
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

function holderOf(folder: string): number | undefined {
  const path = join(folder, "launcher.pid");
  const holder = existsSync(path) ? Number(readFileSync(path, "utf8")) : 0;
  return holder && isRunning(holder) ? holder : undefined;
}

export function isHeld(folder: string): boolean {
  return holderOf(folder) !== undefined;
}

/** So that links printed by `surgeplan admin` lead to where the app was last served. */
export function rememberPort(folder: string, port: number): void {
  writeFileSync(join(folder, "port"), String(port));
}

export function lastPort(folder: string): string | undefined {
  const path = join(folder, "port");
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

/** Keeps a second launcher from stopping the first one's database. Returns the release. */
export function holdDataFolder(folder: string): () => void {
  const path = join(folder, "launcher.pid");
  const holder = holderOf(folder);
  if (holder) {
    throw new Refusal(
      "conflict",
      `Surgeplan is already running on ${folder}, as process ${holder}. If it is not, delete ${path}.`,
    );
  }
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  writeFileSync(path, String(process.pid));
  return () => rmSync(path, { force: true });
}
