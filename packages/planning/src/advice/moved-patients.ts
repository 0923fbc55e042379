import { daysBetween, type IsoDate } from "@surgeplan/domain";
import type { History, HospitalStay } from "@surgeplan/forecasting";
import { at, type Series, times } from "@surgeplan/forecasting/math";
import type { MadeTransfer } from "./schema.ts";

/** By hospital, patients received less patients sent on each of `days` days from `first`. */
function netByDay(transfers: readonly MadeTransfer[], first: IsoDate, days: number): Map<string, number[]> {
  const net = new Map<string, number[]>();
  const add = (hospital: string, day: number, patients: number): void => {
    const daily = net.get(hospital) ?? times(days, () => 0);
    daily[day] = at(daily, day) + patients;
    net.set(hospital, daily);
  };
  for (const { date, from, to, patients } of transfers) {
    const day = daysBetween(first, date);
    if (day < 0 || day >= days) continue;
    add(from, day, -patients);
    add(to, day, patients);
  }
  return net;
}

/** How far the transfers made so far move one hospital's census, on each of `days` days from `first`. */
export function censusShift(
  transfers: readonly MadeTransfer[],
  { hospital, stay }: Pick<HospitalStay, "hospital" | "stay">,
  first: IsoDate,
  days: number,
): number[] {
  const shift = times(days, () => 0);
  for (const { date, from, to, patients } of transfers) {
    if (from !== hospital && to !== hospital) continue;
    const moved = to === hospital ? patients : -patients;
    const age = daysBetween(date, first);
    for (let day = Math.max(0, -age); day < Math.min(days, stay.length - age); day++) {
      shift[day] = at(shift, day) + moved * at(stay, age + day);
    }
  }
  return shift;
}

/** The counts that each hospital would have had with no transfers. Otherwise diverting would be read as a trend. */
export function withoutTransfers(
  history: History,
  transfers: readonly MadeTransfer[],
  stays: readonly HospitalStay[],
): History {
  const net = netByDay(transfers, history.start, history.days);
  const less = (series: Series, moved: Series): number[] =>
    series.map((patients, day) => Math.max(0, patients - at(moved, day)));
  const hospitals = history.hospitals.map((hospital) => {
    const admitted = net.get(hospital.id);
    const stay = stays.find((one) => one.hospital === hospital.id);
    if (!admitted || !stay) return hospital;
    const shift = censusShift(transfers, stay, history.start, history.days);
    return { ...hospital, admissions: less(hospital.admissions, admitted), census: less(hospital.census, shift) };
  });
  return { ...history, hospitals };
}
