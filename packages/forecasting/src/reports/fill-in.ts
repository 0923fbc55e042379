// Where earlier versions of the data are kept, they show how a hospital's latest admissions usually fill in.
import { addDays, type DailyCount, daysBetween, type IsoDate } from "@surgeplan/domain";
import { meanOver, rounded, times, total } from "../math/series.ts";
import { REPORTS } from "../tuning.ts";
import { listed, named } from "../wording.ts";
import type { AsReported, IncompleteCount } from "./schema.ts";

/** One day's admissions, as one version of the data gave them. */
export interface AdmissionsReport {
  hospital: string;
  date: IsoDate;
  version: number;
  admissions: number;
}

/** The versions that cover this many of the latest days are enough to learn from. */
export const FILL_IN_DAYS = REPORTS.fillIn.learnedFromDays;

/** A hospital's admissions as they stood while `latest` was its newest day. */
interface Vintage {
  latest: IsoDate;
  admissions: Map<IsoDate, number>;
}

function vintagesOf(reports: readonly AdmissionsReport[]): Vintage[] {
  const byVersion = [...Map.groupBy(reports, ({ version }) => version)].sort(([a], [b]) => a - b);
  const vintages = new Map<IsoDate, Vintage>();
  const admissions = new Map<IsoDate, number>();
  let latest = "";
  for (const [, changed] of byVersion) {
    for (const report of changed) {
      admissions.set(report.date, report.admissions);
      if (report.date > latest) latest = report.date;
    }
    vintages.set(latest, { latest, admissions: new Map(admissions) });
  }
  return [...vintages.values()];
}

/** The share of the final count that was in at this age; 1 unless it has been short on most days. */
function shareAt(age: number, settled: readonly Vintage[], now: Vintage): number {
  const { fewestDays, mostShare } = REPORTS.fillIn;
  const pairs = settled.flatMap(({ latest, admissions }) => {
    const date = addDays(latest, -age);
    const early = admissions.get(date);
    const final = now.admissions.get(date);
    return early !== undefined && final ? [{ early, final }] : [];
  });
  const short = pairs.filter(({ early, final }) => early < final).length;
  if (short < fewestDays || 2 * short < pairs.length) return 1;
  const share = total(pairs.map(({ early }) => early)) / total(pairs.map(({ final }) => final));
  return share <= mostShare ? rounded(share, 2) : 1;
}

/** The latest days that, going by their hospital's own record, are still to be added to. */
export function incompleteCounts(reports: readonly AdmissionsReport[]): IncompleteCount[] {
  const { settledAfterDays } = REPORTS.fillIn;
  return [...Map.groupBy(reports, ({ hospital }) => hospital)].flatMap(([hospital, own]) => {
    const vintages = vintagesOf(own);
    const now = vintages.at(-1);
    if (!now) return [];
    const settled = vintages.filter(({ latest }) => daysBetween(latest, now.latest) >= settledAfterDays);
    return times(settledAfterDays, (age) => ({
      hospital,
      date: addDays(now.latest, -age),
      share: shareAt(age, settled, now),
    })).filter(({ share }) => share < 1);
  });
}

/**
 * A copy with the patients who are yet to be reported. They are the missing share of a usual day (Bornhuetter and
 * Ferguson), since dividing a small count by its share would multiply its noise.
 */
export function filledIn(
  counts: readonly DailyCount[],
  incomplete: readonly IncompleteCount[] = [],
  { asOf, asReported = [] }: { asOf?: IsoDate | undefined; asReported?: AsReported | undefined } = {},
): { counts: readonly DailyCount[]; warnings: string[] } {
  const heeded = incomplete.filter(
    ({ hospital, date }) => date <= (asOf ?? date) && asReported !== "all" && !asReported.includes(hospital),
  );
  if (heeded.length === 0) return { counts, warnings: [] };
  const byHospital = Map.groupBy(counts, ({ hospital }) => hospital);
  const added = new Map<DailyCount, number>();
  const warnings: string[] = [];
  for (const [hospital, days] of Map.groupBy(heeded, (day) => day.hospital)) {
    const own = byHospital.get(hospital) ?? [];
    const late = days.toSorted((a, b) => a.date.localeCompare(b.date));
    const first = late[0]?.date ?? "";
    const weekBefore = addDays(first, -7);
    const week = own.filter(({ date }) => date >= weekBefore && date < first).flatMap((day) => day.admissions ?? []);
    if (week.length === 0) continue;
    const usual = meanOver(week, 0, week.length);
    for (const { date, share } of late) {
      const count = own.find((day) => day.date === date);
      if (count) added.set(count, Math.round((1 - share) * usual));
    }
    const shares = listed(late.map(({ share }) => `${Math.round(100 * share)}%`));
    warnings.push(
      `At ${named([hospital])}, ${listed(late.map(({ date }) => date))}: admissions this recent have usually been ${shares} complete, going by earlier versions of the data. The rest are estimated from the week before.`,
    );
  }
  const filled = counts.map((count) => {
    const more = added.get(count);
    return more && count.admissions !== null ? { ...count, admissions: count.admissions + more } : count;
  });
  return { counts: filled, warnings };
}
