import { addDays, BadInput, type Hospital, type Problem, parseInput, problemSchema } from "@surgeplan/domain";
import { forecast, MODELS } from "@surgeplan/forecasting";
import {
  type AnyForecast,
  applyScenario,
  type BuiltProblem,
  buildProblem,
  buildProblemFromForecast,
} from "@surgeplan/planning";
import type { JobInput } from "@surgeplan/services/jobs";
import { replanFrom } from "@surgeplan/solver/score";
import { type Started, startAsRecorded, startReady } from "./starting-units.ts";
import { type Controls, runOptions } from "./task.ts";

type Input = JobInput<"solve">;

export interface Posed extends BuiltProblem {
  forecast?: { name: string; quantiles: AnyForecast };
}

async function poseDemand(
  { settings, counts, units, locations, covariates, stay, outside }: Input,
  controls: Controls,
): Promise<Posed> {
  const { demand, days, rules, seed } = settings;
  if (demand.from === "observed") {
    controls.report({ stage: "Fitting each hospital's length of stay" });
    return buildProblem({ counts, units, locations, start: demand.start, days, rules, stay });
  }
  const made: AnyForecast & { warnings?: string[] } =
    outside ??
    (await forecast({ counts, covariates, settings: { days, model: demand.model, stay, seed } }, runOptions(controls)));
  const quantiles = applyScenario(made, demand.whatIf);
  // Our own forecast carries the stays that it was made with, and starts where the data ends.
  const ofOutside = outside && { stay, start: addDays(counts.at(-1)?.date ?? outside.asOf, 1) };
  const built = buildProblemFromForecast({
    counts,
    locations,
    units,
    days,
    rules,
    caution: demand.caution,
    forecast: quantiles,
    ...ofOutside,
  });
  const warnings = [...(made.warnings ?? []), ...built.warnings];
  return { ...built, warnings, forecast: { name: demand.outside ?? MODELS[demand.model].label, quantiles } };
}

function withDetails(hospital: Hospital, settings: Input["settings"]): Hospital {
  const ours = <Entry extends { hospital: string }>(entries: Entry[] = []): Omit<Entry, "hospital">[] =>
    entries.filter((entry) => entry.hospital === hospital.id).map(({ hospital: _, ...rest }) => rest);
  const costs = new Map(ours(settings.unitCosts).map(({ unit, ...unitCosts }) => [unit, unitCosts]));
  return {
    ...hospital,
    otherPatients: ours(settings.otherPatients)[0],
    units: hospital.units.map((unit) => ({ ...unit, ...costs.get(unit.id) })),
  };
}

function assertKnown({ hospitals }: Problem, { unitCosts = [], otherPatients = [] }: Input["settings"]): void {
  for (const entry of [...unitCosts, ...otherPatients]) {
    const hospital = hospitals.find(({ id }) => id === entry.hospital);
    if (!hospital) throw new BadInput(`The scenario names "${entry.hospital}", which is not a hospital in this plan.`);
    if ("unit" in entry && !hospital.units.some(({ id }) => id === entry.unit)) {
      throw new BadInput(`The scenario has costs for "${entry.unit}", which is not a unit of "${entry.hospital}".`);
    }
  }
}

function withStart(problem: Problem, { settings: { demand, replan }, adopted, lapses }: Input): Started {
  if (adopted && replan) return startAsRecorded(replanFrom(problem, { ...adopted, ...replan }), lapses);
  return demand.from === "observed" && demand.startReady ? startReady(problem) : { problem, warnings: [] };
}

/** Turns a scenario and its data into the problem that the solver is given. */
export async function poseProblem(input: Input, controls: Controls): Promise<Posed> {
  const { settings } = input;
  const posed = await poseDemand(input, controls);
  assertKnown(posed.problem, settings);
  const detailed = {
    ...posed.problem,
    hospitals: posed.problem.hospitals.map((hospital) => withDetails(hospital, settings)),
  };
  const { problem, warnings } = withStart(parseInput(problemSchema, detailed, "The scenario"), input);
  return { ...posed, problem, warnings: [...warnings, ...posed.warnings] };
}
