import { median } from "simple-statistics";
import { at, isKnown, meanOver, type Series, times } from "../math/series.ts";
import type { HospitalSituation } from "../models/situation.ts";
import { censusOn } from "../stay/census.ts";
import { BREAKS } from "../tuning.ts";

const COMPARED_DAYS = 14;

/** The median size of a week's change in a Poisson count, on the square-root scale. */
const CHANGE_BY_CHANCE = 0.477;

/** How many times as much as by chance a day differs from the same day a week before. A break hardly moves a median. */
function noiseOf(admissions: Series): number {
  const roots = admissions.map(Math.sqrt);
  const changes = roots.map((root, day) => Math.abs(root - at(roots, day - 7))).filter(isKnown);
  return changes.length < 2 * COMPARED_DAYS ? 1 : Math.max(1, median(changes) / CHANGE_BY_CHANCE);
}

/** Tells whether two mean daily counts of a hospital, the shorter over `days` days, differ by more than waves or noise. */
function abruptFor(admissions: Series): (one: number, other: number, days: number) => boolean {
  let noise: number | undefined;
  return (one, other, days) => {
    const low = Math.min(one, other);
    const high = Math.max(one, other);
    const standardErrors = 2 * (Math.sqrt(high) - Math.sqrt(low)) * Math.sqrt(days);
    if (!(high >= BREAKS.factor * low && standardErrors >= BREAKS.standardErrors)) return false;
    noise ??= noiseOf(admissions);
    return standardErrors >= BREAKS.standardErrors * noise;
  };
}

/** How many of the latest days have been at a new level, after an opening or a closure; 0 if there was none. */
export function daysSinceStep(admissions: Series): number {
  const differsAbruptly = abruptFor(admissions);
  const end = admissions.length;
  const edge = BREAKS.shortestStepDays;
  let sharpest = { days: 0, jump: 0 };
  for (let days = edge; days <= Math.min(BREAKS.rememberedDays, end - 7); days++) {
    const first = end - days;
    const justBefore = meanOver(admissions, first - edge, first - 1);
    const justAfter = meanOver(admissions, first, first + edge - 1);
    const jump = Math.abs(Math.sqrt(justAfter) - Math.sqrt(justBefore));
    if (jump <= sharpest.jump || !differsAbruptly(justBefore, justAfter, edge)) continue;
    const before = meanOver(admissions, first - COMPARED_DAYS, first - 1);
    const lasts = differsAbruptly(before, meanOver(admissions, first, end), edge);
    if (lasts && differsAbruptly(before, meanOver(admissions, end - edge, end), edge)) sharpest = { days, jump };
  }
  return sharpest.days;
}

/** For each recent day, the patients of an influx: a day or two of far more admissions, who then showed in the beds. */
function influxes({ reported, recent, stay }: HospitalSituation): number[] {
  const admissions = reported.admissions.slice(-recent.admissions.length);
  const differsAbruptly = abruptFor(recent.admissions);
  const excess = admissions.map((admitted, day) => {
    if (day < 7 || !differsAbruptly(admitted, meanOver(admissions, day - 7, day - 3), 1)) return 0;
    const usual = Math.max(median([...recent.admissions.slice(day - 7, day)]), at(recent.admissions, day - 7));
    return admitted > usual && differsAbruptly(admitted, usual, 1) ? admitted - usual : 0;
  });
  return excess.map((patients, day) => {
    if (patients === 0) return 0;
    const run = excess.slice(day - 2, day + 3).filter((near) => near > 0).length;
    const shown = Math.min(day + Math.max(0, stay.lagDays), admissions.length - 1);
    const rise = at(recent.census, shown) - at(recent.census, day - 1 + Math.min(0, stay.lagDays));
    const inBeds = !isKnown(rise) || rise >= BREAKS.shareInBeds * patients * at(stay.stay, 0);
    return run < BREAKS.shortestStepDays && inBeds ? patients : 0;
  });
}

/**
 * The hospital as it would have been without any influx, which says nothing of the days to come, and how many
 * patients of an influx will still be in its beds on each of those days.
 */
export function withoutInflux(
  hospital: HospitalSituation,
  days: number,
): { ordinary: HospitalSituation; remaining: number[] } {
  const extra = influxes(hospital);
  if (!extra.some((patients) => patients > 0)) return { ordinary: hospital, remaining: times(days, () => 0) };

  const { recent, reported, stay } = hospital;
  const asReported = reported.admissions.slice(-extra.length);
  const admissions = extra.map((patients, day) =>
    patients > 0 ? at(asReported, day) - patients : at(recent.admissions, day),
  );
  const inBeds = times(extra.length + days, (day) => censusOn(day, extra, stay.stay));
  const census = recent.census.map((patients, day) => Math.max(0, patients - at(inBeds, day)));
  // No more can remain than were counted in the beds.
  const counted = Math.min(1, at(recent.census, extra.length - 1) / at(inBeds, extra.length - 1)) || 0;
  const remaining = inBeds.slice(extra.length).map((patients) => counted * patients);
  return { ordinary: { ...hospital, recent: { admissions, census } }, remaining };
}
