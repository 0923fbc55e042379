import { BadInput, daysBetween, type Problem } from "@surgeplan/domain";
import { censusFrom, censusOn, type History, named, withoutOddDays } from "@surgeplan/forecasting";
import { at, interpolated, isKnown, rounded, type Series } from "@surgeplan/forecasting/math";

/** What really happened. Policies are judged by it, and only hindsight may read it. */
export interface Actual {
  /** The observed admissions, with each hospital's stay and units. */
  problem: Problem;
  /** By hospital, the reported census on each day. */
  census: Series[];
}

export function actualOf(problem: Problem, history: History): Actual {
  const first = daysBetween(history.start, problem.start);
  const { hospitals } = withoutOddDays(history);
  const reported = problem.hospitals.map(({ id }) => {
    const census = hospitals.find((hospital) => hospital.id === id)?.census ?? [];
    if (!census.slice(first, first + problem.days).some(isKnown)) {
      throw new BadInput(`A replay is judged by the census, and ${named([id])} reported none on these days.`);
    }
    // Days before its first believable count have no neighbours to be mended from, and stand as they were reported.
    const raw = history.hospitals.find((hospital) => hospital.id === id)?.census ?? [];
    const begun = census.findIndex(isKnown);
    return interpolated(census.map((patients, day) => (day < begun ? at(raw, day) : patients)));
  });
  return { problem, census: reported.map((census) => census.slice(first, first + problem.days)) };
}

/** The problem whose census is exactly the reported one. Arrivals are trimmed where they would overshoot it. */
export function withHindsight({ problem, census }: Actual): Problem {
  const hospitals = problem.hospitals.map((hospital, h) => {
    const { arrivals, stay = [] } = hospital;
    const reported = census[h] ?? [];
    if (!arrivals) return { ...hospital, census: [...reported] };
    const kept: number[] = [];
    for (const [day, patients] of arrivals.entries()) {
      const room = stay
        .slice(0, problem.days - day)
        .map((share, age) => (at(reported, day + age) - censusOn(day + age, kept, stay)) / share);
      kept.push(Math.max(0, Math.floor(Math.min(patients, ...room.filter(Number.isFinite)))));
    }
    const carryover = censusFrom(kept, stay).map((admitted, day) => rounded(Math.max(0, at(reported, day) - admitted)));
    return { ...hospital, arrivals: kept, carryover };
  });
  return { ...problem, hospitals };
}
