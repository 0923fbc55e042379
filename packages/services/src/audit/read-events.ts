import { Prisma } from "@surgeplan/db";
import type { HashedEvent, LogEvent } from "@surgeplan/ledger";
import { inTransaction, type Reading } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";
import type { Head } from "./append-events.ts";

const BATCH = 1000;

export async function readHead({ tx }: Reading): Promise<Head> {
  return (await tx.auditHead.findFirst({ select: { size: true, hash: true } })) ?? { size: 0, hash: null };
}

/** Events exactly as they were hashed. `rest` is the query from its WHERE on. */
export async function selectEvents({ tx }: Reading, rest: Prisma.Sql): Promise<HashedEvent[]> {
  const rows = await tx.$queryRaw<{ event: string; hash: string }[]>`
    SELECT hash, json_build_object(
      'version', schema_version, 'number', number, 'previous', previous, 'kind', kind,
      'at', to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'),
      'actor', json_build_object('type', actor_type, 'id', actor_id, 'name', actor_name),
      'object', json_build_object('type', object_type, 'id', object_id, 'name', object_name),
      'before', before, 'after', after)::text AS event
    FROM (SELECT * FROM audit_event ${rest}) chosen`;
  return rows.map(({ hash, event }): HashedEvent => ({ hash, event: JSON.parse(event) }));
}

export async function eventsAbout(reading: Reading, objectId: string): Promise<LogEvent[]> {
  const rows = await selectEvents(reading, Prisma.sql`WHERE object_id = ${objectId} ORDER BY number`);
  return rows.map(({ event }) => event);
}

/** In order, a batch to a transaction, so that a slow download holds no connection. */
export async function* eventBatches(
  platform: Platform,
  healthSystemId: string,
  { after = 0, upTo }: { after?: number; upTo: number },
): AsyncGenerator<HashedEvent[]> {
  for (let from = after; from < upTo; from += BATCH) {
    const range = Prisma.sql`WHERE number > ${from} AND number <= ${Math.min(from + BATCH, upTo)} ORDER BY number`;
    yield inTransaction(platform, healthSystemId, (reading) => selectEvents(reading, range));
  }
}
