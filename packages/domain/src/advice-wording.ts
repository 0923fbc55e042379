// The advice in a hospital's words, for the pages and the printed brief alike.
import type { IsoDate } from "./calendar.ts";
import type { NameOf } from "./hospital-names.ts";
import { formatCount, formatDay, formatNumber, formatPercent } from "./wording.ts";

/** A forecast is never sure either way. */
export function formatChance(chance: number): string {
  if (chance < 0.01) return "under 1%";
  return chance > 0.99 ? "over 99%" : formatPercent(chance);
}

/** "46 patients in 50 staffed beds", with the count's day unless that is `date`. */
export function describeLoad(
  { census, staffedBeds }: { census: { date: IsoDate; patients: number } | null; staffedBeds: number },
  date: IsoDate,
): string {
  const beds = `${formatNumber(staffedBeds)} staffed beds`;
  if (!census) return beds;
  const counted = census.date === date ? "" : `, counted on ${formatDay(census.date)}`;
  return `${formatCount(Math.round(census.patients), "patient")} in ${beds}${counted}`;
}

export function describeStandingOrder(
  { to, patients, above, below }: { to: string; patients: number; above: number; below: number },
  nameOf: NameOf,
): string {
  const when = above > 0 ? `Above ${formatCount(above, "patient")}, send` : "Send";
  return `${when} up to ${formatCount(patients, "arrival")} to ${nameOf(to)} while it has fewer than ${below}`;
}

export function describeLikelyShortage(shortage: { first: IsoDate; last: IsoDate; mostPatients: number }): string {
  const { first, last, mostPatients } = shortage;
  const days = first === last ? `On ${formatDay(first)}` : `From ${formatDay(first)} to ${formatDay(last)}`;
  return `${days}, expect up to ${formatCount(Math.ceil(mostPatients), "patient")} without a bed, even with all that may be used.`;
}
