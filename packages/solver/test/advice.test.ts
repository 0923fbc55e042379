import { describe, expect, test } from "vitest";
import {
  explainPlan,
  exportMps,
  followThresholdRule,
  frontier,
  frontierPoint,
  frontierProblem,
  joinFrontier,
  replanFrom,
  scorePlan,
  yardsticks,
} from "../src/index.ts";
import { highs, parse, solveHere } from "./solve-here.ts";

const base = { id: "base", beds: 10, open: true };
const surge = (id, more = {}) => ({ id, beds: 5, level: 1, unitDayCost: 3, ...more });
const alone = (census, units, more = {}) =>
  parse({ days: census.length, hospitals: [{ id: "A", census, units }], ...more });
const pair = parse({
  days: 4,
  transfers: { cost: 1, maxTotal: 2 },
  hospitals: [
    { id: "A", arrivals: [12, 0, 0, 14], stay: [1, 1], units: [base, surge("extra")] },
    { id: "B", arrivals: [0, 0, 0, 0], stay: [1], units: [base] },
  ],
});

describe("the 90/70 rule", () => {
  test("opens a level at 90%, after its setup, and shuts it at 70%", () => {
    const problem = alone(
      [8, 9, 11, 12, 11, 10, 8],
      [base, surge("one", { setupDays: 2 }), surge("two", { level: 2 })],
    );
    const plan = followThresholdRule(problem);
    // At 10 of 15 it is under 70%, but shutting would fill what is left.
    expect(plan.usable.A).toMatchObject({ one: [0, 0, 0, 1, 1, 1, 0], two: [0, 0, 0, 0, 0, 0, 0] });
    expect(scorePlan(problem, plan)).toMatchObject({ faults: [], shortagePatientDays: 1 });
  });

  test("finishes a setup that was under way", () => {
    const problem = alone([12, 12], [base, surge("one", { setupDays: 3, setupDaysLeft: 1 })]);
    expect(followThresholdRule(problem).usable.A.one).toEqual([0, 1]);
  });
});

test("yardsticks give the best plan without transfers, and the rule's", async () => {
  const { noTransfers, thresholdRule } = await yardsticks(pair, { work: 5, threads: 1 });
  expect(noTransfers).toMatchObject({ cost: 9, surgeBedDays: 15, transfers: [] });
  expect(thresholdRule).toMatchObject({ cost: 9, shortagePatientDays: 0 });
});

test("reasons name the hospital, dates and beds that an action saves", async () => {
  const { openings, transfers } = explainPlan(pair, await solveHere(pair));
  expect(openings).toMatchObject([
    {
      unit: "extra",
      firstDay: 3,
      cause: "shortage",
      text: "Without it, A would be short of up to 4 beds on 2026-01-08.",
    },
  ]);
  expect(transfers).toMatchObject([
    { from: "A", to: "B", patients: 2, need: { hospital: "A", days: [0, 1], mostBeds: 2, patientDays: 4 } },
  ]);
});

test("reasons tell a rule or an override from a need", () => {
  const overrides = [{ kind: "open", hospital: "A", unit: "b", first: "2026-01-05", last: "2026-01-05" }];
  const problem = alone([1], [base, surge("a"), surge("b"), surge("c")], { ordered: true, overrides });
  const { openings } = explainPlan(problem, { usable: { A: { base: [1], a: [1], b: [1], c: [1] } }, transfers: [] });
  expect(openings.map(({ cause }) => cause)).toEqual(["rule", "override", "other"]);
});

test("the frontier falls, and each point is a full plan within its budget", async () => {
  const { points } = await frontier(pair, { budgets: [6, 0, 2], work: 15, threads: 1 });
  expect(points.map(({ maxTransfers, surgeBedDays }) => [maxTransfers, surgeBedDays])).toEqual([
    [0, 15],
    [2, 5],
    [6, 0],
  ]);
  for (const { maxTransfers, surgeBedDays, plan } of points) {
    expect(scorePlan(frontierProblem(pair, maxTransfers), plan)).toMatchObject({ faults: [], surgeBedDays });
  }
});

describe("points solved apart", () => {
  const point = (maxTransfers, surgeBedDays, moved, more = {}) => {
    const transfers = [{ day: 0, from: "A", to: "B", patients: moved }];
    const plan = { cost: 1, shortagePatientDays: 0, surgeBedDays, surgeBedDaysBound: 0, transfers, ...more };
    return { maxTransfers, surgeBedDays, plan };
  };
  const joined = (points, field) => joinFrontier(points).points.map(({ plan }) => plan[field]);

  test("join into a line that never rises, though one had no time", async () => {
    const hurried = await frontierPoint(pair, 3, { seconds: 1e-6 });
    const careful = await frontierPoint(pair, 2, { work: 5, threads: 1 });
    const { points } = joinFrontier([hurried, careful, hurried]);
    expect(hurried.surgeBedDays).toBe(15);
    expect(points).toMatchObject([
      { maxTransfers: 2, surgeBedDays: 5, plan: { surgeBedDaysBound: 5 } },
      { maxTransfers: 3, surgeBedDays: 5, plan: { surgeBedDaysBound: 0 } },
    ]);
    expect(scorePlan(frontierProblem(pair, 3), points[1].plan).faults).toEqual([]);
  });

  test("take a larger budget's plan only if it fits, and its bound always", () => {
    const points = [point(1, 50, 1), point(5, 40, 5), point(9, 30, 4, { surgeBedDaysBound: 25 })];
    expect(joined(points, "surgeBedDays")).toEqual([50, 30, 30]);
    expect(joined(points, "surgeBedDaysBound")).toEqual([25, 25, 25]);
  });

  test("put shortage first, and take no bound on bed-days from a plan with less of it", () => {
    const points = [
      point(1, 10, 1, { shortagePatientDays: 8, shortageBound: 1, surgeBedDaysBound: 4 }),
      point(5, 40, 5, { shortagePatientDays: 3, shortageBound: 2, surgeBedDaysBound: 40 }),
    ];
    expect(joined(points, "surgeBedDays")).toEqual([10, 40]);
    expect(joined(points, "surgeBedDaysBound")).toEqual([4, 40]);
    expect(joined(points, "shortageBound")).toEqual([2, 2]);
  });
});

describe("re-planning", () => {
  const units = [base, surge("chosen", { setupDays: 2 }), surge("cheaper", { unitDayCost: 2 })];
  const plan = { usable: { A: { base: [1, 1, 1, 1], chosen: [0, 0, 1, 1], cheaper: [0, 0, 0, 0] } }, transfers: [] };
  const today = alone([9, 12, 12], units, { start: "2026-01-06" });
  const replan = (unitChangeCost, start = "2026-01-05") =>
    replanFrom(today, { start, plan, unitChangeCost, transferChangeCost: 0 });

  test("carries on with a setup, and keeps to the adopted plan unless change pays", async () => {
    expect(replan(5).hospitals[0].units[1].setupDaysLeft).toBe(1);
    expect((await solveHere(replan(5))).usable.A.chosen).toEqual([0, 1, 1]);
    expect((await solveHere(replan(0.5))).usable.A.cheaper).toEqual([0, 1, 1]);
  });

  test("refuses an adopted plan that ended long ago", () => {
    expect(() => replan(1, "2025-12-01")).toThrow("does not lead up to 2026-01-06");
  });
});

test("the MPS file, read back, has the same optimum", async () => {
  const optimum = highs.withModel({ format: "mps", data: await exportMps(pair, 0) }, (model) => {
    model.options.set("output_flag", false);
    model.run();
    return model.getObjectiveValue();
  });
  expect(optimum).toBeCloseTo(5, 6);
});
