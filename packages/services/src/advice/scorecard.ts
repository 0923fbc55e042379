import { fromDateColumn, toDateColumn } from "@surgeplan/db";
import {
  addDays,
  type DailyCount,
  datesFrom,
  daysBetween,
  type IsoDate,
  LIMITS,
  type ListedUnit,
  laterOf,
} from "@surgeplan/domain";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { loadTransfers, patientsCounted } from "../transfers/load-transfers.ts";
import { loadReportedUnits, openBedsOn, stateOn } from "./unit-states.ts";

export const tallySchema = z.object({
  surgeBedDays: z.number(),
  patientDaysWithoutBed: z.number(),
  transfers: z.int(),
});
export type Tally = z.output<typeof tallySchema>;

/** The whole days under advice that have counts. */
export interface ScoredDays {
  start: IsoDate;
  days: number;
  happened: Tally;
  /** As they were when those days began, for the margin rule to start from. */
  units: ListedUnit[];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** `counts` are in order of date. */
export async function loadScoredDays(
  reading: Reading,
  groupId: string,
  firstDate: IsoDate,
  today: IsoDate,
  counts: readonly DailyCount[],
): Promise<ScoredDays | undefined> {
  const { _min } = await reading.tx.advice.aggregate({
    where: { patientGroupId: groupId, date: { gte: toDateColumn(firstDate) } },
    _min: { date: true },
  });
  const last = counts.findLast(({ date }) => date < today)?.date;
  if (!_min.date || !last) return undefined;
  const start = laterOf(fromDateColumn(_min.date), addDays(last, 1 - LIMITS.days));
  const days = daysBetween(start, last) + 1;
  if (days < 1) return undefined;

  const units = await loadReportedUnits(reading, groupId, last);
  const byHospital = Map.groupBy(units, ({ hospital }) => hospital);
  const surgeUnits = units.filter(({ level }) => level > 0);
  const missingBeds = counts
    .filter(({ date }) => start <= date && date <= last)
    .map(({ date, hospital, census }) => Math.max(0, (census ?? 0) - openBedsOn(byHospital.get(hospital) ?? [], date)));
  const transfers = await loadTransfers(reading, groupId, start, last);
  return {
    start,
    days,
    happened: {
      surgeBedDays: sum(datesFrom(start, days).map((date) => openBedsOn(surgeUnits, date))),
      patientDaysWithoutBed: sum(missingBeds),
      transfers: sum(transfers.map((transfer) => patientsCounted(transfer, today))),
    },
    units: units.map(({ reports, ...unit }) => ({
      ...unit,
      open: stateOn({ ...unit, reports }, addDays(start, -1)).status === "open",
    })),
  };
}
