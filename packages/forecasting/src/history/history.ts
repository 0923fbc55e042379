import { addDays, BadInput, type DailyCount, dayNumber, daysBetween, type IsoDate, LIMITS } from "@surgeplan/domain";
import { at, isKnown, type Series } from "../math/series.ts";

const LONGEST_DAYS = 20 * 366;

export interface HospitalHistory {
  id: string;
  admissions: Series;
  census: Series;
}

/** Every series has one entry for each of `days` days from `start`. */
export interface History {
  start: IsoDate;
  days: number;
  hospitals: HospitalHistory[];
}

export function toHistory(counts: readonly DailyCount[]): History {
  const reported = counts.filter(({ admissions, census }) => admissions !== null || census !== null);
  const dates = [...new Set(reported.map(({ date }) => date))].sort();
  const [start, end] = [dates[0], dates.at(-1)];
  if (!start || !end) throw new BadInput("The history holds no admissions and no census.");
  const days = daysBetween(start, end) + 1;
  if (days > LONGEST_DAYS)
    throw new BadInput(`The history runs from ${start} to ${end}, over 20 years. Check its dates.`);

  const dayOf = new Map(dates.map((date) => [date, dayNumber(date) - dayNumber(start)]));
  const blank = (): number[] => new Array<number>(days).fill(Number.NaN);
  const hospitals = new Map<string, { id: string; admissions: number[]; census: number[] }>();
  for (const { hospital: id, date, admissions, census } of reported) {
    const hospital = hospitals.get(id) ?? { id, admissions: blank(), census: blank() };
    hospitals.set(id, hospital);
    if (hospitals.size > LIMITS.hospitals) {
      throw new BadInput(`The history holds more than the limit of ${LIMITS.hospitals} hospitals.`);
    }
    const day = dayOf.get(date) ?? 0;
    if (admissions !== null) hospital.admissions[day] = admissions;
    if (census !== null) hospital.census[day] = census;
  }
  return { start, days, hospitals: [...hospitals.values()].sort((a, b) => (a.id < b.id ? -1 : 1)) };
}

export function lastDate({ start, days }: History): IsoDate {
  return addDays(start, days - 1);
}

/** The last day, up to `day`, on which any hospital reported anything; below 0 if there is none. */
export function lastReportedDay({ days, hospitals }: History, day = days - 1): number {
  let last = Math.min(day, days - 1);
  while (
    last >= 0 &&
    !hospitals.some(({ admissions, census }) => isKnown(at(admissions, last)) || isKnown(at(census, last)))
  )
    last--;
  return last;
}

/** The history as it stood at the end of `date`, without the hospitals that had reported nothing by then. */
export function knownOn(history: History, date: IsoDate): History {
  const days = Math.max(0, daysBetween(history.start, date) + 1);
  const cut = (series: Series): number[] => Array.from({ length: days }, (_, day) => series[day] ?? Number.NaN);
  const hospitals = history.hospitals
    .map(({ id, admissions, census }) => ({ id, admissions: cut(admissions), census: cut(census) }))
    .filter(({ admissions, census }) => admissions.some(isKnown) || census.some(isKnown));
  return { start: history.start, days, hospitals };
}

/** Like `knownOn` for the day numbered `lastDay`, but of the latest `mostDays` days only. */
export function windowOf(history: History, lastDay: number, mostDays: number): History {
  const first = Math.max(0, lastDay + 1 - mostDays);
  const hospitals = history.hospitals
    .map(({ id, admissions, census }) => ({
      id,
      admissions: admissions.slice(first, lastDay + 1),
      census: census.slice(first, lastDay + 1),
    }))
    .filter(({ admissions, census }) => admissions.some(isKnown) || census.some(isKnown));
  return { start: addDays(history.start, first), days: Math.min(history.days, lastDay + 1) - first, hospitals };
}
