import { z } from "zod";
import { defineRead } from "../access/use-case.ts";

const PAGE_SIZE = 50;

export interface AuditEntry {
  number: number;
  at: string;
  kind: string;
  actorName: string;
  object: { type: string; id: string; name: string };
  before: unknown;
  after: unknown;
}

export const listEvents = defineRead(
  { permission: "audit.read", input: z.object({ before: z.int32().positive().optional() }) },
  async ({ tx }, { before }): Promise<AuditEntry[]> => {
    const rows = await tx.auditEvent.findMany({
      where: { number: { lt: before } },
      orderBy: { number: "desc" },
      take: PAGE_SIZE,
    });
    return rows.map((row) => ({
      number: row.number,
      at: row.at.toISOString(),
      kind: row.kind,
      actorName: row.actorName,
      object: { type: row.objectType, id: row.objectId, name: row.objectName },
      before: row.before,
      after: row.after,
    }));
  },
);
