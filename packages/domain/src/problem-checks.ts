import { LIMITS } from "./limits.ts";
import { type Hospital, type Override, type Problem, problemFieldsSchema } from "./problem.ts";
import { dateOfStep, stepsOn } from "./problem-steps.ts";

type Path = (string | number)[];
type Faults = Generator<{ path: Path; message: string }>;

const quoted = (id: string): string => JSON.stringify(id);

export const problemSchema = problemFieldsSchema.superRefine(
  (problem, context) => {
    for (const fault of findProblemFaults(problem)) context.addIssue({ code: "custom", ...fault });
  },
  { when: ({ issues }) => issues.length === 0 },
);

/** Faults that only show when one field is read beside another. */
function* findProblemFaults(problem: Problem): Faults {
  const units = problem.hospitals.reduce((count, hospital) => count + hospital.units.length, 0);
  if (units > LIMITS.units) {
    yield { path: ["hospitals"], message: `a plan covers at most ${LIMITS.units} units, and this has ${units}` };
    return;
  }
  yield* repeatedIds(problem.hospitals, ["hospitals"]);
  for (const [h, hospital] of problem.hospitals.entries()) {
    yield* demandFaults(problem, hospital, ["hospitals", h]);
    yield* uncertaintyFaults(problem, hospital, ["hospitals", h, "uncertainty"]);
    yield* unitFaults(problem, hospital, ["hospitals", h, "units"]);
  }
  yield* routeFaults(problem);
  for (const [i, override] of (problem.overrides ?? []).entries()) {
    yield* overrideFaults(problem, override, ["overrides", i]);
  }
  yield* adoptedFaults(problem);
}

function* repeatedIds(items: { id: string }[], path: Path): Faults {
  const seen = new Set<string>();
  for (const [i, { id }] of items.entries()) {
    if (seen.has(id)) yield { path: [...path, i, "id"], message: `${quoted(id)} is used twice` };
    seen.add(id);
  }
}

function* wrongLengths(days: number, fields: Record<string, unknown>, path: Path): Faults {
  for (const [name, value] of Object.entries(fields)) {
    if (Array.isArray(value) && value.length !== days) {
      yield { path: [...path, name], message: `expected ${days} values, one for each day, but found ${value.length}` };
    }
  }
}

function* demandFaults(problem: Problem, hospital: Hospital, path: Path): Faults {
  const { id, arrivals, stay, carryover, census, otherPatients, location } = hospital;
  yield* wrongLengths(problem.days, { arrivals, carryover, census }, path);
  yield* wrongLengths(problem.days, otherPatients ?? {}, [...path, "otherPatients"]);
  if (census && (arrivals || stay || carryover)) {
    yield { path, message: `${quoted(id)} has a census, so it cannot also have arrivals, stay or carryover` };
  } else if (census && problem.transfers) {
    yield { path, message: `transfers need arrivals and stay, and ${quoted(id)} has only a census` };
  } else if (!census && !(arrivals && stay)) {
    yield { path, message: `${quoted(id)} needs either arrivals and stay, or a census` };
  }
  if (!location && (problem.transfers?.maxKm !== undefined || problem.transfers?.costPerKm)) {
    yield { path, message: `transfers depend on distance, so ${quoted(id)} needs a location` };
  }
}

function* uncertaintyFaults(problem: Problem, { uncertainty, arrivals, census }: Hospital, path: Path): Faults {
  if (!uncertainty) return;
  const { lower, upper } = uncertainty;
  yield* wrongLengths(problem.days, { lower, upper }, path);
  const nominal = census ?? arrivals ?? [];
  const day = nominal.findIndex((value, t) => value < (lower[t] ?? 0) - 1e-6 || value > (upper[t] ?? value) + 1e-6);
  if (day >= 0) {
    yield { path, message: `on day ${day} the expected ${nominal[day]} is outside ${lower[day]} to ${upper[day]}` };
  }
}

function* unitFaults(problem: Problem, { units }: Hospital, path: Path): Faults {
  yield* repeatedIds(units, path);
  for (const [k, unit] of units.entries()) {
    yield* wrongLengths(problem.days, unit, [...path, k]);
    if (unit.setupDaysLeft !== undefined && (unit.open || unit.setupDaysLeft > unit.setupDays)) {
      const cause = unit.open ? "is already open" : `takes only ${unit.setupDays} days to set up`;
      yield { path: [...path, k, "setupDaysLeft"], message: `${quoted(unit.id)} ${cause}` };
    }
    if (problem.ordered && problem.wholeLevels && unit.level < (units[k - 1]?.level ?? 0)) {
      yield { path: [...path, k], message: "to open whole levels in order, list the units by rising level" };
    }
  }
}

function* unknownEnds(problem: Problem, route: { from: string; to: string }, path: Path): Faults {
  for (const end of ["from", "to"] as const) {
    if (!problem.hospitals.some(({ id }) => id === route[end])) {
      yield { path: [...path, end], message: `there is no hospital ${quoted(route[end])}` };
    }
  }
  if (route.from === route.to) yield { path, message: `${quoted(route.from)} cannot send patients to itself` };
}

function* routeFaults(problem: Problem): Faults {
  const seen = new Set<string>();
  for (const [i, route] of (problem.transfers?.routes ?? []).entries()) {
    const path = ["transfers", "routes", i];
    const name = `${quoted(route.from)} to ${quoted(route.to)}`;
    yield* unknownEnds(problem, route, path);
    if (seen.has(name)) yield { path, message: `the route from ${name} is listed twice` };
    seen.add(name);
  }
}

function* overrideFaults(problem: Problem, override: Override, path: Path): Faults {
  const { first, last } = override.kind === "transfer" ? { first: override.date, last: override.date } : override;
  if (last < first) {
    yield { path, message: `it ends on ${last}, before it begins on ${first}` };
  } else if (stepsOn(problem, first, last).length === 0) {
    const planned = `${problem.start} to ${dateOfStep(problem, problem.days - 1)}`;
    yield { path, message: `${first === last ? first : `${first} to ${last}`} is outside the plan, ${planned}` };
  }
  if (override.kind === "transfer") return yield* unknownEnds(problem, override, path);
  const hospital = problem.hospitals.find(({ id }) => id === override.hospital);
  if (!hospital) {
    yield { path: [...path, "hospital"], message: `there is no hospital ${quoted(override.hospital)}` };
  } else if (override.kind !== "noReceiving" && !hospital.units.some(({ id }) => id === override.unit)) {
    yield { path: [...path, "unit"], message: `${quoted(hospital.id)} has no unit ${quoted(override.unit)}` };
  }
}

function* adoptedFaults(problem: Problem): Faults {
  if (!problem.adopted) return;
  const { days, usable, transfers } = problem.adopted;
  if (days > problem.days) yield { path: ["adopted", "days"], message: `the problem has only ${problem.days} days` };
  for (const [id, units] of Object.entries(usable)) {
    const path = ["adopted", "usable", id];
    const known = new Set(problem.hospitals.find((hospital) => hospital.id === id)?.units.map((unit) => unit.id));
    const unknown = Object.keys(units).find((unit) => !known.has(unit));
    if (unknown !== undefined) yield { path, message: `there is no unit ${quoted(unknown)} at ${quoted(id)}` };
    yield* wrongLengths(days, units, path);
  }
  for (const [i, transfer] of transfers.entries()) {
    const path = ["adopted", "transfers", i];
    yield* unknownEnds(problem, transfer, path);
    if (transfer.day >= days) yield { path, message: `day ${transfer.day} is past the ${days} days that it covers` };
  }
}
