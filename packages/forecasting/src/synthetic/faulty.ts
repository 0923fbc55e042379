// Adds reporting faults to a history, to measure how well they are found.
import { randomPoisson } from "d3-random";
import type { History, HospitalHistory } from "../history/history.ts";
import { seededRandom } from "../math/random.ts";
import { at, isKnown, meanOver, type Series, times, total } from "../math/series.ts";
import type { FaultKind } from "../reports/fault.ts";

const STEADY_DAYS = 84;
const SUPPRESSED_BELOW = 5;

type Random = () => number;

/** Three hospitals that each admit 3 to 60 a day, for stays of 4 to 10 days. */
export function steadyHistory(seed: number): History {
  const random = seededRandom(seed);
  const poisson = randomPoisson.source(random);
  const hospitals = times(3, (h) => {
    const daily = 3 * 20 ** random();
    const meanStay = 4 + 6 * random();
    const admissions = times(STEADY_DAYS, poisson(daily));
    let inBeds = poisson(daily * meanStay)();
    const census = admissions.map((admitted) => {
      inBeds += admitted - total(times(inBeds, () => Number(random() < 1 / meanStay)));
      return inBeds;
    });
    return { id: `H${h + 1}`, admissions, census };
  });
  return { start: "2026-02-01", days: STEADY_DAYS, hospitals };
}

function between(random: Random, least: number, most: number): number {
  return least + Math.floor(random() * (most - least + 1));
}

function from(first: number, series: Series, valueOn: (value: number, day: number) => number): number[] {
  return series.map((value, day) => (day >= first ? valueOn(value, day) : value));
}

/** Each gives the hospitals that it changed, or none where the fault could not happen. */
type Injector = (one: HospitalHistory, other: HospitalHistory, days: number, random: Random) => HospitalHistory[];

const INJECTORS = {
  late: (one, _, days, random) => {
    const late = between(random, 2, 4);
    const lastShare = 0.1 + 0.3 * random();
    const complete = (day: number): number => lastShare + ((1 - lastShare) * (days - 1 - day)) / late;
    return [
      { ...one, admissions: from(days - late, one.admissions, (value, day) => Math.round(value * complete(day))) },
    ];
  },
  "false-zeros": (one, _, days, random) => [
    { ...one, admissions: from(days - between(random, 7, 60), one.admissions, () => 0) },
  ],
  "catch-up": (one, _, days, random) => {
    const last = days - between(random, 1, 10);
    const first = last - between(random, 2, 5);
    const lump = total(one.admissions.slice(first, last + 1));
    const admissions = from(first, one.admissions, (value, day) =>
      day < last ? Number.NaN : day === last ? lump : value,
    );
    return [{ ...one, admissions }];
  },
  "running-total": (one, _, days, random) => {
    const first = Math.max(0, days - between(random, 14, 120));
    return [
      { ...one, admissions: from(first, one.admissions, (__, day) => total(one.admissions.slice(first, day + 1))) },
    ];
  },
  repeated: (one, _, days, random) => {
    const last = days - between(random, 1, 5);
    const first = last - between(random, 2, 5);
    const stuck = (series: Series): number[] =>
      from(first, series, (value, day) => (day > last ? value : at(series, first - 1)));
    return [{ ...one, admissions: stuck(one.admissions), census: stuck(one.census) }];
  },
  suppressed: (one) => {
    const hidden = one.admissions.map((value) => (value > 0 && value < SUPPRESSED_BELOW ? Number.NaN : value));
    return hidden.slice(-28).filter((value) => !isKnown(value)).length >= 4 ? [{ ...one, admissions: hidden }] : [];
  },
  merger: (one, host, days, random) => {
    const first = days - between(random, 1, 13);
    const gone = (series: Series): number[] => from(first, series, () => Number.NaN);
    const joined = (own: Series, added: Series): number[] => from(first, own, (value, day) => value + at(added, day));
    return [
      { ...one, admissions: gone(one.admissions), census: gone(one.census) },
      { ...host, admissions: joined(host.admissions, one.admissions), census: joined(host.census, one.census) },
    ];
  },
} satisfies Partial<Record<FaultKind, Injector>>;

export type ReportingFault = keyof typeof INJECTORS;
export const REPORTING_FAULTS = Object.keys(INJECTORS) as ReportingFault[];

/** The history with one fault, of random size and timing, at a random hospital that has lately admitted 2 a day. */
export function withFault(
  history: History,
  kind: ReportingFault,
  random: Random,
): { history: History; hospital: string } | undefined {
  const { days, hospitals } = history;
  const index = between(random, 0, hospitals.length - 1);
  const one = hospitals[index];
  const other = hospitals[(index + 1) % hospitals.length];
  if (!one || !other || !(meanOver(one.admissions, days - 14, days) >= 2)) return undefined;
  const changed = INJECTORS[kind](one, other, days, random);
  if (changed.length === 0) return undefined;
  const faulty = hospitals.map((hospital) => changed.find(({ id }) => id === hospital.id) ?? hospital);
  return { history: { ...history, hospitals: faulty }, hospital: one.id };
}
