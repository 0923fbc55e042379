import type { Transaction } from "@surgeplan/db";
import type { AuditKind } from "@surgeplan/domain";
import type { Agent } from "../access/actor.ts";
import { appendEvents, type NewEvent } from "../audit/append-events.ts";
import type { Platform } from "../platform.ts";
import { agentOf, type Person } from "./memberships.ts";

export interface AccountChange {
  tx: Transaction;
  platform: Platform;
  record(kind: AuditKind, after?: object): void;
}

/**
 * An account belongs to no health system. A change to it is recorded, in the same transaction, in the log of each that
 * the person is a member of, or only in the log of `onlyIn`.
 */
export function inAccountChange<Result>(
  platform: Platform,
  person: Person & { onlyIn?: string | null },
  work: (change: AccountChange) => Promise<Result>,
  agent: Agent = agentOf(person),
): Promise<Result> {
  return platform.db.asPerson(person.id, async (tx) => {
    const events: NewEvent[] = [];
    const object = { id: person.id, name: person.email };
    const result = await work({ tx, platform, record: (kind, after) => void events.push({ kind, object, after }) });
    const memberships = await tx.membership.findMany({
      where: { personId: person.id, healthSystemId: person.onlyIn ?? undefined },
      // Always in one order, so that two of these cannot wait for each other.
      orderBy: { healthSystemId: "asc" },
    });
    for (const { healthSystemId } of memberships) {
      await tx.$executeRaw`SELECT set_config('app.health_system_id', ${healthSystemId}, true)`;
      await appendEvents(tx, { healthSystemId, agent, now: platform.now }, events);
    }
    return result;
  });
}
