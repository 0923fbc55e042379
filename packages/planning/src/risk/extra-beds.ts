import type { Hospital, Problem } from "@surgeplan/domain";
import { at, rounded, type Series, times, total } from "@surgeplan/forecasting/math";
import type { Score } from "@surgeplan/solver/score";
import type { Censuses } from "./simulate.ts";
import { censusExceededBy } from "./stress.ts";

/** By hospital and day, patients to plan for on top of the problem's own. */
export type Extra = Series[];

/** Keeps rounding from asking for one bed more than the simulation did. */
const SLACK = 1e-4;

function bedsPossible({ units }: Hospital, day: number): number {
  return total(
    units.map(({ beds, open, setupDays, setupDaysLeft }) => (open || day >= (setupDaysLeft ?? setupDays) ? beds : 0)),
  );
}

/**
 * What makes the solver open enough beds for all but a share `risk` of the simulated runs; never less than `asked`.
 * On a day when the whole system cannot, nobody is asked for more than they have: were every hospital short on paper,
 * the solver would see no use in relieving the one that really is.
 */
export function extraFor(problem: Problem, score: Score, censuses: Censuses, risk: number, asked: Extra): Extra {
  const { maxOccupancy, bufferBeds } = problem;
  const byDay = times(problem.days, (day) => {
    const hospitals = problem.hospitals.map((hospital, h) => {
      const planned = at(score.hospitals[h]?.plannedCensus ?? [], day) + bufferBeds;
      const enough = censusExceededBy(risk, censuses[h]?.[day]?.toSorted() ?? Float32Array.of(0));
      return {
        wanted: maxOccupancy * enough - planned - SLACK,
        room: maxOccupancy * bedsPossible(hospital, day) - planned - SLACK,
      };
    });
    const overwhelmed = total(hospitals.map(({ wanted, room }) => Math.max(0, wanted) - room)) > 0;
    return hospitals.map(({ wanted, room }) => (overwhelmed ? Math.min(wanted, room) : wanted));
  });
  return problem.hospitals.map((_, h) => byDay.map((extra, day) => Math.max(asked[h]?.[day] ?? 0, at(extra, h))));
}

export function withExtra(problem: Problem, extra: Extra): Problem {
  const hospitals = problem.hospitals.map((hospital, h) => {
    const raised = (series: number[] = []): number[] =>
      times(problem.days, (day) => rounded((series[day] ?? 0) + at(extra[h] ?? [], day), 6));
    const { census, carryover, uncertainty: band } = hospital;
    if (!census) return { ...hospital, carryover: raised(carryover) };
    // An uncertain census has its whole band raised, so that its worst case rises with it.
    return {
      ...hospital,
      census: raised(census),
      uncertainty: band && { ...band, lower: raised(band.lower), upper: raised(band.upper) },
    };
  });
  return { ...problem, hospitals };
}
