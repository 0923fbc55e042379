import { BadInput, type Decisions, daysPerStep, type Hospital, type Problem } from "@surgeplan/domain";
import { checkpoint, named, type RunOptions } from "@surgeplan/forecasting";
import { at, type Series, seededRandom, times, total } from "@surgeplan/forecasting/math";
import { randomNormal } from "d3-random";
import { type AnyForecast, outlookOf, seriesOf } from "../problem/outlook.ts";
import { pathSampler, wanderingScores } from "./futures.ts";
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

interface Ward {
  /** One path of arrivals, or of the census where the problem gives no arrivals. */
  demand: (shared: number[], normal: () => number) => Series;
  beds?: { arriving: StaySampler; present: StaySampler; patientsPresent: number };
}

/** The series that a hospital's demand is drawn from, if the forecast has it. */
export function forecastFor({ id, census }: Hospital, forecast?: AnyForecast): ReturnType<typeof seriesOf> {
  return forecast && seriesOf(forecast, id, census ? "census" : "admissions");
}

function wardOf(hospital: Hospital, { problem, forecast }: Simulation): Ward {
  const { arrivals = [], stay = [], carryover = [], census } = hospital;
  const series = forecastFor(hospital, forecast);
  const demand = series
    ? pathSampler(outlookOf(series, problem.start, problem.days), series.target)
    : () => census ?? arrivals;
  if (census) return { demand };
  const patientsPresent = Math.ceil(Math.max(0, ...carryover));
  const present = new StaySampler(carryover.map((patients) => patients / Math.max(1, patientsPresent)));
  return { demand, beds: { arriving: new StaySampler(stay), present, patientsPresent } };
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

function occupy({ beds }: Ward, demand: Series, random: () => number): ArrayLike<number> {
  if (!beds) return demand;
  const changes = new Int32Array(demand.length);
  beds.present.admit(beds.patientsPresent, 0, changes, random);
  for (const [day, patients] of demand.entries()) beds.arriving.admit(patients, day, changes, random);
  for (let day = 1; day < changes.length; day++) changes[day] = at(changes, day) + at(changes, day - 1);
  return changes;
}

export async function simulate(simulation: Simulation, options: RunOptions): Promise<Censuses> {
  checkSize(simulation);
  const { problem, plan, runs } = simulation;
  const random = seededRandom(simulation.seed);
  const normal = randomNormal.source(random)();
  const whole = (patients: number): number => Math.floor(patients + random());
  const ids = problem.hospitals.map(({ id }) => id);
  const wards = problem.hospitals.map((hospital) => wardOf(hospital, simulation));
  const censuses = wards.map(() => times(problem.days, () => new Float32Array(runs)));

  for (let run = 0; run < runs; run++) {
    if (run % RUNS_BETWEEN_CHECKPOINTS === 0) await checkpoint(options, run / runs, "Simulating");
    const shared = wanderingScores(problem.days, normal);
    const arrivals = wards.map(({ demand }) => demand(shared, normal).map(whole));
    const { admitted } = afterTransfers(arrivals, ids, plan.transfers);
    for (const [h, ward] of wards.entries()) {
      const census = occupy(ward, admitted[h] ?? [], random);
      censuses[h]?.forEach((ofDay, day) => {
        ofDay[run] = at(census, day);
      });
    }
  }
  return censuses;
}
