import { BadInput, planSchema } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import { assertRulesAgree, scorePlan } from "../src/without-solving.ts";
import { parse, solveHere } from "./solve-here.ts";

const base = { id: "base", beds: 10, open: true };
const surge = (id, more = {}) => ({ id, beds: 5, level: 1, unitDayCost: 1, ...more });
const alone = (census, units, rules = {}, more = {}) =>
  parse({ days: census.length, hospitals: [{ id: "A", census, units, ...more }], ...rules });
const on = (first, last = first) => ({ first: `2026-01-0${first}`, last: `2026-01-0${last}` });

/** A overflows by two patients on day 1; B is 111 km away and C 222 km. */
const three = (transfers, rules = {}) =>
  parse({
    days: 3,
    transfers,
    hospitals: ["A", "B", "C"].map((id, latitude) => ({
      id,
      arrivals: id === "A" ? [0, 12, 0] : [0, 0, 0],
      stay: [1],
      location: { latitude, longitude: 0 },
      units: [base, surge("extra", { unitDayCost: 50 })],
    })),
    ...rules,
  });

describe("overrides", () => {
  test("force a unit open or shut, and change its beds", async () => {
    const overrides = [
      { kind: "open", hospital: "A", unit: "dear", ...on(5) },
      { kind: "shut", hospital: "A", unit: "cheap", ...on(6) },
      { kind: "beds", hospital: "A", unit: "base", ...on(8), beds: 6 },
    ];
    const units = [base, surge("cheap"), surge("dear", { unitDayCost: 3 })];
    const plan = await solveHere(alone([5, 12, 12, 9], units, { overrides }));
    expect(plan.usable.A).toMatchObject({ cheap: [0, 0, 1, 1], dear: [1, 1, 0, 0] });
  });

  test("bar a hospital from receiving, and fix a transfer", async () => {
    const barred = await solveHere(
      three({ cost: 1 }, { overrides: [{ kind: "noReceiving", hospital: "B", ...on(6) }] }),
    );
    expect(barred.transfers).toEqual([{ day: 1, from: "A", to: "C", patients: 2 }]);
    const fix = { kind: "transfer", from: "A", to: "B", date: "2026-01-06", patients: 5 };
    const fixed = await solveHere(three({ cost: 1 }, { overrides: [fix] }));
    expect([fixed.cost, fixed.transfers]).toEqual([5, [{ day: 1, from: "A", to: "B", patients: 5 }]]);
  });

  test("a unit forced shut is passed over in the priority order", async () => {
    const overrides = [{ kind: "shut", hospital: "A", unit: "first", ...on(5) }];
    const plan = await solveHere(alone([12], [base, surge("first"), surge("second")], { ordered: true, overrides }));
    expect([plan.shortagePatientDays, plan.usable.A.second]).toEqual([0, [1]]);
  });

  const force = (kind, unit, day) => ({ kind, hospital: "A", unit, ...on(day) });
  test.each([
    [
      [force("open", "slow", 7), force("shut", "slow", 7)],
      "2026-01-07 (day 2): slow at A is forced open but is forced shut",
    ],
    [[force("open", "slow", 6)], "2026-01-06 (day 1): slow at A is forced open but cannot be set up by then"],
    [[force("open", "next", 5)], "2026-01-05 (day 0): next at A is forced open but comes after slow"],
  ])("a conflict names the unit and the day: %#", (overrides, message) => {
    const problem = alone([1, 1, 1], [surge("slow", { setupDays: 2 }), surge("next")], { ordered: true, overrides });
    expect(() => assertRulesAgree(problem)).toThrow(BadInput);
    expect(() => assertRulesAgree(problem)).toThrow(message);
  });

  test.each([
    [{ maxTotal: 1 }, "only 1 of the total limit"],
    [{ maxPerHospitalDay: 1 }, "A can send only 1 more that day"],
    [{ maxKm: 100 }, "that route is not allowed"],
  ])("a fixed transfer that breaks %o is refused", (transfers, message) => {
    const overrides = [{ kind: "transfer", from: "A", to: "B", date: "2026-01-06", patients: 2 }];
    expect(() => assertRulesAgree(three(transfers, { overrides }))).toThrow(message);
  });
});

test("whole levels open together", async () => {
  const plan = await solveHere(alone([9, 11], [base, surge("a"), surge("b")], { wholeLevels: true }));
  expect(plan.usable.A).toMatchObject({ a: [0, 1], b: [0, 1] });
});

test("distance prices routes and limits them", async () => {
  const priced = await solveHere(three({ costPerKm: 0.1 }));
  expect(priced.transfers).toEqual([{ day: 1, from: "A", to: "B", patients: 2 }]);
  expect(priced.cost).toBeCloseTo(22.24, 2);
  expect((await solveHere(three({ maxKm: 100 }))).cost).toBe(50);
});

test("with half-day steps, dates cover two steps and totals are still in days", async () => {
  const overrides = [{ kind: "shut", hospital: "A", unit: "a", ...on(6) }];
  const plan = await solveHere(alone([12, 12, 12, 12], [base, surge("a")], { stepHours: 12, overrides }));
  expect(plan.usable.A.a).toEqual([1, 1, 0, 0]);
  expect([plan.surgeBedDays, plan.shortagePatientDays]).toEqual([5, 2]);
});

describe("aims", () => {
  const units = [base, surge("large"), surge("small", { beds: 2, unitDayCost: 9 })];

  test("fewest surge bed-days ignores a cheaper, larger unit, and claims nothing about cost", async () => {
    const plan = await solveHere(alone([12], units, { aim: "surgeBedDays" }));
    expect(plan).toMatchObject({ surgeBedDays: 2, surgeBedDaysBound: 2, cost: 9, bound: 0, status: "feasible" });
  });

  test("displacing other patients has a price", async () => {
    const otherPatients = { census: 88, staffedBeds: 100, displacementCost: 4 };
    expect((await solveHere(alone([12], units, {}, { otherPatients }))).cost).toBe(9);
  });

  test("a price on uneven load spreads patients by size", async () => {
    const problem = three({ cost: 1 }, { unevenLoadCost: 2 });
    expect(scorePlan(problem, await solveHere(problem)).hospitals.map(({ census }) => census[1])).toEqual([4, 4, 4]);
  });

  test("where everything is free, only what is needed is asked for", async () => {
    const plan = await solveHere(
      alone([9, 11, 9], [base, surge("a", { unitDayCost: 0 }), surge("b", { unitDayCost: 0 })]),
    );
    expect(plan.usable.A).toEqual({ base: [1, 1, 1], a: [0, 1, 0], b: [0, 0, 0] });
  });
});

test("if nobody is sure to arrive, only the second transfer rule sends anyone", async () => {
  const uncertain = (transfers) => {
    const problem = three(transfers);
    problem.hospitals[0].uncertainty = { lower: [0, 0, 0], upper: [0, 13, 0], rampFloor: 0 };
    return solveHere(problem);
  };
  expect((await uncertain({ cost: 1 })).cost).toBe(50);
  expect((await uncertain({ cost: 1, ifTheyArrive: true })).cost).toBe(3);
});

describe("the checker", () => {
  const rows = { base: [1, 1, 1], extra: [0, 0, 0] };
  const usable = { A: rows, B: rows, C: rows };
  const send = (patients, more = {}) => [{ day: 1, from: "A", to: "B", patients, ...more }];

  test.each([
    [{}, { transfers: send(13) }, "A sends 13, but can count on 12 arriving"],
    [{ maxTotal: 1 }, { transfers: send(2) }, "2 transfers are over the limit of 1"],
    [{ maxPerRouteDay: 1 }, { transfers: [...send(1), ...send(1)] }, "over the route's limit of 1"],
    [{ routes: [] }, { transfers: send(1) }, "not an allowed route"],
    [{}, { transfers: send(1, { day: 3 }) }, "does not fit this problem"],
    [{}, { usable: { ...usable, A: { base: [1, 1, 1] } } }, "extra at A needs a 0 or 1"],
    [{}, { usable: { ...usable, A: { ...rows, other: [0, 0, 0] } } }, "There is no unit other at A"],
  ])("faults an edited plan: %#", (rules, edit, fault) => {
    expect(scorePlan(three(rules), { usable, transfers: [], ...edit }).faults).toEqual([
      expect.stringContaining(fault),
    ]);
  });

  test("gives each unit's state and each kind of cost", () => {
    const unit = surge("a", { setupDays: 2, teardownDays: 1, bedDayCost: 2, conversionCost: 7 });
    const score = scorePlan(alone([0, 0, 0, 6, 0, 0], [unit]), {
      usable: { A: { a: [0, 0, 0, 1, 0, 0] } },
      transfers: [],
    });
    expect(score.hospitals[0].units[0].states).toEqual(["shut", "setup", "setup", "usable", "teardown", "shut"]);
    expect(score.costs).toMatchObject({ bedDays: 10, unitDays: 4, conversions: 7 });
    expect(score.hospitals[0].shortage).toEqual([0, 0, 0, 1, 0, 0]);
  });
});

test("a plan keeps the id __proto__ through JSON and its schema", async () => {
  const problem = alone([3], [surge("__proto__")], {}, { id: "__proto__" });
  const plan = planSchema.parse(JSON.parse(JSON.stringify(await solveHere(problem))));
  expect(scorePlan(problem, plan)).toMatchObject({ faults: [], cost: 1 });
});

describe("minimum times", () => {
  const spikes = [8, 12, 8, 8, 8, 8, 8, 8, 12, 8, 8, 8, 12, 8];
  const times = { minOpenDays: 3, minShutDays: 3 };
  const row = async (problem) => (await solveHere(problem)).usable.A.annex.join("");
  const faults = (problem, days) => {
    const usable = { A: { base: [...days].map(() => 1), annex: [...days].map(Number) } };
    return scorePlan(problem, { usable, transfers: [] }).faults;
  };

  test("are absent unless asked for, and a unit's own outrank the rules'", async () => {
    expect(await row(alone(spikes, [base, surge("annex")]))).toBe("01000000100010");
    const exempt = surge("annex", { minOpenDays: 0, minShutDays: 0 });
    expect(await row(alone(spikes, [base, exempt], times))).toBe("01000000100010");
  });

  test.each(["cost", "surgeBedDays"])("leave no short spell or gap when the aim is %s", async (aim) => {
    const days = await row(alone(spikes, [base, surge("annex")], { ...times, aim }));
    expect(days).not.toMatch(/(^|0)1{1,2}0|10{1,2}1/);
    expect(days.replaceAll("0", "")).toHaveLength(8);
  });

  test("name a spell or a gap that is too short, and a gap too short to stand down and set up in", () => {
    const quiet = (more) => alone(Array(9).fill(0), [base, surge("annex", more)], times);
    expect(faults(quiet(), "011000000")).toEqual([
      "On 2026-01-08, annex at A shuts before it has been open for 3 days",
    ]);
    expect(faults(quiet(), "111001111")).toEqual(["On 2026-01-08, annex at A shuts for fewer than 3 days"]);
    expect(faults(quiet({ open: true }), "100011111")).toEqual([]);
    expect(faults(quiet({ open: true, setupDays: 3, teardownDays: 1 }), "100011111")).toEqual([
      "On 2026-01-06, annex at A shuts for fewer than 4 days",
    ]);
  });

  test("give way to an override, and so does a hold", async () => {
    const overrides = [
      { kind: "open", hospital: "A", unit: "annex", ...on(6) },
      { kind: "shut", hospital: "A", unit: "annex", ...on(7) },
    ];
    const problem = alone([8, 8, 8, 12], [base, surge("annex", { holdDays: 3 })], { ...times, overrides });
    expect(await row(problem)).toBe("0101");
  });
});

test("a transfer that saves two patient-days without a bed and causes one is not pruned as spare", async () => {
  const problem = parse({
    days: 2,
    transfers: { cost: 1 },
    hospitals: [
      { id: "A", arrivals: [1, 0], stay: [1, 1], units: [] },
      { id: "B", arrivals: [0, 0], stay: [1], units: [] },
    ],
  });
  expect(await solveHere(problem)).toMatchObject({ status: "optimal", shortagePatientDays: 1 });
});
