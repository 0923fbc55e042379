import { Database } from "@surgeplan/db";
import type { Logger } from "pino";
import { Keyring } from "./keyring/keyring.ts";
import { openLog } from "./log.ts";
import { type Environment, readSettings, requiredSetting, type Settings } from "./settings.ts";

/** What every use case needs from outside. One per process. */
export interface Platform {
  db: Database;
  settings: Settings;
  keyring: Keyring;
  log: Logger;
  now(): Date;
}

export async function openPlatform(environment: Environment): Promise<Platform> {
  const settings = readSettings(environment);
  const db = new Database(requiredSetting(settings, "DATABASE_URL"));
  try {
    await db.assertRestricted();
  } catch (error) {
    await db.close();
    throw error;
  }
  return {
    db,
    settings,
    keyring: new Keyring(settings.SURGEPLAN_KEY_FILE),
    log: openLog(settings.SURGEPLAN_LOG_LEVEL),
    now: () => new Date(),
  };
}
