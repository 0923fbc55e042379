import { Prisma } from "@surgeplan/db";
import { addDays, isoDateSchema, typedText } from "@surgeplan/domain";
import type { LogEvent } from "@surgeplan/ledger";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { defineRead } from "../access/use-case.ts";
import { selectEvents } from "./read-events.ts";

export const EVENTS_PER_PAGE = 50;
const MOST_CHOICES = 200;

export interface AuditEntry extends Pick<LogEvent, "number" | "at" | "kind" | "object" | "before" | "after"> {
  actorId: string;
  actorName: string;
  hash: string;
}

export const daySchema = isoDateSchema.refine((date) => date > "1900" && date < "9000", "is out of range");

export const filterSchema = z.object({
  person: typedText(500).optional(),
  object: typedText(500).optional(),
  kind: typedText(100).optional(),
  /** Days on the health system's clock, both included. */
  from: daySchema.optional(),
  until: daySchema.optional(),
});
export type Filter = z.output<typeof filterSchema>;

/** Newest first. Each filter has an index in this order. */
export async function findEvents(
  reading: Reading,
  { person, object, kind, from, until, before }: Filter & { before?: number },
  { timeZone, limit }: { timeZone: string; limit: number },
): Promise<AuditEntry[]> {
  // As a subquery this is a plain value by the time that row security lets an index see it.
  const startOf = (date: string): Prisma.Sql => Prisma.sql`(SELECT ${date}::date::timestamp AT TIME ZONE ${timeZone})`;
  const conditions = [
    Prisma.sql`TRUE`,
    person && Prisma.sql`actor_id = ${person}`,
    object && Prisma.sql`object_id = ${object}`,
    kind && Prisma.sql`kind = ${kind}`,
    from && Prisma.sql`at >= ${startOf(from)}`,
    until && Prisma.sql`at < ${startOf(addDays(until, 1))}`,
    before && Prisma.sql`(at, number) < ((SELECT at FROM audit_event WHERE number = ${before}), ${before}::int)`,
  ].filter((condition) => typeof condition === "object");
  const rows = await selectEvents(
    reading,
    Prisma.sql`WHERE ${Prisma.join(conditions, " AND ")} ORDER BY at DESC, number DESC LIMIT ${limit}`,
  );
  return rows.map(({ hash, event: { number, at, kind, actor, object, before, after } }) => ({
    number,
    at,
    kind,
    actorId: actor.id,
    actorName: actor.name,
    object,
    before,
    after,
    hash,
  }));
}

export const listEvents = defineRead(
  { permission: "audit.read", input: filterSchema.extend({ before: z.int32().positive().optional() }) },
  (reading, filter): Promise<AuditEntry[]> =>
    findEvents(reading, filter, { timeZone: reading.actor.healthSystem.timeZone, limit: EVENTS_PER_PAGE }),
);

interface Named {
  id: string;
  name: string;
}

/** Everyone who has ever acted, former members too. It hops along the index rather than reading the log. */
function listActors({ tx }: Reading): Promise<Named[]> {
  return tx.$queryRaw`
    WITH RECURSIVE actors AS (
      (SELECT actor_id, actor_name FROM audit_event ORDER BY actor_id DESC, at DESC LIMIT 1)
      UNION ALL
      SELECT next.* FROM actors, LATERAL (
        SELECT actor_id, actor_name FROM audit_event WHERE actor_id < actors.actor_id
        ORDER BY actor_id DESC, at DESC LIMIT 1) next
    )
    SELECT actor_id AS id, actor_name AS name FROM actors ORDER BY name`;
}

export const listFilterChoices = defineRead(
  { permission: "audit.read", input: z.undefined() },
  async (reading): Promise<{ people: Named[]; objects: Named[] }> => {
    const runs = await reading.tx.run.findMany({
      select: { id: true, version: true, scenario: { select: { name: true } } },
      orderBy: { id: "desc" },
      take: MOST_CHOICES,
    });
    const groups = await reading.tx.patientGroup.findMany({ orderBy: { name: "asc" } });
    return {
      people: await listActors(reading),
      objects: [
        ...groups.map(({ id, name }) => ({ id, name: `Patient group: ${name}` })),
        ...runs.map(({ id, version, scenario }) => ({ id, name: `Plan: ${scenario.name} (data version ${version})` })),
      ],
    };
  },
);
