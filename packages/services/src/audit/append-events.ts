import type { Transaction } from "@surgeplan/db";
import { AUDIT_KINDS, type AuditKind } from "@surgeplan/domain";
import { type HashedEvent, hashEvent, type LogEvent } from "@surgeplan/ledger";
import type { Agent } from "../access/actor.ts";

const EVENT_VERSION = 1;

export interface NewEvent {
  kind: AuditKind;
  object: { id: string; name: string };
  before?: object;
  after?: object;
}

export interface Head {
  size: number;
  hash: string | null;
}

/** The row stays locked until the transaction ends. A sequence would leave a gap at every rollback. */
async function lockHead(tx: Transaction, healthSystemId: string): Promise<Head> {
  const [head] = await tx.$queryRaw<[Head]>`
    INSERT INTO audit_head AS h VALUES (${healthSystemId}::uuid, 0, NULL)
    ON CONFLICT (health_system_id) DO UPDATE SET size = h.size RETURNING size, hash`;
  return head;
}

/** The rows travel as JSON text, so that they read back exactly as they were hashed. */
async function insertEvents(tx: Transaction, healthSystemId: string, events: HashedEvent[], head: Head): Promise<void> {
  const rows = JSON.stringify(events.map(({ event, hash }) => ({ ...event, hash })));
  await tx.$executeRaw`
    WITH moved AS (
      UPDATE audit_head SET size = ${head.size}, hash = ${head.hash} WHERE health_system_id = ${healthSystemId}::uuid
    )
    INSERT INTO audit_event (health_system_id, number, schema_version, at, kind, actor_type, actor_id, actor_name,
      object_type, object_id, object_name, before, after, previous, hash)
    SELECT ${healthSystemId}::uuid, number, version, at, kind, actor->>'type', actor->>'id', actor->>'name',
      object->>'type', object->>'id', object->>'name', before, after, previous, hash
    FROM jsonb_to_recordset(${rows}::jsonb) AS (number int, version int, at timestamptz, kind text, actor jsonb,
      object jsonb, before jsonb, after jsonb, previous text, hash text)`;
}

/** Takes the same time however long the log is: the Merkle tree takes in new leaves when a checkpoint is signed. */
export async function appendEvents(
  tx: Transaction,
  { healthSystemId, agent, now }: { healthSystemId: string; agent: Agent; now(): Date },
  events: readonly NewEvent[],
): Promise<void> {
  if (events.length === 0) return;
  let head = await lockHead(tx, healthSystemId);
  const hashed = events.map(({ kind, object, before, after }): HashedEvent => {
    const event: LogEvent = {
      version: EVENT_VERSION,
      number: head.size + 1,
      previous: head.hash,
      at: now().toISOString(),
      kind,
      actor: { type: agent.type, id: agent.id, name: agent.name },
      object: { type: AUDIT_KINDS[kind].object, id: object.id, name: object.name },
      ...JSON.parse(JSON.stringify({ before: before ?? null, after: after ?? null })),
    };
    const hash = hashEvent(event);
    head = { size: event.number, hash };
    return { event, hash };
  });
  await insertEvents(tx, healthSystemId, hashed, head);
}
