import { readFileSync } from "node:fs";
import { addDays } from "@surgeplan/domain";
import { scorePlan } from "@surgeplan/solver/score";
import { describe, expect, test } from "vitest";
import { readHistory, readUnitList } from "../../formats/src/index.ts";
import {
  leadsUpTo,
  moveScenario,
  planScenario,
  poseProblem,
  scenarioSettingsSchema,
  suggestSettings,
} from "../src/index.ts";
import { START, steadyCounts, TWO_HOSPITALS, unit } from "./steady.ts";

async function fixture(name) {
  const file = (name) => ({ name, bytes: readFileSync(new URL(`fixtures/${name}`, import.meta.url)) });
  const { counts } = await readHistory(file(`${name}.csv`));
  return { counts, units: (await readUnitList(file(`${name}-units.csv`))).units };
}

const ahead = { demand: { from: "forecast" }, days: 7, work: 0.02 };
const group = { dates: { first: "2026-01-01", last: "2026-01-30" }, hasImportedStay: false };
const free = { bedDayCost: 0, unitDayCost: 0, conversionCost: 0 };

test("a census alone, with the suggested settings, gives a plan and its risk", async () => {
  const { units } = TWO_HOSPITALS;
  const counts = steadyCounts({ A: [null, 12], B: [null, 4] });
  const settings = { ...suggestSettings({ ...group, units }, START), work: 0.02 };
  const { problem, plan, findings } = await planScenario({ data: { counts, units }, settings });
  expect(problem.transfers).toBeDefined();
  expect(scorePlan(problem, plan).faults).toEqual([]);
  expect(findings.risk).toMatchObject({ arrivals: "forecast", warnings: [] });
  // The simulation is centred on the plan's own census, transfers included.
  for (const [h, { middle }] of findings.risk.hospitals.entries()) {
    for (const day of [0, 10, 20]) expect(Math.abs(middle[day] - findings.hospitals[h].census[day])).toBeLessThan(2.5);
  }
});

describe("stopping", () => {
  const request = { data: TWO_HOSPITALS, settings: { ...ahead, work: undefined, seconds: 2, maxRisk: 0.01 } };

  test.each(["Planning without the limit", "Adding beds where the risk is"])(
    "with a limit on risk, at %s, keeps the best plan so far",
    async (when) => {
      const stop = new AbortController();
      const onProgress = ({ step }) => step === when && stop.abort();
      const { problem, plan, findings } = await planScenario(request, { signal: stop.signal, onProgress });
      expect(scorePlan(problem, plan)).toMatchObject({ faults: [], shortagePatientDays: 0 });
      expect(findings.riskLimit).toMatchObject({ stopped: true, maxRisk: 0.01 });
    },
  );

  test("before there is a plan rejects", async () => {
    await expect(planScenario(request, { signal: AbortSignal.abort() })).rejects.toThrow("aborted");
  });
});

test("when demand ends and gyms are cheaper than wards, the plan names the way to keep the wards", async () => {
  const data = await fixture("demand-ends");
  const concerns = async (rules) =>
    (await planScenario({ data, start: "2026-01-15", settings: { ...ahead, days: 21, rules } })).findings.concerns;
  expect(await concerns({})).toEqual([expect.stringMatching(/"North", "South".*--keep-baseline-open/)]);
  expect(await concerns({ keepBaselineOpen: true })).toEqual([]);
});

describe("a look back that starts ready", () => {
  const startsOpen = async (census, rules) => {
    const units = [unit("A", "Main", 100, 0), unit("A", "Annex", 20, 1, { setupDays: 2 })];
    const settings = { demand: { from: "observed", start: "2026-01-20", startReady: true }, days: 5, rules };
    const { problem } = await poseProblem({ data: { counts: steadyCounts({ A: [null, census] }), units }, settings });
    return problem.hospitals[0].units[1].open;
  };

  test("has the checker's rule for capacity: 96% of 100 beds, less 5 spare, holds 91", async () => {
    const rules = { maxOccupancy: 0.96, bufferBeds: 5 };
    expect(await Promise.all([91, 92, 93].map((census) => startsOpen(census, rules)))).toEqual([false, true, true]);
  });

  test("counts only the beds that can be staffed", async () => {
    const overrides = [
      { kind: "beds", hospital: "A", unit: "Main", first: "2026-01-20", last: "2026-01-24", beds: 80 },
    ];
    expect([await startsOpen(90, {}), await startsOpen(90, { overrides })]).toEqual([false, true]);
  });
});

describe("a modelled census that strays from the real one", () => {
  const strays = async (request) => (await poseProblem(request)).warnings.filter((text) => /strays|strayed/.test(text));
  const lookBack = { demand: { from: "observed", start: "2025-11-01" }, days: 63 };

  test("is named in a look back", async () => {
    const settings = { ...lookBack, stay: { from: "mean", meanDays: 60 } };
    expect(await strays({ data: await fixture("ninety-day-stays"), settings })).toContainEqual(
      expect.stringMatching(/"Rehab" has 1[0-3]\d against 1[5-7]\d reported in the week to/),
    );
  });

  test("is named in a plan ahead, and not when the stay fits", async () => {
    const data = { counts: steadyCounts({ A: [20, 120] }), units: [unit("A", "Main", 150, 0)] };
    expect(await strays({ data, settings: { ...ahead, stay: { from: "mean", meanDays: 3 } } })).toHaveLength(1);
    expect(await strays({ data, settings: ahead })).toEqual([]);
    expect(await strays({ data, settings: { demand: { from: "observed", start: "2026-01-15" }, days: 14 } })).toEqual(
      [],
    );
  });
});

describe("faulty reports", () => {
  const units = [unit("A", "Main", 150, 0), unit("B", "Main", 300, 0)];
  const steady = steadyCounts({ A: [20, 120], B: [20, 120] });
  const lookBack = { demand: { from: "observed", start: "2026-01-15" }, days: 7 };
  const runningTotal = steady.map((count, row) =>
    count.hospital === "A" ? { ...count, admissions: 10 * (row + 2) } : count,
  );

  test.each([ahead, lookBack])("are mended and named, once, for demand from $demand.from", async (settings) => {
    const { problem, warnings } = await poseProblem({ data: { counts: runningTotal, units }, settings });
    expect(problem.hospitals[0].arrivals[3]).toBeCloseTo(20, -0.5);
    expect(warnings.filter((warning) => warning.startsWith('At "A"'))).toEqual([
      expect.stringContaining("running total"),
    ]);
  });

  test("are used as they are if the planner says so, of a hospital that exists", async () => {
    const pose = (asReported) =>
      poseProblem({ data: { counts: runningTotal, units }, settings: { ...lookBack, asReported } });
    expect((await pose(["A"])).problem.hospitals[0].arrivals[0]).toBe(300);
    await expect(pose(["Z"])).rejects.toThrow('"Z" cannot be taken as reported');
  });

  test("a later merger does not empty a hospital in the days before it", async () => {
    const merged = steady.flatMap((count) => {
      if (count.date < "2026-01-25") return count;
      return count.hospital === "A" ? [] : { ...count, admissions: 40, census: 240 };
    });
    const { problem } = await poseProblem({ data: { counts: merged, units }, settings: lookBack });
    expect(problem.hospitals.map(({ arrivals }) => arrivals[0])).toEqual([20, 20]);
  });
});

test("stays of ninety days keep the annex open that they fill", async () => {
  const settings = { demand: { from: "observed", start: "2025-11-01" }, days: 63, work: 0.02 };
  const { plan } = await planScenario({ data: await fixture("ninety-day-stays"), settings });
  expect(plan.usable.Rehab.Annex).toEqual(new Array(63).fill(1));
});

describe("least days open and shut", () => {
  const posed = async (units, rules) => {
    const settings = { demand: { from: "observed", start: "2026-01-20" }, days: 5, rules };
    const { minOpenDays, minShutDays } = (await poseProblem({ data: { ...TWO_HOSPITALS, units }, settings })).problem;
    return [minOpenDays, minShutDays];
  };
  const withoutCosts = TWO_HOSPITALS.units.map((one) => ({ ...one, ...free }));

  test("are three each where no unit has a cost, unless the user says", async () => {
    expect(await posed(withoutCosts, { aim: "surgeBedDays" })).toEqual([3, 3]);
    expect(await posed(withoutCosts, { minOpenDays: 0 })).toEqual([0, 3]);
    expect(await posed(TWO_HOSPITALS.units, {})).toEqual([undefined, undefined]);
  });

  test("are suggested, with the aim of fewest surge beds, and the listed order if it rises by level", () => {
    const { rules } = suggestSettings({ ...group, units: withoutCosts }, START);
    expect(rules).toMatchObject({ aim: "surgeBedDays", minOpenDays: 3, minShutDays: 3, ordered: true });
    expect(suggestSettings({ ...group, units: withoutCosts.toReversed() }, START).rules.ordered).toBe(false);
  });
});

test("old data is suggested as a look back to its peak, and recent data as a re-plan ahead", () => {
  const facts = { ...group, units: TWO_HOSPITALS.units, busiestDay: "2026-01-25", canReplan: true };
  expect(suggestSettings(facts, "2027-01-01")).toMatchObject({
    demand: { from: "observed", start: "2026-01-05", startReady: true },
    replan: undefined,
  });
  expect(suggestSettings(facts, START)).toMatchObject({
    demand: { from: "forecast" },
    rules: { aim: "cost", transfers: { maxTotal: 12 } },
    replan: { unitChangeCost: 1, transferChangeCost: 1 },
  });
});

describe("moving a scenario to a later start", () => {
  const shut = (first, last) => ({ kind: "shut", hospital: "A", unit: "ICU", first, last });
  const transfer = (date) => ({ kind: "transfer", from: "A", to: "B", date, patients: 1 });
  const settings = scenarioSettingsSchema.parse({
    ...ahead,
    days: 4,
    rules: {
      overrides: [shut(START, "2026-02-01"), shut(START, "2026-02-02"), transfer(START), transfer("2026-02-03")],
    },
    unitCosts: [{ hospital: "A", unit: "ICU", bedDayCost: 7, unitDayCost: [1, 2, 3, 4] }],
    otherPatients: [{ hospital: "B", census: [10, 11, 12, 13], staffedBeds: 30, displacementCost: 1 }],
  });

  test("keeps the dates of values by day, and drops what has expired", () => {
    expect(moveScenario(settings, START, addDays(START, 2))).toMatchObject({
      rules: { overrides: [shut(START, "2026-02-02"), transfer("2026-02-03")] },
      unitCosts: [{ bedDayCost: 7, unitDayCost: [3, 4, 4, 4] }],
      otherPatients: [{ census: [12, 13, 13, 13], staffedBeds: 30 }],
    });
  });

  test("leaves a look back alone", () => {
    const lookBack = { ...settings, demand: { from: "observed", start: START } };
    expect(moveScenario(lookBack, START, "2026-03-01")).toEqual(lookBack);
  });

  test("a plan leads up to its own days and the day after", () => {
    const days = [-1, 0, 4, 5].map((day) => leadsUpTo({ start: START, days: 4 }, addDays(START, day)));
    expect(days).toEqual([false, true, true, false]);
  });
});
