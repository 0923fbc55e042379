import type { HealthSystem, Platform } from "@surgeplan/services";
import { inTransaction } from "../../packages/services/src/access/transaction.ts";
import { appendEvents } from "../../packages/services/src/audit/append-events.ts";
import { sealLog } from "../../packages/services/src/audit/checkpoints.ts";
import { PEOPLE, pick, syntheticEvent } from "./events.ts";

const BATCH = 1000;
const YEARS_MS = 3 * 365 * 86_400_000;

/** Synthetic events over the last three years, through the real append, with a checkpoint after each thousand. */
export async function fillLog(platform: Platform, healthSystem: HealthSystem, count: number): Promise<void> {
  let clock = Date.now() - YEARS_MS;
  const now = (): Date => {
    clock += YEARS_MS / count;
    return new Date(clock);
  };
  for (let done = 0; done < count; done += BATCH) {
    const events = Array.from({ length: Math.min(BATCH, count - done) }, (_, i) => syntheticEvent(done + i));
    const author = { healthSystemId: healthSystem.id, agent: pick(PEOPLE, done / BATCH), now };
    await inTransaction(platform, healthSystem.id, ({ tx }) => appendEvents(tx, author, events));
    await sealLog(platform, healthSystem);
    if (done % (100 * BATCH) === 0) console.error(`${done} events`);
  }
}
