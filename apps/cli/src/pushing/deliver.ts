import { formatCount, formatDates, formatList, formatNumber } from "@surgeplan/domain";
import { printLines, warn } from "../output.ts";
import type { Parcel } from "./parcels.ts";
import { countsBody, EXIT, type PatientGroup, PushFailure, type Server } from "./server.ts";

function describe({ counts }: Parcel): string {
  const hospitals = formatCount(new Set(counts.map(({ hospital }) => hospital)).size, "hospital");
  return `${formatCount(counts.length, "row")} for ${hospitals}, ${formatDates(counts[0]?.date ?? "", counts.at(-1)?.date ?? "")}`;
}

function groupFor({ group: wanted }: Parcel, groups: PatientGroup[]): PatientGroup {
  const fits = ({ id, name }: PatientGroup): boolean => id === wanted || name.toLowerCase() === wanted?.toLowerCase();
  const [group, rival] = wanted === undefined ? groups : groups.filter(fits);
  if (group && !rival) return group;
  const cause = wanted === undefined ? "Choose a patient group with --group" : `There is no patient group "${wanted}"`;
  const known = groups.length > 0 ? formatList(groups.map(({ name }) => `"${name}"`)) : "none";
  throw new PushFailure(EXIT.refused, `${cause}. The server has ${known}. Nothing was sent.`);
}

/** Each request's body on a line of standard output, byte for byte. */
export function showParcels(parcels: Parcel[]): void {
  for (const parcel of parcels)
    console.error(`Would send to ${parcel.group ?? "the only patient group"}: ${describe(parcel)}`);
  printLines(parcels.map(({ counts }) => countsBody(counts)));
}

export async function deliver(server: Server, parcels: Parcel[]): Promise<void> {
  const groups = await server.patientGroups();
  const addressed = parcels.map((parcel) => ({ parcel, group: groupFor(parcel, groups) }));
  for (const { parcel, group } of addressed) {
    const { changed, added, corrected, dataVersion, warnings } = await server.pushCounts(group.id, parcel.counts);
    const outcome = changed ? `${formatNumber(added)} added, ${formatNumber(corrected)} corrected` : "nothing changed";
    warn(warnings);
    console.log(`${group.name}: ${describe(parcel)}: ${outcome} (data version ${dataVersion})`);
  }
}
