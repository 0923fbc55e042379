// A plan covers the census that admissions and stays add up to. Where that is not the real one, it must say so.
import { addDays, daysBetween, formatDay, formatNumber, type IsoDate, type Problem } from "@surgeplan/domain";
import { type History, named } from "@surgeplan/forecasting";
import { at, isKnown, type Series, total } from "@surgeplan/forecasting/math";
import { scorePlan } from "@surgeplan/solver/score";

/** One odd day is the data's fault, and a week's difference the model's. */
const WEEK = 7;
const NOTABLE_SHARE = 0.1;
/** Even with the true stay, chance leaves a census about its square root away from the model's. */
const NOTABLE_ROOTS = 1.5;
const MOST_NAMED = 3;

interface Stray {
  hospital: string;
  /** The last day of the week, and the two means over it. */
  date: IsoDate;
  modelled: number;
  reported: number;
}

/** 1 is just worth saying. */
function sizeOf({ modelled, reported }: Stray): number {
  const tolerance = Math.max(NOTABLE_SHARE * reported, NOTABLE_ROOTS * Math.sqrt(Math.max(1, reported)));
  return Math.abs(modelled - reported) / tolerance;
}

function weeksOf(hospital: string, start: IsoDate, modelled: Series, reported: Series): Stray[] {
  const weeks: Stray[] = [];
  for (let last = Math.min(WEEK, modelled.length) - 1; last < modelled.length; last++) {
    const days = Array.from({ length: WEEK }, (_, back) => last - back).filter(
      (day) => day >= 0 && isKnown(reported[day] ?? Number.NaN),
    );
    if (days.length === 0) continue;
    const meanOf = (series: Series): number => total(days.map((day) => at(series, day))) / days.length;
    weeks.push({ hospital, date: addDays(start, last), modelled: meanOf(modelled), reported: meanOf(reported) });
  }
  return weeks;
}

function warningsFor(weeks: Stray[]): string[] {
  const worstFirst = weeks.filter((week) => sizeOf(week) > 1).sort((a, b) => sizeOf(b) - sizeOf(a));
  const worstOfEach = [...Map.groupBy(worstFirst, ({ hospital }) => hospital).values()].flatMap((own) => own[0] ?? []);
  if (worstOfEach.length === 0) return [];
  const examples = worstOfEach
    .slice(0, MOST_NAMED)
    .map(
      ({ hospital, date, modelled, reported }) =>
        `${named([hospital])} has ${formatNumber(modelled)} against ${formatNumber(reported)} reported in the week to ${formatDay(date)}`,
    );
  const others = worstOfEach.slice(MOST_NAMED).map(({ hospital }) => hospital);
  const likewise = others.length > 0 ? ` It also strays at ${named(others)}.` : "";
  return [
    `The census modelled from admissions and the length of stay strays from the real one: ${examples.join("; ")}.${likewise} The plan's beds and risk may be out by as much. Check the admissions, or give the length of stay.`,
  ];
}

/** For a look back: the problem's census, against what was reported on the same days. A forecast checks its own last week. */
export function straysInPeriod(problem: Problem, history: History): string[] {
  const first = daysBetween(history.start, problem.start);
  const { hospitals } = scorePlan(problem, { usable: {}, transfers: [] });
  return warningsFor(
    hospitals.flatMap(({ id, censusBefore }) => {
      const reported = history.hospitals.find((hospital) => hospital.id === id)?.census ?? [];
      return weeksOf(id, problem.start, censusBefore, reported.slice(first));
    }),
  );
}
