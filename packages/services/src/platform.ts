import { Database } from "@surgeplan/db";
import { type Logger, pino } from "pino";
import { type Environment, readSettings, type Settings } from "./settings.ts";

/** What every use case needs from outside. One per process. */
export interface Platform {
  db: Database;
  settings: Settings;
  log: Logger;
  now(): Date;
}

export async function openPlatform(environment: Environment): Promise<Platform> {
  const settings = readSettings(environment);
  const db = new Database(settings.DATABASE_URL);
  try {
    await db.assertRestricted();
  } catch (error) {
    await db.close();
    throw error;
  }
  return { db, settings, log: pino({ level: settings.SURGEPLAN_LOG_LEVEL }, process.stderr), now: () => new Date() };
}
