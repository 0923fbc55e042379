import { fromDateColumn, type Row, toDateColumn } from "@surgeplan/db";
import { formatDate, type IsoDate } from "@surgeplan/domain";
import { type Advice, adviceSchema } from "@surgeplan/planning/schemas";
import type { Reading } from "../access/transaction.ts";

export interface IssuedAdvice extends Advice {
  id: string;
  version: number;
  authorityId: string;
  dataVersion: number;
  inputsHash: string;
  adviceHash: string;
  issuedAt: string;
}

/** What the audit log calls it. */
export function nameOfAdvice(date: IsoDate, version: number): string {
  return `the advice for ${formatDate(date)}, version ${version}`;
}

export function toIssuedAdvice(row: Omit<Row.Advice, "inputs">): IssuedAdvice {
  const { id, version, authorityId, dataVersion, inputsHash, adviceHash } = row;
  const facts = { id, version, authorityId, dataVersion, inputsHash, adviceHash };
  const advice = adviceSchema.parse(JSON.parse(row.advice));
  return { ...advice, ...facts, date: fromDateColumn(row.date), issuedAt: row.issuedAt.toISOString() };
}

/** A day's highest version, or its highest at the moment `asOf`. */
export async function currentAdvice(
  { tx }: Reading,
  groupId: string,
  date: IsoDate,
  asOf?: Date,
): Promise<IssuedAdvice | undefined> {
  const row = await tx.advice.findFirst({
    where: { patientGroupId: groupId, date: toDateColumn(date), issuedAt: asOf && { lte: asOf } },
    orderBy: { version: "desc" },
    omit: { inputs: true },
  });
  return row ? toIssuedAdvice(row) : undefined;
}
