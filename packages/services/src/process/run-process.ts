import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "@surgeplan/domain";
import { blaming } from "../blaming.ts";
import { openLog } from "../log.ts";
import { onceAdmitted, watchDatabase } from "../outages.ts";
import { openPlatform, type Platform } from "../platform.ts";
import { readSettings } from "../settings.ts";
import { untilAskedToStop } from "../shutdown.ts";
import { assertMigrated } from "./assert-migrated.ts";

/** Less than the ten seconds that the launcher and Docker wait. Stopping hangs only when a server is out of reach. */
const STOP_MS = 9_000;
const BAD_SETTING = 2;

type Stop = () => Promise<void>;

async function startProcess(start: (platform: Platform) => Promise<Stop>): Promise<{ platform: Platform; stop: Stop }> {
  const log = openLog(readSettings(process.env).SURGEPLAN_LOG_LEVEL);
  const platform = await blaming("DATABASE_URL", () => onceAdmitted(log, () => openPlatform(process.env)));
  await assertMigrated(platform);
  const watching = new AbortController();
  void watchDatabase(platform, watching.signal);
  const stopWork = await start(platform);
  async function stop(): Promise<void> {
    await stopWork();
    watching.abort();
    await platform.db.close();
  }
  return { platform, stop };
}

/** The life of a web or worker process. `start` resolves once it is ready, with the way to stop it. */
export async function runProcess(start: (platform: Platform) => Promise<Stop>): Promise<never> {
  const askedToStop = untilAskedToStop();
  try {
    const started = await Promise.race([startProcess(start), askedToStop]);
    if (!started) process.exit(0);
    const { platform, stop } = started;
    process.send?.("ready");
    await askedToStop;
    const stopping = stop();
    const fault = await Promise.race([stopping, sleep(STOP_MS, new Error("Out of time"))]).catch((err: unknown) => err);
    if (fault) platform.log.warn({ err: fault }, "Could not stop in good order");
    process.exit(fault ? 1 : 0);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    process.stderr.write(`${error.message}\n`);
    process.exit(BAD_SETTING);
  }
}
