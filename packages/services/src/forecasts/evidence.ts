import {
  BadInput,
  type Covariate,
  type DailyCount,
  type ListedUnit,
  type QuantileForecast,
  type StaySource,
} from "@surgeplan/domain";
import type { IncompleteCount } from "@surgeplan/forecasting/schemas";
import type { StayChoice } from "@surgeplan/planning/schemas";
import type { Reading } from "../access/transaction.ts";
import { loadArchivedCodes, loadHospitals } from "../data/hospitals.ts";
import { type DataRef, loadCounts, loadUnits } from "../data/load-data.ts";
import { loadSupplements } from "../data/load-supplements.ts";
import { loadIncompleteCounts } from "./incomplete-counts.ts";
import { type GroupCounts, loadGroupsBeside, otherGroupsOf } from "./other-groups.ts";

/** All that a model may learn from one data version. */
export interface Evidence {
  counts: DailyCount[];
  incomplete: IncompleteCount[];
  units: ListedUnit[];
  locations: { id: string; latitude: number; longitude: number }[];
  covariates: Covariate[];
  otherGroups: GroupCounts[];
  stay: StaySource;
  outside: QuantileForecast | undefined;
}

export async function loadEvidence(
  reading: Reading,
  data: DataRef,
  choice: { stay: StayChoice; outside?: string },
): Promise<Evidence> {
  const { covariates, outsideForecasts, stay: imported } = await loadSupplements(reading, data);
  const stay = choice.stay.from === "imported" ? imported : choice.stay;
  if (!stay) throw new BadInput("No table or list of stays has been imported for this patient group.");
  const outside = outsideForecasts.find(({ name }) => name === choice.outside)?.forecast;
  if (choice.outside && !outside) throw new BadInput(`There is no imported forecast called "${choice.outside}".`);
  const locations = (await loadHospitals(reading)).flatMap(({ code: id, latitude, longitude }) =>
    latitude === null || longitude === null ? [] : { id, latitude, longitude },
  );
  const archived = await loadArchivedCodes(reading);
  const inUse = ({ hospital }: { hospital: string }): boolean => !archived.has(hospital);
  const counts = (await loadCounts(reading, data)).filter(inUse);
  const last = counts.at(-1)?.date;
  return {
    locations,
    counts,
    incomplete: last ? (await loadIncompleteCounts(reading, data, last)).filter(inUse) : [],
    units: (await loadUnits(reading, data)).filter(inUse),
    covariates,
    otherGroups: await loadGroupsBeside(reading, counts, await otherGroupsOf(reading, data.groupId)),
    stay,
    outside,
  };
}
