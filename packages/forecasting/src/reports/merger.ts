import type { HospitalHistory } from "../history/history.ts";
import { at, interpolated, isKnown, type Series } from "../math/series.ts";
import { REPORTS } from "../tuning.ts";
import { type Fault, type Mended, usualChange } from "./fault.ts";

/** The hospital whose census leapt, on `day`, by about the patients that another last reported. */
function absorbing(hospitals: readonly HospitalHistory[], day: number, patients: number): HospitalHistory | undefined {
  const { tolerance, usualChanges } = REPORTS.merger;
  return hospitals.find(({ census }) => {
    const leap = at(census, day) - at(census, day - 1);
    const usual = usualChange(census, day);
    return Math.abs(leap - patients) <= tolerance * patients + usual && leap >= usualChanges * usual;
  });
}

function joined(own: Series, other: Series, before: number): number[] {
  const filled = interpolated(other);
  return own.map((value, day) => (day < before ? value + at(filled, day) : value));
}

/** One hospital stops reporting as another leaps by its size. Their pasts are joined, so that it is not a surge. */
export function mendMergers(reported: readonly HospitalHistory[]): Mended {
  let hospitals = [...reported];
  const faults: Fault[] = [];
  for (const { id } of reported) {
    const gone = hospitals.find((hospital) => hospital.id === id);
    const day = (gone?.census.findLastIndex((patients) => patients > 0) ?? -1) + 1;
    if (!gone || day === gone.census.length || !(at(gone.census, day - 1) >= REPORTS.merger.fewestPatients)) continue;
    const host = absorbing(hospitals, day, at(gone.census, day - 1));
    if (!host) continue;

    const nobody = (series: Series): Series => (series.some(isKnown) ? series.map(() => 0) : series);
    const emptied = { id, admissions: nobody(gone.admissions), census: nobody(gone.census) };
    const admissions = joined(host.admissions, gone.admissions, day);
    const merged = { id: host.id, admissions, census: joined(host.census, gone.census, day) };
    hospitals = hospitals.map((hospital) => (hospital === gone ? emptied : hospital === host ? merged : hospital));
    const assumed = `it stopped reporting as the census of "${host.id}" leapt by as many patients. They are taken to have merged, and all of their patients are counted at "${host.id}".`;
    faults.push({ kind: "merger", hospital: id, host: host.id, from: day, to: gone.census.length - 1, assumed });
  }
  return { hospitals, faults };
}
