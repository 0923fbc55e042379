import { formatCount, formatDay, formatFew, formatList, formatNumber, type NameOf } from "@surgeplan/domain";
import type { HospitalMorning, Morning, OrderToday } from "@surgeplan/services/mornings";
import type { Tone } from "~/ui/tone.ts";

export function toneOfChance(chance: number, threshold: number): Tone {
  if (chance >= threshold) return "danger";
  return chance >= threshold / 2 ? "warn" : "good";
}

const MOST_NAMED = 3;

export function nameAFew(names: readonly string[]): string {
  return names.length > MOST_NAMED ? formatFew(names, MOST_NAMED) : formatList(names);
}

type Expectation = Pick<NonNullable<Morning["advice"]>, "shortages" | "expected">;

const LIKELY = 0.5;

/** A hospital can be likelier than not to run out although the expected course shows no shortage there. */
export function describeLikelyCourse(
  { shortages }: Pick<Expectation, "shortages">,
  chances: readonly { hospital: string; chanceOfRunningOut: number }[],
  nameOf: NameOf,
): string {
  const atRisk = chances.filter(({ chanceOfRunningOut }) => chanceOfRunningOut >= LIKELY);
  const short = [...new Set([...shortages, ...atRisk].map(({ hospital }) => nameOf(hospital)))];
  const likely =
    short.length > 0 ? `beds are still likely to run out at ${nameAFew(short)}` : "no hospital is likely to run out";
  return `If the advice is followed, ${likely} in the next two weeks.`;
}

/** The average is mostly made of unlikely bad weeks, so it is named for what it is. */
export function describeAverage({ expected }: Expectation): string {
  const days = Math.round(expected.patientDaysWithoutBed);
  if (days === 0) return "";
  return `Averaged over all that may happen, rare bad weeks included, there are ${formatCount(days, "patient-day")} without a bed.`;
}

/** It is past the number in every order, and each receiver is past its own. */
export function hasNowhereToDivert(sends: readonly Pick<OrderToday, "reached" | "applies">[]): boolean {
  return sends.length > 0 && sends.every(({ reached, applies }) => reached && !applies);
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
