// What the advice had to work around, and what it was told that looks like a slip.
import { formatCount, formatNumber } from "@surgeplan/domain";
import { named, SILENT_DAYS } from "@surgeplan/forecasting";
import { total } from "@surgeplan/forecasting/math";
import type { HospitalSituation, Situation } from "./situation.ts";

/** A head count of this many times every bed listed is more likely a slip than a surge. */
const UNLIKELY_CROWDING = 2;

function silentHospitals({ hospitals }: Situation): string[] {
  const silent = hospitals.filter((hospital) => hospital.silent).map(({ id }) => id);
  if (silent.length === 0) return [];
  return [
    `${named(silent)} reported nothing in the last ${SILENT_DAYS} days, so its units are left as they are and it is given no transfers.`,
  ];
}

function doubtedFall({ id, latest, doubtedFrom }: HospitalSituation): string[] {
  if (doubtedFrom === undefined) return [];
  return [
    `The census of ${named([id])} fell from ${doubtedFrom} to ${latest?.census}. The advice waits for a second count before it acts on all of that.`,
  ];
}

function unlikelyFigures({ id, units }: HospitalSituation, { state }: Situation): string[] {
  const { census = 0, staffedBeds = 0 } = state.hospitals.find(({ hospital }) => hospital === id) ?? {};
  const beds = total(units.map(({ unit, beds }) => Math.max(unit.beds, ...beds)));
  const has = `${named([id])} has ${formatCount(beds, "bed")} in all its units`;
  return [
    ...(census > UNLIKELY_CROWDING * beds
      ? [`${has}, and ${formatNumber(census)} patients this morning. Check that count.`]
      : []),
    ...(staffedBeds > beds
      ? [`${has}, so it cannot staff ${formatNumber(staffedBeds)}. Its open beds are taken to be staffed.`]
      : []),
  ];
}

function unreadyUnits({ id, units }: HospitalSituation, { days }: Situation): string[] {
  return units.flatMap(({ unit, state, forced, readyOn }) => {
    const name = `${named([unit.unit])} at ${named([id])}`;
    if (forced[0] === "open" && readyOn > 0) {
      return [`${name} should be open today, but cannot be ready for another ${formatCount(readyOn, "day")}.`];
    }
    if (state.status !== "shut" || unit.setupDays < days) return [];
    return [`${name} takes ${unit.setupDays} days to prepare, further than any forecast sees, so it is never advised.`];
  });
}

function lapsedLimit({ date, settings: { lastDate } }: Situation): string[] {
  if (!lastDate || lastDate >= date) return [];
  return [`The limit on transfers was to last until ${lastDate}, which has passed, so none is saved for later days.`];
}

export function warningsOf(situation: Situation): string[] {
  const { hospitals } = situation;
  return [
    ...silentHospitals(situation),
    ...hospitals.flatMap(doubtedFall),
    ...hospitals.flatMap((hospital) => unlikelyFigures(hospital, situation)),
    ...hospitals.flatMap((hospital) => unreadyUnits(hospital, situation)),
    ...lapsedLimit(situation),
  ];
}
