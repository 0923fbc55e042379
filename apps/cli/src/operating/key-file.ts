import { existsSync } from "node:fs";
import type { Platform } from "@surgeplan/services";
import { listHealthSystems } from "@surgeplan/services/health-systems";

/** Using a key file makes it if it is missing, so whatever must not make one first asks this. */
export function hasKeyFile({ keyring }: Platform): boolean {
  return existsSync(keyring.path);
}

/** A second key file would sign with a key that auditors do not know, and seal mail that no worker can open. */
export async function findMissingKeyFile(platform: Platform): Promise<{ what: string; mend: string } | undefined> {
  if (hasKeyFile(platform) || (await listHealthSystems(platform)).length === 0) return undefined;
  return {
    what: `This user finds no key file at ${platform.keyring.path}.`,
    mend: "Run this as the user who runs Surgeplan, or set SURGEPLAN_KEY_FILE to the one that the server uses.",
  };
}
