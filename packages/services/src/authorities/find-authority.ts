import { type Row, toDateColumn } from "@surgeplan/db";
import { type IsoDate, Refusal } from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { found } from "../access/use-case.ts";
import { type Terms, termsSchema } from "./terms.ts";

export const authorityInput = z.object({ authorityId: z.uuid() });

export type StoredAuthority = Omit<Row.Authority, "terms"> & { terms: Terms; steps: Row.AuthorityStep[] };

export const WITH_STEPS = { steps: { orderBy: [{ at: "asc" as const }, { id: "asc" as const }] } };

export function parseAuthority(row: Row.Authority & { steps: Row.AuthorityStep[] }): StoredAuthority {
  return { ...row, terms: termsSchema.parse(JSON.parse(row.terms)) };
}

export async function findAuthority({ tx }: Reading, id: string): Promise<StoredAuthority> {
  return parseAuthority(found(await tx.authority.findFirst({ where: { id }, include: WITH_STEPS }), "authority"));
}

export async function authorityInForce(
  { tx }: Reading,
  groupId: string,
  date: IsoDate,
): Promise<StoredAuthority | undefined> {
  const day = toDateColumn(date);
  const row = await tx.authority.findFirst({
    where: { patientGroupId: groupId, inForceFrom: { lte: day }, inForceUntil: { gte: day } },
    include: WITH_STEPS,
  });
  return row ? parseAuthority(row) : undefined;
}

/** Nobody signs, or is advised under, terms that are not the ones that were drafted. */
export async function assertUnaltered({ tx }: Reading, id: string): Promise<void> {
  const intact = await tx.$queryRaw<unknown[]>`
    SELECT 1 FROM authority a JOIN audit_event e ON e.object_id = ${id} AND e.kind = 'authority.drafted'
    WHERE a.id = ${id}::uuid AND terms_hash = e.after->>'termsHash'
      AND terms_hash = encode(sha256(convert_to(terms, 'UTF8')), 'hex')`;
  if (intact.length === 0) {
    throw new Refusal("forbidden", "These terms were altered after they were drafted. Tell your auditor.");
  }
}
