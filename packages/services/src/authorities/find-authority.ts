import { type Row, toDateColumn } from "@surgeplan/db";
import type { IsoDate } from "@surgeplan/domain";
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
