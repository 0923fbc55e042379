import { type Transaction, toJsonColumn } from "@surgeplan/db";
import { AUDIT_KINDS, type AuditKind } from "@surgeplan/domain";
import type { Agent } from "../access/actor.ts";

const EVENT_SCHEMA_VERSION = 1;

export interface NewEvent {
  kind: AuditKind;
  object: { id: string; name: string };
  before?: object;
  after?: object;
}

export async function appendEvents(
  tx: Transaction,
  { healthSystemId, agent, now }: { healthSystemId: string; agent: Agent; now(): Date },
  events: readonly NewEvent[],
): Promise<void> {
  if (events.length === 0) return;
  // A sequence would leave a gap at every rollback.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`${healthSystemId}/audit`}, 0))`;
  const last = await tx.auditEvent.findFirst({
    where: { healthSystemId },
    orderBy: { number: "desc" },
    select: { number: true },
  });
  await tx.auditEvent.createMany({
    data: events.map(({ kind, object, before, after }, index) => ({
      healthSystemId,
      number: (last?.number ?? 0) + index + 1,
      schemaVersion: EVENT_SCHEMA_VERSION,
      at: now(),
      kind,
      actorType: agent.type,
      actorId: agent.id,
      actorName: agent.name,
      objectType: AUDIT_KINDS[kind].object,
      objectId: object.id,
      objectName: object.name,
      before: before && toJsonColumn(before),
      after: after && toJsonColumn(after),
    })),
  });
}
