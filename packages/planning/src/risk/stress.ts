import { BadInput, type Decisions, daysPerStep, type Problem, parseInput } from "@surgeplan/domain";
import type { RunOptions } from "@surgeplan/forecasting";
import { listed, named } from "@surgeplan/forecasting";
import { at, rounded, times, total } from "@surgeplan/forecasting/math";
import { type Score, scorePlan } from "@surgeplan/solver/score";
import type { AnyForecast } from "../problem/outlook.ts";
import { type Risk, type StressSettings, stressSettingsSchema } from "./schema.ts";
import { type Censuses, forecastFor, type Simulation, simulate } from "./simulate.ts";

export interface StressRequest {
  problem: Problem;
  plan: Decisions;
  /** Arrivals are drawn from it. Without one they are the problem's, and only the stays are random. */
  forecast?: AnyForecast;
  settings?: StressSettings;
}

/** The census that at most a share `above` of the runs exceed. */
export function censusExceededBy(above: number, sorted: Float32Array): number {
  return at(sorted, sorted.length - 1 - Math.floor(above * sorted.length));
}

function warningsOf({ problem, forecast }: Simulation): string[] {
  const undrawn = problem.hospitals.filter((hospital) => !forecastFor(hospital, forecast));
  const certain = undrawn.filter(({ census }) => census).map(({ id }) => id);
  const given = undrawn.filter(({ census, uncertainty }) => !census && (forecast ?? uncertainty)).map(({ id }) => id);
  return [
    ...(certain.length > 0
      ? [`${named(certain)}: a census with no forecast leaves nothing to draw, so the risk shown is too low.`]
      : []),
    ...(given.length > 0
      ? [
          `${named(given)}: with no forecast of admissions to draw from, arrivals are taken as certain, so the risk shown is too low.`,
        ]
      : []),
  ];
}

function riskOf(simulation: Simulation, score: Score, censuses: Censuses): Risk {
  const { problem, runs } = simulation;
  const overflowed = new Uint8Array(runs);
  const withoutBed = times(problem.days, () => 0);
  const hospitals = score.hospitals.map(({ id, usableBeds }, h) => {
    const days = censuses[h] ?? [];
    const overflowChance = days.map((ofDay, day) => {
      let overflows = 0;
      for (let run = 0; run < runs; run++) {
        const excess = at(ofDay, run) - at(usableBeds, day);
        if (excess <= 0) continue;
        overflows++;
        overflowed[run] = 1;
        withoutBed[day] = at(withoutBed, day) + excess;
      }
      return overflows / runs;
    });
    const sorted = days.map((ofDay) => ofDay.toSorted());
    const point = (above: number): number[] => sorted.map((ofDay) => censusExceededBy(above, ofDay));
    return { id, usableBeds, overflowChance, low: point(0.95), middle: point(0.5), high: point(0.05) };
  });
  const chances = hospitals.flatMap(({ id, overflowChance }) =>
    overflowChance.map((chance, day) => ({ hospital: id, day, chance })),
  );
  return {
    runs,
    arrivals: simulation.forecast ? "forecast" : "given",
    expectedOverflowHospitalDays: rounded(total(chances.map(({ chance }) => chance)) * daysPerStep(problem)),
    expectedPatientDaysWithoutBed: rounded((total(withoutBed) / runs) * daysPerStep(problem)),
    expectedByDay: withoutBed.map((patients) => rounded(patients / runs)),
    chanceOfAnyOverflow: total([...overflowed]) / runs,
    worst: chances.reduce((worst, one) => (one.chance > worst.chance ? one : worst)),
    hospitals,
    warnings: warningsOf(simulation),
  };
}

export async function simulateRisk(
  { problem, plan, forecast, settings = {} }: StressRequest,
  options: RunOptions,
): Promise<{ risk: Risk; score: Score; censuses: Censuses }> {
  const simulation = {
    problem,
    plan,
    forecast,
    ...parseInput(stressSettingsSchema, settings, "The simulation's settings"),
  };
  const score = scorePlan(problem, plan);
  if (score.faults.length > 0) throw new BadInput(`The plan does not fit the problem: ${listed(score.faults)}`);
  const censuses = await simulate(simulation, options);
  return { risk: riskOf(simulation, score, censuses), score, censuses };
}

/** The chance of more patients than usable beds, by hospital and day, if the plan is followed whatever happens. */
export async function stress(request: StressRequest, options: RunOptions = {}): Promise<Risk> {
  return (await simulateRisk(request, options)).risk;
}
