import { isDeepStrictEqual } from "node:util";
import { addDays, daysBetween, hospitalNames, type IsoDate, laterOf } from "@surgeplan/domain";
import type { PlanSketch } from "../plans/get-plan.ts";

export interface Span {
  from: IsoDate;
  until: IsoDate;
}

/** How a plan differs from another on the days that both cover. */
export interface PlanChanges {
  days: Span;
  units: { hospital: string; unit: string; opened: Span[]; closed: Span[] }[];
  routes: { from: string; to: string; before: number; after: number }[];
}

type Tally = Map<string, Map<IsoDate, number>>;

function add(tally: Tally, key: [string, string], date: IsoDate, amount: number): void {
  const days = tally.get(JSON.stringify(key)) ?? new Map<IsoDate, number>();
  tally.set(JSON.stringify(key), days.set(date, (days.get(date) ?? 0) + amount));
}

function tallyOf(
  { figures, hospitals, transfers }: PlanSketch,
  { from, until }: Span,
): { units: Tally; routes: Tally } {
  const [firstDay, lastDay] = [daysBetween(figures.start, from), daysBetween(figures.start, until)];
  const tallies = { units: new Map(), routes: new Map() };
  for (const hospital of hospitals) {
    for (const { id, spells } of hospital.units) {
      for (const { first, last } of spells.filter(({ state }) => state === "usable")) {
        for (let day = Math.max(first, firstDay); day <= Math.min(last, lastDay); day++) {
          add(tallies.units, [hospital.id, id], addDays(figures.start, day), 1);
        }
      }
    }
  }
  for (const { day, from, to, patients } of transfers) {
    if (day >= firstDay && day <= lastDay) add(tallies.routes, [from, to], addDays(figures.start, day), patients);
  }
  return tallies;
}

function* differing(
  before: Tally,
  after: Tally,
): Generator<[[string, string], Map<IsoDate, number>, Map<IsoDate, number>]> {
  for (const key of new Set([...after.keys(), ...before.keys()])) {
    const [old, now] = [before.get(key) ?? new Map(), after.get(key) ?? new Map()];
    if (!isDeepStrictEqual(old, now)) yield [JSON.parse(key), old, now];
  }
}

/** The days of `one` that `other` lacks, joined into spans. */
function spansOnlyIn(one: Map<IsoDate, number>, other: Map<IsoDate, number>): Span[] {
  const spans: Span[] = [];
  for (const date of [...one.keys()].filter((date) => !other.has(date)).sort()) {
    const last = spans.at(-1);
    if (last && addDays(last.until, 1) === date) last.until = date;
    else spans.push({ from: date, until: date });
  }
  return spans;
}

function total(days: Map<IsoDate, number>): number {
  return [...days.values()].reduce((sum, patients) => sum + patients, 0);
}

/** Nothing if the plans share no day of `within`. */
export function changesBetween(earlier: PlanSketch, proposed: PlanSketch, within: Span): PlanChanges | null {
  const lastDay = addDays(proposed.figures.start, proposed.figures.days - 1);
  const days = {
    from: laterOf(within.from, proposed.figures.start),
    until: daysBetween(lastDay, within.until) > 0 ? lastDay : within.until,
  };
  if (days.from > days.until) return null;
  const nameOf = hospitalNames([...earlier.hospitals, ...proposed.hospitals]);
  const [before, after] = [tallyOf(earlier, days), tallyOf(proposed, days)];
  return {
    days,
    units: [...differing(before.units, after.units)].map(([[hospital, unit], old, now]) => ({
      hospital: nameOf(hospital),
      unit,
      opened: spansOnlyIn(now, old),
      closed: spansOnlyIn(old, now),
    })),
    routes: [...differing(before.routes, after.routes)].map(([[from, to], old, now]) => ({
      from: nameOf(from),
      to: nameOf(to),
      before: total(old),
      after: total(now),
    })),
  };
}
