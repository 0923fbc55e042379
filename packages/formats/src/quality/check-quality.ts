import {
  type DailyCount,
  dateOfDayNumber,
  dayNumber,
  formatCount,
  type IsoDate,
  type ListedUnit,
} from "@surgeplan/domain";
import { MEASURES, type Measure } from "../options.ts";
import { quoted } from "../wording.ts";
import { aboveBeds, type Finding, falseZeros, gaps, type Point, runningTotals, spikes } from "./series-checks.ts";

export interface QualityWarning {
  kind: Finding["kind"];
  /** Both `null` when the warning is about all the data. */
  hospital: string | null;
  measure: Measure | null;
  /** The first and last day in question, for a chart to mark. */
  from: IsoDate;
  to: IsoDate;
  /** The message without the hospital and the dates. */
  cause: string;
  message: string;
}

export interface QualityContext {
  units?: readonly Pick<ListedUnit, "hospital" | "beds">[];
  today?: IsoDate;
}

/** Yesterday's figures are the newest that most hospitals have, and Monday's may be Friday's. */
const STALE_AFTER_DAYS = 3;
/** Census moves slowly; admissions swing with chance and the weekend. */
const RULES = {
  admissions: { spike: { ratio: 3, deviations: 7 }, falseZeroAbove: 10 },
  census: { spike: { ratio: 1.3, deviations: 4 }, falseZeroAbove: 6 },
};
const MOST_SERIOUS_FIRST: Finding["kind"][] = ["running-total", "stale", "above-beds", "false-zero", "spike", "gap"];

type Series = Record<Measure, Point[]>;

function seriesByHospital(counts: readonly DailyCount[]): Map<string, Series> {
  const days = new Map<IsoDate, number>();
  const byHospital = new Map<string, Series>();
  for (const count of counts) {
    const day = days.get(count.date) ?? dayNumber(count.date);
    days.set(count.date, day);
    const series = byHospital.get(count.hospital) ?? { admissions: [], census: [] };
    byHospital.set(count.hospital, series);
    for (const measure of MEASURES) if (count[measure] !== null) series[measure].push({ day, value: count[measure] });
  }
  for (const series of byHospital.values())
    for (const measure of MEASURES) series[measure].sort((a, b) => a.day - b.day);
  return byHospital;
}

function lastDay(points: Point[]): number {
  return points.at(-1)?.day ?? Number.NEGATIVE_INFINITY;
}

function findingsFor(series: Series, measure: Measure, beds: number | undefined, latest: number): Finding[] {
  const points = series[measure];
  const behind = points.length > 0 ? latest - lastDay(points) : 0;
  const stale: Finding = {
    kind: "stale",
    from: lastDay(points) + 1,
    to: latest,
    text: `missing for the last ${formatCount(behind, "day")}`,
  };
  const zeros = falseZeros(points, RULES[measure].falseZeroAbove);
  const believed = zeros.length > 0 ? points.filter(({ value }) => value > 0) : points;
  return [
    ...gaps(points),
    ...zeros,
    ...spikes(believed, RULES[measure].spike),
    ...(measure === "admissions" ? runningTotals(points, series.census) : []),
    ...(measure === "census" && beds !== undefined ? aboveBeds(points, beds) : []),
    ...(behind > STALE_AFTER_DAYS ? [stale] : []),
  ];
}

function described(hospital: string, measure: Measure, finding: Finding): QualityWarning {
  const [from, to] = [dateOfDayNumber(finding.from), dateOfDayNumber(finding.to)];
  const cause = `${measure} ${finding.text}`;
  const message = `${quoted(hospital)}, ${from === to ? from : `${from} to ${to}`}: ${cause}`;
  return { kind: finding.kind, hospital, measure, from, to, cause, message };
}

function ageWarnings(latest: number, today: IsoDate | undefined): QualityWarning[] {
  if (!today || !Number.isFinite(latest)) return [];
  const age = dayNumber(today) - latest;
  const newest = dateOfDayNumber(latest);
  const all = { kind: "stale", hospital: null, measure: null } as const;
  if (age < 0) {
    const message = `The counts run to ${newest}, which is in the future`;
    return [{ ...all, from: today, to: newest, cause: "the counts run into the future", message }];
  }
  if (age <= STALE_AFTER_DAYS) return [];
  const days = formatCount(age, "day");
  const message = `The newest counts are for ${newest}, ${days} ago`;
  return [{ ...all, from: newest, to: today, cause: `the newest counts are ${days} old`, message }];
}

/** Finds what looks wrong in a set of counts, most serious first and then newest first. It changes nothing. */
export function checkQuality(
  counts: readonly DailyCount[],
  { units = [], today }: QualityContext = {},
): QualityWarning[] {
  const beds = new Map<string, number>();
  for (const unit of units) beds.set(unit.hospital, (beds.get(unit.hospital) ?? 0) + unit.beds);
  const hospitals = [...seriesByHospital(counts)];
  const latest = hospitals.reduce(
    (day, [, series]) => Math.max(day, lastDay(series.admissions), lastDay(series.census)),
    Number.NEGATIVE_INFINITY,
  );
  const warnings = hospitals.flatMap(([hospital, series]) =>
    MEASURES.flatMap((measure) =>
      findingsFor(series, measure, beds.get(hospital), latest).map((finding) => described(hospital, measure, finding)),
    ),
  );
  const rank = ({ kind }: QualityWarning): number => MOST_SERIOUS_FIRST.indexOf(kind);
  return [...ageWarnings(latest, today), ...warnings].sort(
    (a, b) => rank(a) - rank(b) || Number(a.to < b.to) - Number(a.to > b.to),
  );
}
