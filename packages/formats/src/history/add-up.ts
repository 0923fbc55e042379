// Makes one figure a day from a hospital's wards and shifts.
import { dayNumber, type IsoDate } from "@surgeplan/domain";
import { MEASURES, type Measure } from "../options.ts";
import { commonest } from "../table/header.ts";
import { listed, quoted } from "../wording.ts";

export type Figures = Record<Measure, number | null>;
export type Series = Map<IsoDate, Figures>;
type Warn = (kind: string, message: string) => void;

/** A ward that is not listed for longer than this is shut. For less, it failed to report. */
const LONGEST_LAPSE_DAYS = 14;
/** Every subset of this many parts is tried as the makings of a subtotal. Of more, only neighbours are. */
const MOST_PARTS_SEARCHED = 12;
const MOST_NEIGHBOURS = 40;
/** So many different sums do not agree by chance. */
const CONVINCING_SUMS = 3;

function sum(values: (number | null)[]): number | null {
  return values.reduce((total, value) => (total === null || value === null ? null : total + value), 0);
}

function peak(values: (number | null)[]): number | null {
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? Math.max(...known) : null;
}

/** Admissions add up over a day. Its census is the peak, since that is what needs beds. */
export function joinMoments(days: Map<IsoDate, Figures[]>, warn: Warn): Series {
  // Admissions may be given with each count, or only with one of them.
  const reported = (moments: Figures[]): number[] => moments.flatMap(({ admissions }) => admissions ?? []);
  const sizes = [...days.values()].map((moments) => reported(moments).length).filter((size) => size > 0);
  const usual = commonest(sizes.toSorted((a, b) => b - a)) ?? 1;
  const isRegular = 2 * sizes.filter((size) => size === usual).length >= sizes.length;
  const series: Series = new Map();
  for (const [date, moments] of days) {
    const admissions = reported(moments);
    const isWhole = admissions.length >= (isRegular ? usual : moments.length);
    if (!isWhole && admissions.length > 0)
      warn("partial", `${date} lacks one of its counts, so its admissions are missing`);
    series.set(date, {
      admissions: isWhole ? sum(admissions) : null,
      census: peak(moments.map(({ census }) => census)),
    });
  }
  return series;
}

/** Sets of two or more of the others, which `whole` might be the sum of. */
function* possibleMakings(names: string[], whole: string): Generator<string[]> {
  const others = names.filter((name) => name !== whole);
  if (names.length <= MOST_PARTS_SEARCHED) {
    for (let set = 3; set < 2 ** others.length; set++) {
      if (set & (set - 1)) yield others.filter((_, at) => set & (2 ** at));
    }
    return;
  }
  const at = names.indexOf(whole);
  for (let size = 2; size <= MOST_NEIGHBOURS; size++) {
    if (at + size < names.length) yield names.slice(at + 1, at + 1 + size);
    if (at >= size) yield names.slice(at - size, at);
  }
  yield others;
}

/** How many different sums show that `whole` is `makings` together; 0 if any day says otherwise. */
function agreeingSums(whole: Series, makings: Series[]): number {
  const sums = new Set<string>();
  const contributing = new Set<Series>();
  for (const [date, figures] of whole) {
    for (const measure of MEASURES) {
      const values = makings.map((part) => part.get(date)?.[measure] ?? null);
      const total = sum(values);
      if (total === null || figures[measure] === null) continue;
      if (total !== figures[measure]) return 0;
      if (total > 0) sums.add(values.join());
      for (const [at, part] of makings.entries()) if (values[at]) contributing.add(part);
    }
  }
  return contributing.size === makings.length ? sums.size : 0;
}

function withoutSubtotals(parts: Map<string, Series>, warn: Warn): Map<string, Series> {
  const kept = new Map(parts);
  for (const [name, series] of parts) {
    for (const makings of possibleMakings([...kept.keys()], name)) {
      const evidence = agreeingSums(
        series,
        makings.flatMap((part) => kept.get(part) ?? []),
      );
      if (evidence === 0) continue;
      const convincing = evidence >= CONVINCING_SUMS;
      const outcome = convincing ? "so it was left out as their subtotal" : "so check that it is not their subtotal";
      warn("subtotal", `${quoted(name)} always equals ${listed(makings.map(quoted))} together, ${outcome}`);
      if (convincing) kept.delete(name);
      break;
    }
  }
  return kept;
}

/** The dates on which a part has no row, though it must have had patients. */
function lapsesOf(part: Series, dates: IsoDate[]): IsoDate[] {
  const gaps: { dates: IsoDate[]; before: Figures | undefined }[] = [];
  for (const [at, date] of dates.entries()) {
    if (part.has(date)) continue;
    const before = part.get(dates[at - 1] ?? "");
    if (at === 0 || before) gaps.push({ dates: [date], before });
    else gaps.at(-1)?.dates.push(date);
  }
  return gaps.flatMap(({ dates: gap, before }) => {
    const isLong = dayNumber(gap.at(-1) ?? "") - dayNumber(gap[0] ?? "") >= LONGEST_LAPSE_DAYS;
    return isLong || before?.census === 0 ? [] : gap;
  });
}

/** A database that counts patients writes no row where there were none. */
function leavesOutZeros(parts: Series[], days: number): boolean {
  const largest = parts.flatMap((part) => [...part.values()].map((day) => peak([day.admissions, day.census])));
  return largest.includes(1) && !largest.includes(0) && parts.length * days - largest.length >= 3;
}

/** A day's sum is missing if any part's figure is. */
export function addParts(all: Map<string, Series>, warn: Warn): Series {
  const parts = withoutSubtotals(all, warn);
  const series = [...parts.values()];
  const dates = [...new Set(series.flatMap((part) => [...part.keys()]))].sort();
  const isSparse = leavesOutZeros(series, dates.length);
  const incomplete = new Set<IsoDate>();
  for (const [name, part] of parts) {
    const lapses = isSparse ? [] : lapsesOf(part, dates);
    for (const date of lapses) incomplete.add(date);
    if (lapses.length > 0) warn("lapse", `${quoted(name)} has no row for ${listed(lapses, 3)}, so the sum is missing`);
    const absent = dates.length - part.size - lapses.length;
    if (absent > 0) warn("shut", `${quoted(name)} has no row on ${absent} of the days, and was taken as empty then`);
  }
  const total = (date: IsoDate, measure: Measure): number | null =>
    incomplete.has(date) ? null : sum(series.flatMap((part) => part.get(date) ?? []).map((day) => day[measure]));
  return new Map(dates.map((date) => [date, { admissions: total(date, "admissions"), census: total(date, "census") }]));
}
