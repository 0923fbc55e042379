import { BadInput, type Decisions, daysBetween, type Problem, type Transfer, usableDays } from "@surgeplan/domain";
import type { History } from "@surgeplan/forecasting";
import { censusFrom, censusOn, named, withoutOddDays } from "@surgeplan/forecasting";
import { at, interpolated, isKnown, rounded, type Series, times, total } from "@surgeplan/forecasting/math";
import { readinessAtStart, stepThresholdRule } from "@surgeplan/solver/score";
import { afterTransfers } from "../risk/simulate.ts";
import type { ReplayedWay } from "./schema.ts";

/** What really happened. A way of planning meets it, and may never read it ahead of time. */
export interface Actual {
  /** The observed admissions, with each hospital's stay and units. */
  problem: Problem;
  /** By hospital: the reported census on each day, and on the day before the first. */
  census: Series[];
  eve: number[];
}

export function actualOf(problem: Problem, history: History): Actual {
  const first = daysBetween(history.start, problem.start);
  const { hospitals } = withoutOddDays(history);
  const reported = problem.hospitals.map(({ id }) => {
    const census = hospitals.find((hospital) => hospital.id === id)?.census ?? [];
    if (!census.slice(first, first + problem.days).some(isKnown)) {
      throw new BadInput(`A replay is judged by the census, and ${named([id])} reported none on these days.`);
    }
    return interpolated(census);
  });
  return {
    problem,
    census: reported.map((census) => census.slice(first, first + problem.days)),
    eve: reported.map((census) => at(census, first - 1)),
  };
}

/** By hospital and day, patients received less patients sent, when each transfer is "up to n, if they arrive". */
export function netTransfers({ problem }: Actual, transfers: Transfer[]): { net: number[][]; sent: number } {
  const arrivals = problem.hospitals.map((hospital) => hospital.arrivals ?? times(problem.days, () => 0));
  const { admitted, sent } = afterTransfers(
    arrivals,
    problem.hospitals.map(({ id }) => id),
    transfers,
  );
  return { net: admitted.map((daily, h) => daily.map((patients, day) => patients - at(arrivals[h] ?? [], day))), sent };
}

export function outcomeOf(actual: Actual, decisions: Decisions): Omit<ReplayedWay, "kind" | "label"> {
  const { problem } = actual;
  const { net, sent } = netTransfers(actual, decisions.transfers);
  let [surgeBedDays, openings] = [0, 0];
  const hospitals = problem.hospitals.map(({ id, units, stay = [] }, h) => {
    const usableBeds = times(problem.days, () => 0);
    for (const unit of units) {
      usableDays(decisions, id, unit.id)?.forEach((usable, day, row) => {
        usableBeds[day] = at(usableBeds, day) + usable * unit.beds;
        if (unit.level > 0) surgeBedDays += usable * unit.beds;
        if (usable > (row[day - 1] ?? Number(unit.open))) openings++;
      });
    }
    const moved = censusFrom(net[h] ?? [], stay);
    const census = moved.map((patients, day) => Math.max(0, Math.round(at(actual.census[h] ?? [], day) + patients)));
    return { id, census, usableBeds };
  });
  const excess = hospitals.flatMap(({ census, usableBeds }) =>
    census.map((patients, day) => Math.max(0, patients - at(usableBeds, day))),
  );
  return {
    surgeBedDays,
    transfers: sent,
    patientDaysWithoutBed: total(excess),
    overflowHospitalDays: excess.filter((patients) => patients > 0).length,
    openings,
    hospitals,
  };
}

/** The 90/70 rule, applied every morning to the census of the day before: the same news that a forecast has. */
export function followRule({ problem, census, eve }: Actual): Decisions {
  const usable = problem.hospitals.map(({ id, units }, h) => {
    let readiness = readinessAtStart(units);
    const mornings = times(problem.days, (day) => {
      readiness = stepThresholdRule(units, readiness, day === 0 ? at(eve, h) : at(census[h] ?? [], day - 1));
      return readiness;
    });
    const rows = units.map((unit, k) => [unit.id, mornings.map((morning) => (morning[k] === 0 ? 1 : 0))] as const);
    return [id, Object.fromEntries(rows)] as const;
  });
  return { usable: Object.fromEntries(usable), transfers: [] };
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
