import type { Reading } from "../access/transaction.ts";

export interface KnownHospital {
  code: string;
  name: string;
  latitude: number | null;
  longitude: number | null;
}

export function loadHospitals({ tx }: Reading): Promise<KnownHospital[]> {
  return tx.hospital.findMany({ omit: { healthSystemId: true }, orderBy: { code: "asc" } });
}
