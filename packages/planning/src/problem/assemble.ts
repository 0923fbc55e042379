import {
  BadInput,
  type IsoDate,
  isoDateSchema,
  LIMITS,
  type ListedUnit,
  type Problem,
  type ProblemFile,
  parseInput,
  problemSchema,
} from "@surgeplan/domain";
import type { History } from "@surgeplan/forecasting";
import { named } from "@surgeplan/forecasting";
import type { HospitalStay } from "@surgeplan/forecasting/schemas";
import { z } from "zod";

/** A problem file's settings, other than its dates and hospitals. */
export type Rules = Omit<ProblemFile, "start" | "days" | "hospitals">;
/** Where a hospital is, for rules that limit or price transfers by distance. */
export interface Location {
  id: string;
  latitude: number;
  longitude: number;
}

export interface BuiltProblem {
  problem: Problem;
  stays: HospitalStay[];
  warnings: string[];
}

export const periodSchema = z.object({ start: isoDateSchema, days: z.int().min(1).max(LIMITS.days) });

export type Demand = Omit<ProblemFile["hospitals"][number], "units">;

/** The history of the hospitals that have units. A hospital with units and no history is refused. */
export function matchHospitals(
  history: History,
  units: readonly ListedUnit[],
): { history: History; warnings: string[] } {
  const planned = new Set(units.map(({ hospital }) => hospital));
  if (planned.size === 0) throw new BadInput("The list of units is empty.");
  const reporting = history.hospitals.map(({ id }) => id);
  const unknown = [...planned].filter((id) => !reporting.includes(id));
  if (unknown.length > 0) {
    throw new BadInput(
      `The list of units names ${named(unknown)}, which the history does not hold. The history has ${named(reporting)}.`,
    );
  }
  const leftOut = reporting.filter((id) => !planned.has(id));
  return {
    history: { ...history, hospitals: history.hospitals.filter(({ id }) => planned.has(id)) },
    warnings: leftOut.length > 0 ? [`Left out of the plan for having no units: ${named(leftOut)}.`] : [],
  };
}

interface Frame {
  start: IsoDate;
  days: number;
  rules?: Rules;
  units: readonly ListedUnit[];
  locations?: readonly Location[];
}

/** Hospitals come in the order of the list of units. */
export function assembleProblem(
  { start, days, rules, units, locations = [] }: Frame,
  demands: readonly Demand[],
): Problem {
  const places = new Map(locations.map(({ id, latitude, longitude }) => [id, { location: { latitude, longitude } }]));
  const hospitals = [...Map.groupBy(units, ({ hospital }) => hospital)].map(([id, listed]) => ({
    ...demands.find((demand) => demand.id === id),
    ...places.get(id),
    id,
    units: listed.map(({ hospital: _, unit, ...rest }) => ({ id: unit, ...rest })),
  }));
  return parseInput(problemSchema, { ...rules, start, days, hospitals }, "The plan's settings");
}
