import { formatCount, formatDay, formatFew, formatNumber, type NameOf } from "@surgeplan/domain";
import type { HospitalMorning, Morning } from "@surgeplan/services/mornings";
import type { Tone } from "~/ui/tone.ts";

export function toneOfChance(chance: number, threshold: number): Tone {
  if (chance >= threshold) return "danger";
  return chance >= threshold / 2 ? "warn" : "good";
}

export const MOST_NAMED = 3;

type Expectation = Pick<NonNullable<Morning["advice"]>, "shortages" | "expected">;

export function describeLikelyCourse({ shortages }: Expectation, nameOf: NameOf): string {
  const short = [...new Set(shortages.map(({ hospital }) => nameOf(hospital)))];
  const likely =
    short.length > 0
      ? `beds are still likely to run out at ${formatFew(short, MOST_NAMED)}`
      : "no hospital is likely to run out";
  return `If the advice is followed, ${likely} in the next two weeks.`;
}

/** The average is mostly made of unlikely bad weeks, so it is named for what it is. */
export function describeAverage({ expected }: Expectation): string {
  const days = Math.round(expected.patientDaysWithoutBed);
  if (days === 0) return "";
  return `Averaged over all that may happen, rare bad weeks included, there are ${formatCount(days, "patient-day")} without a bed.`;
}

/** A change in the census that is smaller than either of these is never questioned. */
const USUAL_CHANGE = { patients: 10, share: 0.3 };

/** What to ask before saving a count that looks mistyped. It would move every hospital's advice, and raise alerts. */
export function doubtAbout(patients: number, before: HospitalMorning["censusBefore"]): string | undefined {
  if (!before) return undefined;
  const change = patients - before.patients;
  if (Math.abs(change) < Math.max(USUAL_CHANGE.patients, USUAL_CHANGE.share * before.patients)) return undefined;
  const how = `${formatNumber(Math.abs(change))} ${change > 0 ? "more" : "fewer"}`;
  return `${formatNumber(patients)} is ${how} than on ${formatDay(before.date)}. Is that right?`;
}

export function formatHour(hour: number): string {
  return `${String(hour).padStart(2, "0")}:00`;
}
