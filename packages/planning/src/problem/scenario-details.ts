import { BadInput, type Hospital, type Problem, parseInput, problemSchema } from "@surgeplan/domain";
import type { ScenarioSettings } from "../scenario/schema.ts";

type Details = Pick<ScenarioSettings, "unitCosts" | "otherPatients">;

function assertKnown({ hospitals }: Problem, { unitCosts = [], otherPatients = [] }: Details): void {
  for (const entry of [...unitCosts, ...otherPatients]) {
    const hospital = hospitals.find(({ id }) => id === entry.hospital);
    if (!hospital) throw new BadInput(`The scenario names "${entry.hospital}", which is not a hospital in this plan.`);
    if ("unit" in entry && !hospital.units.some(({ id }) => id === entry.unit)) {
      throw new BadInput(`The scenario has costs for "${entry.unit}", which is not a unit of "${entry.hospital}".`);
    }
  }
}

function entriesFor<Entry extends { hospital: string }>(id: string, entries: Entry[] = []): Omit<Entry, "hospital">[] {
  return entries.filter(({ hospital }) => hospital === id).map(({ hospital: _, ...rest }) => rest);
}

function detailHospital(hospital: Hospital, details: Details): Hospital {
  const costs = new Map(entriesFor(hospital.id, details.unitCosts).map(({ unit, ...unitCosts }) => [unit, unitCosts]));
  const [otherPatients] = entriesFor(hospital.id, details.otherPatients);
  return {
    ...hospital,
    ...(otherPatients && { otherPatients }),
    units: hospital.units.map((unit) => ({ ...unit, ...costs.get(unit.id) })),
  };
}

/** Adds what a scenario says of particular hospitals and units. */
export function withDetails(problem: Problem, details: Details): Problem {
  assertKnown(problem, details);
  const hospitals = problem.hospitals.map((hospital) => detailHospital(hospital, details));
  return parseInput(problemSchema, { ...problem, hospitals }, "The scenario");
}
