import { formatCount, formatDay, formatFew, formatNumber, formatPercent, type NameOf } from "@surgeplan/domain";
import type { AdvisedHospital, HospitalMorning, Morning } from "@surgeplan/services/mornings";
import type { Tone } from "~/ui/tone.ts";

type Order = AdvisedHospital["sends"][number];

/** A forecast is never sure either way. */
export function formatChance(chance: number): string {
  if (chance < 0.01) return "under 1%";
  return chance > 0.99 ? "over 99%" : formatPercent(chance);
}

export function toneOfChance(chance: number, threshold: number): Tone {
  if (chance >= threshold) return "danger";
  return chance >= threshold / 2 ? "warn" : "good";
}

export function describeOrder({ to, patients, above, below }: Order, nameOf: NameOf): string {
  const when = above > 0 ? `Above ${formatCount(above, "patient")}, send` : "Send";
  return `${when} up to ${formatCount(patients, "arrival")} to ${nameOf(to)} while it has fewer than ${below}`;
}

export function describeShortage({ first, last, mostPatients }: AdvisedHospital["shortages"][number]): string {
  const days = first === last ? `On ${formatDay(first)}` : `From ${formatDay(first)} to ${formatDay(last)}`;
  return `${days}, expect up to ${formatCount(Math.ceil(mostPatients), "patient")} without a bed, even with all that may be used.`;
}

const MOST_NAMED = 3;

/** The likely course first. The average is mostly made of unlikely bad weeks, so it is named for what it is. */
export function describeExpectation(
  { shortages, expected }: Pick<NonNullable<Morning["advice"]>, "shortages" | "expected">,
  nameOf: NameOf,
): string {
  const short = [...new Set(shortages.map(({ hospital }) => nameOf(hospital)))];
  const likely =
    short.length > 0
      ? `beds are still likely to run out at ${formatFew(short, MOST_NAMED)}`
      : "no hospital is likely to run out";
  const days = Math.round(expected.patientDaysWithoutBed);
  const average =
    days > 0
      ? ` The average over all that may happen, bad cases included, is ${formatCount(days, "patient-day")} without a bed.`
      : "";
  return `If the advice is followed, ${likely} in the next two weeks.${average}`;
}

/** "46 patients in 50 staffed beds" */
export function describeLoad({ census, staffedBeds }: HospitalMorning): string {
  const beds = `${formatNumber(staffedBeds)} staffed beds`;
  return census ? `${formatCount(Math.round(census.patients), "patient")} in ${beds}` : beds;
}

export function formatHour(hour: number): string {
  return `${String(hour).padStart(2, "0")}:00`;
}
