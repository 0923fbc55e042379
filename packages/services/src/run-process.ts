import { setTimeout as sleep } from "node:timers/promises";
import { Refusal } from "@surgeplan/domain";
import { blaming } from "./blaming.ts";
import { openPlatform, type Platform } from "./platform.ts";
import { untilAskedToStop } from "./shutdown.ts";

/** Less than the ten seconds that the launcher and Docker wait. Stopping hangs only when a server is out of reach. */
const STOP_MS = 9_000;
const BAD_SETTING = 2;

/** The life of a web or worker process. `start` resolves once it is ready, with the way to stop it. */
export async function runProcess(start: (platform: Platform) => Promise<() => Promise<void>>): Promise<never> {
  const askedToStop = untilAskedToStop();
  try {
    const platform = await blaming("DATABASE_URL", () => openPlatform(process.env));
    const stop = await start(platform);
    process.send?.("ready");
    await askedToStop;
    const stopping = stop().then(() => platform.db.close());
    const fault = await Promise.race([stopping, sleep(STOP_MS, new Error("Out of time"))]).catch((err: unknown) => err);
    if (fault) platform.log.warn({ err: fault }, "Could not stop in good order");
    process.exit(fault ? 1 : 0);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    process.stderr.write(`${error.message}\n`);
    process.exit(BAD_SETTING);
  }
}
