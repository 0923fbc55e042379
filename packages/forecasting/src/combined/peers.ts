import { weekdayPattern } from "../calendar/weekday.ts";
import { meanOver, times, total } from "../math/series.ts";
import type { HospitalSituation } from "../models/situation.ts";
import { CALENDAR, PEERS } from "../tuning.ts";
import { daysSinceStep } from "./breaks.ts";

/** Real counts vary about twice as much as chance alone would make them. */
const DISPERSION = 2;

interface Growth {
  hospital: HospitalSituation;
  /** The logarithm of the last week's admissions over those of the weeks before. */
  change: number;
  variance: number;
}

function growthOf(hospital: HospitalSituation): Growth {
  const { admissions } = hospital.recent;
  const last = admissions.length - 1;
  const lately = 7 * meanOver(admissions, last - 6, last) + 1;
  const before = 7 * meanOver(admissions, last - 6 - PEERS.earlierDays, last - 7) + 1;
  const chance = DISPERSION * (1 / lately + 7 / PEERS.earlierDays / before);
  return { hospital, change: Math.log(lately / before), variance: chance + PEERS.usualDifference ** 2 };
}

/** The median change, where those that are better known count for more. */
function typicalChange(all: readonly Growth[]): number {
  let weightLeft = total(all.map(({ variance }) => 1 / variance)) / 2;
  for (const { change, variance } of all.toSorted((a, b) => a.change - b.change)) {
    weightLeft -= 1 / variance;
    if (weightLeft <= 0) return change;
  }
  return 0;
}

/** A day unit, a hospital that shuts at weekends, or one that has just opened or closed. */
function isOfAnotherKind({ reported, recent, stay }: HospitalSituation): boolean {
  if (reported.admissions.length === 0) return false;
  const shuts = Math.min(...times(7, weekdayPattern(recent.admissions))) < CALENDAR.shutBelow;
  return shuts || stay.meanDays < 0.5 || daysSinceStep(recent.admissions) > 0;
}

/** The hospitals that move together as one group, and each of the others as a group of its own. */
export function peerGroups(hospitals: readonly HospitalSituation[]): HospitalSituation[][] {
  const growths = hospitals.filter((hospital) => !isOfAnotherKind(hospital)).map(growthOf);
  const typical = typicalChange(growths);
  // Hospitals differ more while all of them change fast.
  const allowance = (typical / 4) ** 2;
  const peers = growths
    .filter(
      ({ change, variance }) => !(Math.abs(change - typical) > PEERS.standardErrors * Math.sqrt(variance + allowance)),
    )
    .map(({ hospital }) => hospital);
  const alone = hospitals.filter((hospital) => !peers.includes(hospital)).map((hospital) => [hospital]);
  return peers.length > 0 ? [peers, ...alone] : alone;
}
