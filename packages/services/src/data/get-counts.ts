import { addDays, type DailyCount, dateIn, daysBetween, type IsoDate, isoDateSchema } from "@surgeplan/domain";
import { checkQuality, type QualityWarning } from "@surgeplan/formats";
import { z } from "zod";
import { defineRead } from "../access/use-case.ts";
import { latestData, loadCounts, loadDates, loadUnits } from "./load-data.ts";
import { findGroup, groupInput } from "./patient-groups.ts";

const HOSPITALS_A_PAGE = 36;
const MOST_WARNINGS = 200;

export interface RecentCounts {
  /** Of the hospitals on this page. */
  counts: DailyCount[];
  pages: number;
  /** About every hospital. */
  warnings: QualityWarning[];
  withoutUnits: string[];
  withoutCounts: string[];
}

/** The last `days` that have figures, and what looks wrong in them. */
export const getRecentCounts = defineRead(
  {
    permission: "data.read",
    input: groupInput.extend({ days: z.int().min(1).max(366), page: z.int().min(1).default(1) }),
  },
  async (reading, { groupId, days, page }): Promise<RecentCounts> => {
    await findGroup(reading, groupId);
    const latest = await latestData(reading, groupId);
    const dates = await loadDates(reading, latest);
    const units = await loadUnits(reading, latest);
    const counts = dates ? await loadCounts(reading, latest, addDays(dates.last, 1 - days)) : [];
    const counted = new Set(counts.map(({ hospital }) => hospital));
    const staffed = new Set(units.map(({ hospital }) => hospital));
    const shown = new Set([...counted].sort().slice((page - 1) * HOSPITALS_A_PAGE, page * HOSPITALS_A_PAGE));
    const today = dateIn(reading.actor.healthSystem.timeZone, reading.platform.now());
    return {
      counts: counts.filter(({ hospital }) => shown.has(hospital)),
      pages: Math.ceil(counted.size / HOSPITALS_A_PAGE),
      warnings: checkQuality(counts, { units, today }).slice(0, MOST_WARNINGS),
      withoutUnits: [...counted].filter((code) => !staffed.has(code)),
      withoutCounts: [...staffed].filter((code) => !counted.has(code)),
    };
  },
);

const LOOK_BACK_DAYS = 14;

export interface DayEntry {
  hospital: string;
  admissions: number | null;
  census: number | null;
  /** The last figures before that day, to type against. */
  previous: DailyCount | null;
}

export interface DayCounts {
  date: IsoDate;
  version: number;
  rows: DayEntry[];
}

/** A row for each hospital that has units, or reported in the fortnight before. */
export const getDayCounts = defineRead(
  { permission: "data.read", input: groupInput.extend({ date: isoDateSchema }) },
  async (reading, { groupId, date }): Promise<DayCounts> => {
    await findGroup(reading, groupId);
    const latest = await latestData(reading, groupId);
    const silentDays = Math.max(0, daysBetween((await loadDates(reading, latest))?.last ?? date, date));
    const counts = await loadCounts(reading, latest, addDays(date, -silentDays - LOOK_BACK_DAYS), date);
    const byHospital = Map.groupBy(counts, ({ hospital }) => hospital);
    const codes = new Set([
      ...(await loadUnits(reading, latest)).map(({ hospital }) => hospital),
      ...byHospital.keys(),
    ]);
    const rows = [...codes].map((hospital) => {
      const own = byHospital.get(hospital) ?? [];
      const { admissions = null, census = null } = own.find((count) => count.date === date) ?? {};
      return { hospital, admissions, census, previous: own.findLast((count) => count.date < date) ?? null };
    });
    return { date, version: latest.version, rows };
  },
);
