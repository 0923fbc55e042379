// Confirms a morning's advice from the request alone. It shares no arithmetic with what made the advice: the rules that
// any plan keeps are checked by the plan's own checker, on a plan of one day.
import { type ListedUnit, type Override, type Problem, parseInput, problemSchema } from "@surgeplan/domain";
import { scorePlan } from "@surgeplan/solver/score";
import type { Advice, HospitalAdvice, UnitState, UnitStatus } from "./schema.ts";
import type { Circumstances } from "./situation.ts";

type Checked = Pick<Advice, "orders"> & { hospitals: Pick<HospitalAdvice, "hospital" | "units" | "mostToSend">[] };

/** More arrivals than any order could ask for. */
const PLENTY = 1e9;

const keyOf = (...ids: string[]): string => JSON.stringify(ids);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function stateLookup({ state }: Circumstances): (unit: ListedUnit) => Omit<UnitState, "hospital" | "unit"> {
  const states = new Map(state.units.map((one) => [keyOf(one.hospital, one.unit), one]));
  return ({ hospital, unit, open }) => states.get(keyOf(hospital, unit)) ?? { status: open ? "open" : "shut" };
}

/** Today as a plan's problem, under these overrides. Refuses rules that name what is not there. */
export function problemOfToday(given: Circumstances, overrides: Override[]): Problem {
  const { units, locations, settings, state } = given;
  const stateOf = stateLookup(given);
  const hospitals = [...Map.groupBy(units, ({ hospital }) => hospital)].map(([id, listed]) => {
    const place = locations.find((location) => location.id === id);
    return {
      id,
      arrivals: [PLENTY],
      stay: [1],
      location: place && { latitude: place.latitude, longitude: place.longitude },
      units: listed.map((unit) => {
        const { status, setupDaysLeft = unit.setupDays - 1 } = stateOf(unit);
        const left = status === "preparing" ? Math.max(0, Math.min(unit.setupDays, setupDaysLeft)) : undefined;
        const { beds, level, setupDays } = unit;
        return { id: unit.unit, beds, level, setupDays, open: status === "open", setupDaysLeft: left };
      }),
    };
  });
  const { transfers, minOpenDays: _open, minShutDays: _shut, ...rules } = settings.rules;
  // Orders are alternatives, of which only some come true, so their sums are not held to these two limits.
  const routes = transfers && { ...transfers, maxTotal: undefined, maxPerHospitalDay: undefined };
  const fields = { ...rules, transfers: routes, overrides, start: state.date, days: 1, hospitals };
  return parseInput(problemSchema, fields, "The advice's settings");
}

function overridesToday(given: Circumstances, statusOf: (hospital: string, unit: string) => UnitStatus): Override[] {
  const { units, settings, state } = given;
  const today = { first: state.date, last: state.date };
  const stateOf = stateLookup(given);
  const due = (settings.rules.overrides ?? []).flatMap((override): Override[] => {
    if (override.kind === "transfer" || override.first > state.date || override.last < state.date) return [];
    // A unit cannot be forced open faster than it can be set up.
    const onItsWay = override.kind === "open" && statusOf(override.hospital, override.unit) === "preparing";
    return onItsWay ? [] : [{ ...override, ...today }];
  });
  const named = new Set(due.flatMap((one) => (one.kind === "open" ? [keyOf(one.hospital, one.unit)] : [])));
  const barred = units.filter((unit) => {
    const excused = named.has(keyOf(unit.hospital, unit.unit)) || stateOf(unit).status === "open";
    return unit.level > (settings.maxLevel ?? unit.level) && !excused;
  });
  return [...due, ...barred.map(({ hospital, unit }): Override => ({ kind: "shut", hospital, unit, ...today }))];
}

function* orderFaults(
  { settings, state }: Circumstances,
  advice: Checked,
  usableBeds: Map<string, number>,
): Generator<string> {
  const { transfers: limits, maxOccupancy, bufferBeds } = settings.rules;
  const left = (limits?.maxTotal ?? Infinity) - sum(state.transfers.map(({ patients }) => patients));
  for (const { hospital, mostToSend } of advice.hospitals) {
    const sent = state.transfers.filter(({ date, from }) => date === state.date && from === hospital);
    const today = (limits?.maxPerHospitalDay ?? Infinity) - sum(sent.map(({ patients }) => patients));
    if (mostToSend > Math.max(0, Math.min(left, today))) yield `${hospital} may send ${mostToSend}, over its limit`;
    for (const { from, to, patients, below } of advice.orders) {
      if (from === hospital && patients > mostToSend) yield `${from} sends ${patients} to ${to}, over its limit`;
      if (to === hospital && below + bufferBeds > maxOccupancy * (usableBeds.get(to) ?? 0) + 1e-6) {
        yield `${from} sends patients to ${to} until it has ${below}, for whom it has no beds`;
      }
    }
  }
}

/** Each rule that the advice breaks, in words. */
export function checkAdvice(given: Circumstances, advice: Checked): string[] {
  const statuses = new Map(
    advice.hospitals.flatMap(({ hospital, units }) => units.map(({ unit, status }) => [keyOf(hospital, unit), status])),
  );
  const statusOf = (hospital: string, unit: string): UnitStatus => statuses.get(keyOf(hospital, unit)) ?? "shut";
  const problem = problemOfToday(given, overridesToday(given, statusOf));
  const usable = problem.hospitals.map(({ id, units }) => {
    const rows = units.map((unit): [string, (0 | 1)[]] => [unit.id, [statusOf(id, unit.id) === "open" ? 1 : 0]]);
    return [id, Object.fromEntries(rows)] as const;
  });
  const transfers = advice.orders.map(({ from, to, patients }) => ({ day: 0, from, to, patients }));
  const score = scorePlan(problem, { usable: Object.fromEntries(usable), transfers });

  const usableBeds = new Map<string, number>();
  for (const [h, { id, units, usableBeds: beds }] of score.hospitals.entries()) {
    const wereOpen = sum(units.map((unit, k) => (problem.hospitals[h]?.units[k]?.open ? (unit.beds[0] ?? 0) : 0)));
    const staffed = given.state.hospitals.find(({ hospital }) => hospital === id)?.staffedBeds ?? wereOpen;
    usableBeds.set(id, (beds[0] ?? 0) - Math.max(0, wereOpen - staffed));
  }
  return [...score.faults, ...orderFaults(given, advice, usableBeds)];
}
