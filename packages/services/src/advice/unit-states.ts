import { fromDateColumn, type Row, toDateColumn } from "@surgeplan/db";
import { addDays, daysBetween, type IsoDate, type ListedUnit, listedUnitSchema } from "@surgeplan/domain";
import {
  type AdviceRules,
  type UnitActionKind,
  type UnitState,
  type UnitStatus,
  unitActionKindSchema,
} from "@surgeplan/planning/schemas";
import { z } from "zod";
import type { Reading } from "../access/transaction.ts";
import { unitKey } from "../data/compare-units.ts";
import { loadArchivedCodes } from "../data/hospitals.ts";

type Override = NonNullable<AdviceRules["overrides"]>[number];

export interface UnitReport {
  /** Counts from 1 in each patient group. */
  number: number;
  date: IsoDate;
  hospital: string;
  unit: string;
  kind: UnitActionKind;
  done: boolean;
  reason: string | null;
  /** The last day on which it cannot be done. */
  until: IsoDate | null;
  recordedBy: string;
  recordedAt: string;
  /** It then counts as never made. */
  takenBack: { by: string; at: string } | null;
}

/** Reports are never altered. A row of this kind takes back its unit's last report that still stands. */
export const TAKING_BACK = "takeBack";

/** A listed unit, with the reports that bear on it, oldest first. */
export interface ReportedUnit extends ListedUnit {
  reports: UnitReport[];
}

export const STATUS_AFTER: Record<UnitActionKind, UnitStatus> = {
  beginPreparing: "preparing",
  stopPreparing: "shut",
  open: "open",
  standDown: "shut",
};

function toUnitReport(row: Row.UnitReport): UnitReport {
  const { number, hospital, unit, done, reason, recordedBy } = row;
  return {
    number,
    date: fromDateColumn(row.date),
    hospital,
    unit,
    kind: unitActionKindSchema.parse(row.kind),
    done,
    reason,
    until: row.until && fromDateColumn(row.until),
    recordedBy,
    recordedAt: row.recordedAt.toISOString(),
    takenBack: null,
  };
}

/** `rows` are in order of number, and cover whole days, since a report is only ever taken back on its own day. */
export function toUnitReports(rows: readonly Row.UnitReport[]): UnitReport[] {
  const reports: UnitReport[] = [];
  for (const row of rows) {
    if (row.kind !== TAKING_BACK) {
      reports.push(toUnitReport(row));
      continue;
    }
    const mistaken = reports.findLast((report) => unitKey(report) === unitKey(row) && !report.takenBack);
    if (mistaken) mistaken.takenBack = { by: row.recordedBy, at: row.recordedAt.toISOString() };
  }
  return reports;
}

/** The newest list of units up to `until`, each with the data version since which it has been listed as open, or as shut. */
async function loadListings(
  { tx }: Reading,
  groupId: string,
  until?: number,
): Promise<{ unit: ListedUnit; since: number }[]> {
  const lists = await tx.dataset.findMany({
    where: { patientGroupId: groupId, kind: "units", version: { lte: until } },
    orderBy: { version: "asc" },
  });
  let listings = new Map<string, { unit: ListedUnit; since: number }>();
  for (const { content, version } of lists) {
    const earlier = listings;
    listings = new Map();
    for (const unit of z.array(listedUnitSchema).parse(content)) {
      const before = earlier.get(unitKey(unit));
      listings.set(unitKey(unit), { unit, since: before?.unit.open === unit.open ? before.since : version });
    }
  }
  return [...listings.values()];
}

/** The units of the hospitals in use, with what was reported of them up to the end of `date`. */
export async function loadReportedUnits(
  reading: Reading,
  groupId: string,
  date: IsoDate,
  version?: number,
): Promise<ReportedUnit[]> {
  const { tx } = reading;
  const rows = await tx.unitReport.findMany({
    where: { patientGroupId: groupId, date: { lte: toDateColumn(date) } },
    orderBy: { number: "asc" },
  });
  const byUnit = Map.groupBy(rows, unitKey);
  const archived = await loadArchivedCodes(reading);
  const listings = (await loadListings(reading, groupId, version)).filter(({ unit }) => !archived.has(unit.hospital));
  return listings.map(({ unit, since }) => {
    const sinceListed = (byUnit.get(unitKey(unit)) ?? []).filter(({ dataVersion }) => dataVersion >= since);
    return { ...unit, reports: toUnitReports(sinceListed).filter(({ takenBack }) => !takenBack) };
  });
}

/** Only what a hospital confirmed counts. Beds that nobody said were opened are never relied on. */
export function stateOn({ hospital, unit, open, setupDays, reports }: ReportedUnit, date: IsoDate): UnitState {
  const done = reports.filter((report) => report.done && report.date <= date);
  const last = done.at(-1);
  if (!last) return { hospital, unit, status: open ? "open" : "shut" };
  const status = STATUS_AFTER[last.kind];
  const switched = done.findLast(({ kind }) => kind === "open" || kind === "standDown");
  return {
    hospital,
    unit,
    status,
    ...(status === "preparing" && { setupDaysLeft: Math.max(0, setupDays - daysBetween(last.date, date)) }),
    ...(switched && { days: Math.max(1, daysBetween(switched.date, date)) }),
  };
}

export function openBedsOn(units: readonly ReportedUnit[], date: IsoDate): number {
  return units.reduce((beds, unit) => beds + (stateOn(unit, date).status === "open" ? unit.beds : 0), 0);
}

/** The unit's last report, if that is a refusal which still holds. */
export function refusalOn({ reports }: ReportedUnit, date: IsoDate): (UnitReport & { until: IsoDate }) | undefined {
  const last = reports.at(-1);
  return last?.until && last.until >= date ? { ...last, until: last.until } : undefined;
}

/** What makes the advice work around a refusal. */
export function overrideFor(reported: ReportedUnit, date: IsoDate): Override | undefined {
  const refusal = refusalOn(reported, date);
  if (!refusal || refusal.kind === "stopPreparing") return undefined;
  const { hospital, unit, setupDays } = reported;
  const kind = refusal.kind === "standDown" ? "open" : "shut";
  // A unit that cannot be prepared yet cannot open until its setup has run after that.
  const last = addDays(refusal.until, refusal.kind === "beginPreparing" ? setupDays : 0);
  return { kind, hospital, unit, first: date, last };
}
