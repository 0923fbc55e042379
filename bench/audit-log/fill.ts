import { randomUUID } from "node:crypto";
import { inReading } from "../../packages/services/src/access/transaction.ts";
import { appendEvents, type NewEvent } from "../../packages/services/src/audit/append-events.ts";
import { sealLog } from "../../packages/services/src/audit/checkpoints.ts";
import type { Agent, HealthSystem, Platform } from "../../packages/services/src/index.ts";

const BATCH = 1000;
const YEARS_MS = 3 * 365 * 86_400_000;

export const PEOPLE: Agent[] = Array.from({ length: 50 }, (_, i) => ({
  type: "person",
  id: randomUUID(),
  name: `Synthetic member ${i}`,
}));
export const OBJECTS = Array.from({ length: 5000 }, (_, i) => ({ id: randomUUID(), name: `Synthetic object ${i}` }));

export function pick<Item>(items: readonly Item[], index: number): Item {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError("There is nothing to pick from");
  return item;
}

export function syntheticEvent(index: number): NewEvent {
  const object = pick(OBJECTS, index);
  return pick<NewEvent>(
    [
      { kind: "person.signed-in", object, after: { method: "password", browser: "Chrome on Windows" } },
      { kind: "plan.commented", object, after: { text: `Synthetic comment ${index} on the beds in Łódź` } },
      {
        kind: "data.changed",
        object,
        before: { version: index },
        after: { version: index + 1, added: 5, corrected: 0 },
      },
    ],
    index,
  );
}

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
    await inReading(platform, healthSystem.id, ({ tx }) => appendEvents(tx, author, events));
    await sealLog(platform, healthSystem);
    if (done % (100 * BATCH) === 0) console.error(`${done} events`);
  }
}
