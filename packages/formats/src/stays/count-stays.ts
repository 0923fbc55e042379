import { BadInput, type DailyCount, dateOfDayNumber, dayNumber, formatCount, type ListedStay } from "@surgeplan/domain";
import { byText } from "../cells/words.ts";
import type { ReadOptions } from "../options.ts";
import { checkRowCount } from "../source/sheet.ts";
import { listed, quoted } from "../wording.ts";
import type { Stay, StayBook, StaysByHospital } from "./stay-book.ts";
import type { Minute, WallClock } from "./wall-clock.ts";

export interface StayCounts {
  counts: DailyCount[];
  /** Lengths only, without dates. */
  stays: ListedStay[];
}

export interface CountedStays extends StayCounts {
  /** The same for each patient group, if the option `wards` names any. */
  groups?: (StayCounts & { name: string })[];
}

/** The file or files that the stays came from. */
export interface StaySource {
  fileName: string;
  options: ReadOptions;
  warn(kind: string, message: string): void;
}

/** In day numbers. */
interface Span {
  first: number;
  last: number;
}

const QUIET_DAYS = 3;
/** A stay that is open for longer has more likely lost its discharge. */
const LONGEST_LIKELY_STAY_DAYS = 90;
/** So many stays are not all open, or all closed, by chance. */
const MANY_STAYS = 50;

/** By default the census is taken at the end of each day: admitted on Monday and discharged on Thursday is three bed-days. */
function dailyCounts(hospital: string, stays: Stay[], clock: WallClock, { first, last }: Span): DailyCount[] {
  const admissions = new Int32Array(last - first + 1);
  const changes = new Int32Array(admissions.length);
  const change = (time: Minute, by: number): void => {
    const day = Math.max(0, clock.censusAfter(time) - first);
    if (day < changes.length) changes[day] = (changes[day] ?? 0) + by;
  };
  for (const { admitted, discharged, breaks = [] } of stays) {
    const day = clock.dayOf(admitted) - first;
    if (day >= 0 && day < admissions.length) admissions[day] = (admissions[day] ?? 0) + 1;
    change(admitted, 1);
    if (discharged !== null) change(discharged, -1);
    for (const { from, to } of breaks) {
      change(from, -1);
      change(to, 1);
    }
  }
  let census = 0;
  return Array.from(admissions, (admitted, day) => {
    census += changes[day] ?? 0;
    return { date: dateOfDayNumber(first + day), hospital, admissions: admitted, census };
  });
}

/** Sorted by length, so that neither the dates nor the order of the rows leads back to a patient. */
function stayLengths(hospital: string, stays: Stay[], clock: WallClock, { first, last }: Span): ListedStay[] {
  // Those who were in a bed already are the longer stays, and would bias the rest.
  const begun = stays.filter(({ admitted }) => clock.dayOf(admitted) >= first && clock.dayOf(admitted) <= last);
  return begun
    .map(({ admitted, discharged }) => {
      const open = discharged === null || clock.dayOf(discharged) > last;
      return { hospital, days: (open ? last : clock.dayOf(discharged)) - clock.dayOf(admitted), open };
    })
    .sort((a, b) => a.days - b.days || Number(a.open) - Number(b.open));
}

function warnOfEnds(source: StaySource, stays: Stay[], clock: WallClock, { first, last }: Span): void {
  const warn = (kind: string, message: string): void => source.warn(kind, `${source.fileName}: ${message}`);
  const already = stays.filter(({ admitted }) => clock.dayOf(admitted) < first).length;
  const start = dateOfDayNumber(first);
  warn(
    "start",
    already > 0
      ? `it starts with patients already in beds on ${start}. The census has the ${already} that later records show, and lacks any others, so its first weeks may be too low`
      : `the census leaves out anyone admitted before ${start}, so its first weeks may be too low`,
  );
  const lastIn = stays.reduce((day, { admitted }) => Math.max(day, clock.dayOf(admitted)), first);
  if (last - lastIn > QUIET_DAYS && !source.options.asOf) {
    const quiet = formatCount(last - lastIn, "day");
    warn(
      "end",
      `nobody is admitted in the last ${quiet}. If the list ends on ${dateOfDayNumber(lastIn)}, give that as its date`,
    );
  }
  const open = stays.filter(({ discharged }) => discharged === null);
  const endless = open.filter(
    ({ admitted }) => last - Math.max(first, clock.dayOf(admitted)) > LONGEST_LIKELY_STAY_DAYS,
  );
  if (stays.length >= MANY_STAYS && open.length === 0) {
    warn("closed", "every stay has ended. If patients still in a bed were left out, the last weeks are too low");
  } else if (stays.length >= MANY_STAYS && open.length === stays.length) {
    warn("endless", "no stay ever ends. If the discharges were left out, the census is too high");
  } else if (endless.length > 0) {
    const stayed = `${formatCount(endless.length, "stay has", "stays have")} not ended after ${LONGEST_LIKELY_STAY_DAYS} days`;
    warn("endless", `${stayed}. If a discharge was lost, the census is too high`);
  }
  if (clock.sawUtc) warn("utc", "some times are in UTC, and were read as written. Give the hospital's time zone");
}

/** Daily counts from the day of `start`, or of the first admission, to the day of the last thing that happened. */
export function countStays(source: StaySource, book: StayBook, clock: WallClock, start?: Minute): CountedStays {
  const { fileName, options } = source;
  const all = [...book.everyone.values()].flat();
  const first = clock.dayOf(start ?? all.reduce((time, { admitted }) => Math.min(time, admitted), book.latest));
  const last = options.asOf ? dayNumber(options.asOf) : Math.max(first, clock.dayOf(book.latest));
  if (last < first) throw new BadInput(`${fileName}: nobody was admitted on or before ${options.asOf}`);
  const span = { first, last };
  checkRowCount(fileName, book.everyone.size * (last - first + 1));
  warnOfEnds(source, all, clock, span);
  const unplaced = book.wardsInNoGroup().map((ward) => (ward === "" ? "none given" : quoted(ward)));
  if (unplaced.length > 0)
    source.warn("wards", `${fileName}: these wards are in no patient group: ${listed(unplaced, 30)}`);

  const hospitals = [...book.everyone.keys()].sort(byText);
  const count = (stays: StaysByHospital): StayCounts => ({
    counts: hospitals.flatMap((hospital) => dailyCounts(hospital, stays.get(hospital) ?? [], clock, span)),
    stays: hospitals.flatMap((hospital) => stayLengths(hospital, stays.get(hospital) ?? [], clock, span)),
  });
  const groups = [...book.groups].map(([name, stays]) => ({ name, ...count(stays) }));
  for (const [name, stays] of book.groups) {
    if (stays.size === 0) source.warn("empty", `${fileName}: nobody was in any ward of ${quoted(name)}`);
  }
  return { ...count(book.everyone), ...(groups.length > 0 && { groups }) };
}
