import { randomUUID } from "node:crypto";
import type { Agent } from "@surgeplan/services";
import type { NewEvent } from "../../packages/services/src/audit/append-events.ts";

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
