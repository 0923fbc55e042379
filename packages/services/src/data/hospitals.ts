import { BadInput, LIMITS, type ListedHospital, listedHospitalSchema, typedText } from "@surgeplan/domain";
import { z } from "zod";
import { loadedOnce } from "../access/loaded-once.ts";
import type { Change, Reading } from "../access/transaction.ts";
import { defineChange } from "../access/use-case.ts";

export interface KnownHospital {
  code: string;
  name: string;
  latitude: number | null;
  longitude: number | null;
  /** Left out of new forecasts, plans and advice. */
  archived?: boolean;
}

export const hospitalCodeSchema = typedText(200).min(1, "cannot be empty");

export const loadHospitals = loadedOnce(({ tx }: Reading): Promise<KnownHospital[]> => {
  return tx.hospital.findMany({ omit: { healthSystemId: true }, orderBy: { code: "asc" } });
});

export async function loadArchivedCodes(reading: Reading): Promise<Set<string>> {
  return new Set((await loadHospitals(reading)).filter(({ archived }) => archived).map(({ code }) => code));
}

function sameDetails(one: KnownHospital, other: KnownHospital | undefined): boolean {
  return one.name === other?.name && one.latitude === other.latitude && one.longitude === other.longitude;
}

/** The hospitals that `listed` would add or change. A detail that it does not give stays as it is. */
export function changedHospitals(known: KnownHospital[], listed: ListedHospital[]): KnownHospital[] {
  const byCode = new Map(known.map((hospital) => [hospital.code, hospital]));
  return listed.flatMap(({ id: code, name, latitude, longitude }) => {
    const old = byCode.get(code);
    const hospital = {
      code,
      name: name ?? old?.name ?? code,
      latitude: latitude ?? old?.latitude ?? null,
      longitude: longitude ?? old?.longitude ?? null,
    };
    return sameDetails(hospital, old) ? [] : hospital;
  });
}

/** Names and places belong to the health system and not to a data version, so the audit log is their history. */
export async function storeHospitals(change: Change, hospitals: KnownHospital[]): Promise<void> {
  const { tx, healthSystemId, record } = change;
  const known = new Map((await loadHospitals(change)).map((hospital) => [hospital.code, hospital]));
  const changed = hospitals.filter((hospital) => !sameDetails(hospital, known.get(hospital.code)));
  // One order for everyone, so that two imports cannot wait for each other's rows.
  for (const hospital of changed.sort((a, b) => (a.code < b.code ? -1 : 1))) {
    const { code, name } = hospital;
    await tx.hospital.upsert({
      where: { healthSystemId_code: { healthSystemId, code } },
      create: { healthSystemId, ...hospital },
      update: hospital,
    });
    record({ kind: "hospital.changed", object: { id: code, name }, before: known.get(code), after: hospital });
  }
}

const hospitalSchema = listedHospitalSchema
  .pick({ latitude: true, longitude: true })
  .extend({ code: hospitalCodeSchema, name: hospitalCodeSchema });

export const saveHospitals = defineChange(
  { permission: "data.change", input: z.object({ hospitals: z.array(hospitalSchema).max(10 * LIMITS.hospitals) }) },
  async (change, { hospitals }): Promise<void> => {
    const codes = new Set<string>();
    for (const { code, latitude, longitude } of hospitals) {
      if (codes.has(code)) throw new BadInput(`Two hospitals have the code "${code}".`);
      if ((latitude === null) !== (longitude === null))
        throw new BadInput(`"${code}" has only one of latitude and longitude.`);
      codes.add(code);
    }
    await storeHospitals(change, hospitals);
  },
);
