import { fromDateColumn, type Row, toDateColumn } from "@surgeplan/db";
import { addDays, type IsoDate } from "@surgeplan/domain";
import type { Reading } from "../access/transaction.ts";

/** The assumed share of acceptances weighs as much as this many answered patients. */
const WEIGHT_OF_ASSUMPTION = 10;
const MEASURED_DAYS = 28;

export interface Transfer
  extends Omit<Row.Transfer, "healthSystemId" | "patientGroupId" | "date" | "askedAt" | "changedAt"> {
  date: IsoDate;
  askedAt: string;
  changedAt: string;
}

export function toTransfer({ healthSystemId: _, patientGroupId: __, ...row }: Row.Transfer): Transfer {
  return {
    ...row,
    date: fromDateColumn(row.date),
    askedAt: row.askedAt.toISOString(),
    changedAt: row.changedAt.toISOString(),
  };
}

/** Oldest first. */
export async function loadTransfers(
  { tx }: Reading,
  groupId: string,
  first: IsoDate,
  last: IsoDate,
): Promise<Transfer[]> {
  const rows = await tx.transfer.findMany({
    where: { patientGroupId: groupId, date: { gte: toDateColumn(first), lte: toDateColumn(last) } },
    orderBy: [{ askedAt: "asc" }, { id: "asc" }],
  });
  return rows.map(toTransfer);
}

/** The patients that count against the limits. A request holds its place until the end of its day. */
export function patientsCounted({ status, date, asked, accepted, arrived }: Transfer, today: IsoDate): number {
  if (status === "arrived") return arrived;
  if (status === "accepted") return accepted;
  return status === "asked" && date === today ? asked : 0;
}

/** The share of patients accepted lately. It starts at `assumed`, so that one refusal does not end all transfers. */
export function measuredAcceptance(transfers: readonly Transfer[], assumed: number, today: IsoDate): number {
  const since = addDays(today, -MEASURED_DAYS);
  let asked = WEIGHT_OF_ASSUMPTION;
  let accepted = WEIGHT_OF_ASSUMPTION * assumed;
  for (const transfer of transfers) {
    if (transfer.date < since || (transfer.accepted === 0 && transfer.status !== "declined")) continue;
    asked += transfer.asked;
    accepted += transfer.accepted;
  }
  return Math.round((100 * accepted) / asked) / 100;
}
