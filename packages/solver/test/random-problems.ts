import { addDays, BadInput } from "@surgeplan/domain";
import * as fc from "fast-check";
import { assertRulesAgree } from "../src/without-solving.ts";
import { parse } from "./solve-here.ts";

const whole = (min, max) => fc.integer({ min, max });
const sometimes = (value, oneIn = 3) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });
const exactly = (length, value) => fc.array(value, { minLength: length, maxLength: length });
const IDS = ["__proto__", "St. Mary's: 3-East", "01", "Łódź"];

/** Problems of one shape that use every rule, at random. */
export function problems({ hospitals, units, days, maxTransfers }) {
  const ids = IDS.slice(0, hospitals);
  const unitIds = ["constructor", "=1+1", "2A", "2B"].slice(0, units);
  const price = (max) => fc.oneof(fc.constant(0), whole(0, max), exactly(days, whole(0, max)));
  const date = whole(0, days - 1).map((day) => addDays("2026-01-05", day));
  const period = fc.tuple(date, date).map((dates) => ({ first: dates.toSorted()[0], last: dates.toSorted()[1] }));
  const pairs = ids.flatMap((from) => ids.filter((to) => to !== from).map((to) => ({ from, to })));
  const merged = (...parts) => fc.tuple(...parts).map((values) => Object.assign({}, ...values));
  const hospital = fc.constantFrom(...ids);
  const unit = fc.constantFrom(...unitIds);

  const unitOf = (id) =>
    fc
      .record({
        beds: whole(1, 6),
        level: whole(0, 2),
        open: fc.boolean(),
        setupDays: whole(0, 2),
        setupDaysLeft: sometimes(whole(0, 2), 5),
        teardownDays: whole(0, 2),
        minOpenDays: sometimes(whole(0, 4), 6),
        minShutDays: sometimes(whole(0, 4), 6),
        holdDays: sometimes(whole(0, 3), 6),
        bedDayCost: fc.oneof(fc.constant(0), price(2)),
        unitDayCost: price(6),
        conversionCost: price(12),
      })
      .map((u) => ({ ...u, id, setupDaysLeft: u.open || u.setupDaysLeft > u.setupDays ? undefined : u.setupDaysLeft }));
  const hospitalOf = (id) =>
    fc
      .record({
        arrivals: exactly(days, whole(0, 3)),
        stay: fc.constantFrom([1], [1, 1], [0.9, 0.6, 0.25], [0.95, 0.8, 0.5, 0.3, 0.1]),
        carryover: sometimes(exactly(days, whole(0, 2))),
        location: fc.record({ latitude: whole(0, 2), longitude: whole(0, 2) }),
        otherPatients: sometimes(
          fc.record({ census: price(4), staffedBeds: whole(2, 8), displacementCost: whole(1, 3) }),
          6,
        ),
        uncertainty: sometimes(
          fc.record({ totalError: sometimes(fc.constant(0.2), 2), rampFactor: sometimes(whole(1, 2)) }),
          6,
        ),
        units: fc.tuple(...unitIds.map(unitOf)).map((list) => list.toSorted((a, b) => a.level - b.level)),
      })
      .map((h) => {
        const range = { lower: h.arrivals.map((n) => Math.max(0, n - 1)), upper: h.arrivals.map((n) => n + 1) };
        return { ...h, id, uncertainty: h.uncertainty && { ...h.uncertainty, ...range } };
      });
  const route = (pair) =>
    merged(fc.constant(pair), fc.record({ cost: sometimes(whole(0, 4)), maxPerDay: sometimes(whole(0, 2)) }));
  const transfers = fc.record({
    cost: whole(0, 2),
    maxTotal: maxTransfers === undefined ? sometimes(whole(0, 6), 2) : whole(0, maxTransfers),
    maxPerHospitalDay: sometimes(whole(1, 2)),
    maxPerRouteDay: sometimes(whole(1, 2), 5),
    routes: sometimes(
      fc.subarray(pairs).chain((some) => fc.tuple(...some.map(route))),
      4,
    ),
    maxKm: sometimes(whole(100, 300), 6),
    costPerKm: sometimes(fc.constant(0.01), 6),
    runningTotal: fc.boolean(),
    ifTheyArrive: fc.boolean(),
  });
  const override = fc.oneof(
    merged(fc.record({ kind: fc.constantFrom("open", "shut"), hospital, unit }), period),
    merged(fc.record({ kind: fc.constant("beds"), hospital, unit, beds: whole(0, 5) }), period),
    merged(fc.record({ kind: fc.constant("noReceiving"), hospital }), period),
    ...pairs
      .slice(0, 1)
      .map((pair) =>
        merged(fc.constant(pair), fc.record({ kind: fc.constant("transfer"), date, patients: whole(0, 1) })),
      ),
  );
  const keyed = (keys, value) =>
    exactly(keys.length, value).map((values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])));
  const adoptedTransfer = () =>
    merged(fc.constantFrom(...pairs), fc.record({ day: whole(0, days - 2), patients: whole(1, 2) }));
  const adopted = fc.record({
    days: fc.constant(days - 1),
    usable: keyed(ids, keyed(unitIds, exactly(days - 1, whole(0, 1)))),
    transfers: pairs.length > 0 ? fc.array(adoptedTransfer(), { maxLength: 3 }) : fc.constant([]),
    transfersMade: whole(0, 2),
    unitChangeCost: whole(0, 4),
    transferChangeCost: whole(0, 4),
  });
  return fc
    .record({
      days: fc.constant(days),
      maxOccupancy: fc.constantFrom(1, 0.9),
      bufferBeds: fc.constantFrom(0, 0, 0.5),
      ordered: sometimes(fc.constant(true)),
      keepBaselineOpen: sometimes(fc.constant(true)),
      wholeLevels: sometimes(fc.constant(true)),
      minOpenDays: sometimes(whole(2, 3)),
      minShutDays: sometimes(whole(1, 3)),
      aim: sometimes(fc.constant("surgeBedDays"), 6),
      unevenLoadCost: sometimes(whole(1, 3), 6),
      transfers: fc.option(transfers, { nil: undefined }),
      overrides: sometimes(fc.array(override, { maxLength: 3 }), 2),
      adopted: sometimes(adopted, 5),
      hospitals: fc.tuple(...ids.map(hospitalOf)),
    })
    .map(parse);
}

export function rulesAgree(problem) {
  try {
    assertRulesAgree(problem);
    return true;
  } catch (error) {
    if (error instanceof BadInput) return false;
    throw error;
  }
}
