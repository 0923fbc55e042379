import { fromDateColumn, type Row } from "@surgeplan/db";
import { KIND_WITH_ADVICE, writeLine } from "@surgeplan/ledger";
import { z } from "zod";
import { inTransaction } from "../access/transaction.ts";
import type { Platform } from "../platform.ts";

function lineOf(row: Row.Advice): string {
  const { id, patientGroupId: groupId, version, authorityId, dataVersion, inputs, advice } = row;
  const date = fromDateColumn(row.date);
  return writeLine({ type: "advice", id, groupId, date, version, authorityId, dataVersion, inputs, advice });
}

export async function adviceLines(platform: Platform, healthSystemId: string, id: string): Promise<string[]> {
  if (!z.uuid().safeParse(id).success) return [];
  const rows = await inTransaction(platform, healthSystemId, ({ tx }) => tx.advice.findMany({ where: { id } }));
  return rows.map(lineOf);
}

/** Advice that pages would show although no event issued it. One such line is enough for the verifier to object. */
export async function unloggedAdviceLines(platform: Platform, healthSystemId: string): Promise<string[]> {
  const [unlogged] = await inTransaction(
    platform,
    healthSystemId,
    ({ tx }) => tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM advice a
      WHERE NOT EXISTS (SELECT FROM audit_event WHERE object_id = a.id::text AND kind = ${KIND_WITH_ADVICE}) LIMIT 1`,
  );
  return unlogged ? adviceLines(platform, healthSystemId, unlogged.id) : [];
}
