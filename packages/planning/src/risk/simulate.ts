import {
  BadInput,
  type Decisions,
  daysPerStep,
  type ForecastSeries,
  type Hospital,
  type Problem,
} from "@surgeplan/domain";
import { censusFrom, checkpoint, named, pathSampler, type RunOptions, wanderingScores } from "@surgeplan/forecasting";
import { at, type Series, seededRandom, times, total } from "@surgeplan/forecasting/math";
import { randomNormal } from "d3-random";
import { type AnyForecast, outlookOf, seriesOf } from "../problem/outlook.ts";
import { StaySampler } from "./stay-sampler.ts";

const RUNS_BETWEEN_CHECKPOINTS = 100;
/** About a minute's work, and the memory to keep every census. */
const MOST = { patients: 3e9, censuses: 1e8 };

export interface Simulation {
  problem: Problem;
  plan: Decisions;
  forecast?: AnyForecast;
  runs: number;
  seed: number;
}

/** By hospital and day, the census in each run. */
export type Censuses = Float32Array[][];

/** Draws one future of a hospital. */
interface HospitalSampler {
  /** The patients who arrive, some of whom may be sent on. */
  arrivals: (shared: number[], normal: () => number) => Series;
  /** The census, given who arrived and who was admitted once transfers were made. */
  census: (future: Future) => ArrayLike<number>;
}

interface Future {
  arrivals: Series;
  admitted: Series;
  shared: number[];
  normal: () => number;
  random: () => number;
}

/** The series that a hospital's demand is drawn from, if the forecast has one. */
export function forecastFor({ id, census }: Hospital, forecast?: AnyForecast): ForecastSeries | undefined {
  if (!forecast) return undefined;
  const admissions = census ? undefined : seriesOf(forecast, id, "admissions");
  return admissions ?? seriesOf(forecast, id, "census");
}

function atRandom(patients: number, random: () => number): number {
  return Math.floor(patients + random());
}

/** Each patient's stay is drawn, of those already in beds and of those admitted. */
function censusOfStays({ stay = [], carryover = [] }: Hospital): HospitalSampler["census"] {
  const patientsPresent = Math.ceil(Math.max(0, ...carryover));
  const present = new StaySampler(carryover.map((patients) => patients / Math.max(1, patientsPresent)));
  const arriving = new StaySampler(stay);
  return ({ admitted, random }) => {
    const changes = new Int32Array(admitted.length);
    present.admit(patientsPresent, 0, changes, random);
    for (const [day, patients] of admitted.entries()) arriving.admit(patients, day, changes, random);
    for (let day = 1; day < changes.length; day++) changes[day] = at(changes, day) + at(changes, day - 1);
    return changes;
  };
}

function samplerOf(hospital: Hospital, { problem, forecast }: Simulation): HospitalSampler {
  const { arrivals = [], stay = [], census } = hospital;
  const series = forecastFor(hospital, forecast);
  const draw = series && pathSampler(outlookOf(series, problem.start, problem.days), series.target);
  if (census) return { arrivals: draw ?? (() => census), census: ({ admitted }) => admitted };
  if (!draw || series.target === "admissions") {
    return { arrivals: draw ?? (() => arrivals), census: censusOfStays(hospital) };
  }
  // Its arrivals were estimated from a forecast of the census, so the census is drawn, and transfers move it.
  return {
    arrivals: () => arrivals,
    census(future) {
      const net = future.admitted.map((patients, day) => patients - at(future.arrivals, day));
      const moved = censusFrom(net, stay);
      const drawn = draw(future.shared, future.normal);
      return drawn.map((patients, day) => atRandom(Math.max(0, patients + at(moved, day)), future.random));
    },
  };
}

function checkSize({ problem, forecast, runs }: Simulation): void {
  if (forecast && daysPerStep(problem) !== 1)
    throw new BadInput("A forecast is by day, and this problem's steps are not days.");
  if (forecast && !problem.hospitals.some((hospital) => forecastFor(hospital, forecast))) {
    throw new BadInput(`The forecast has nothing to draw on for ${named(problem.hospitals.map(({ id }) => id))}.`);
  }
  const patients = total(
    problem.hospitals.map(({ arrivals = [], carryover = [] }) => total(arrivals) + Math.max(0, ...carryover)),
  );
  const most = Math.floor(
    Math.min(MOST.patients / patients, MOST.censuses / (problem.hospitals.length * problem.days)),
  );
  if (runs > most) throw new BadInput(`A problem of this size can be simulated at most ${most} times, not ${runs}.`);
}

/** Sends "up to n": as many of each transfer as have arrived. Patients received are not sent on. */
export function afterTransfers(
  arrivals: readonly Series[],
  ids: readonly string[],
  transfers: Decisions["transfers"],
): { admitted: number[][]; sent: number } {
  const sendable = arrivals.map((daily) => [...daily]);
  const admitted = arrivals.map((daily) => [...daily]);
  const add = (daily: number[] | undefined, day: number, patients: number): void => {
    if (daily) daily[day] = at(daily, day) + patients;
  };
  let sent = 0;
  for (const { day, from, to, patients } of transfers) {
    const sender = ids.indexOf(from);
    const moved = Math.min(patients, Math.floor(sendable[sender]?.[day] ?? 0));
    add(sendable[sender], day, -moved);
    add(admitted[sender], day, -moved);
    add(admitted[ids.indexOf(to)], day, moved);
    sent += moved;
  }
  return { admitted, sent };
}

export async function simulate(simulation: Simulation, options: RunOptions): Promise<Censuses> {
  checkSize(simulation);
  const { problem, plan, runs } = simulation;
  const random = seededRandom(simulation.seed);
  const normal = randomNormal.source(random)();
  const ids = problem.hospitals.map(({ id }) => id);
  const samplers = problem.hospitals.map((hospital) => samplerOf(hospital, simulation));
  const censuses = samplers.map(() => times(problem.days, () => new Float32Array(runs)));

  for (let run = 0; run < runs; run++) {
    if (run % RUNS_BETWEEN_CHECKPOINTS === 0) await checkpoint(options, run / runs, "Simulating");
    const shared = wanderingScores(problem.days, normal);
    const arrivals = samplers.map((sampler) =>
      sampler.arrivals(shared, normal).map((patients) => atRandom(patients, random)),
    );
    const { admitted } = afterTransfers(arrivals, ids, plan.transfers);
    for (const [h, sampler] of samplers.entries()) {
      const census = sampler.census({
        arrivals: arrivals[h] ?? [],
        admitted: admitted[h] ?? [],
        shared,
        normal,
        random,
      });
      censuses[h]?.forEach((ofDay, day) => {
        ofDay[run] = at(census, day);
      });
    }
  }
  return censuses;
}
