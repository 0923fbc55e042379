import type { ListedUnit } from "@surgeplan/domain";
import type { MorningSettings } from "./settings.ts";

export interface Nurses {
  day: number;
  night: number;
}

/**
 * The nurses that `patients` need on each shift, or `null` if a unit has no ratio. Patients fill the open units from
 * the lowest level up, each unit has whole nurses of its own, and any patient without a bed counts in the last.
 */
export function nursesFor(patients: number, open: readonly ListedUnit[], settings: MorningSettings): Nurses | null {
  const nurses = { day: 0, night: 0 };
  let left = Math.round(patients);
  for (const [index, { hospital, unit, beds }] of open.toSorted((a, b) => a.level - b.level).entries()) {
    const own = settings.units.find((one) => one.hospital === hospital && one.unit === unit);
    const ratios = own?.patientsPerNurse ?? settings.patientsPerNurse;
    if (!ratios) return null;
    const here = index === open.length - 1 ? left : Math.min(left, beds);
    left -= here;
    nurses.day += Math.ceil(here / ratios.day);
    nurses.night += Math.ceil(here / ratios.night);
  }
  return open.length > 0 ? nurses : null;
}
