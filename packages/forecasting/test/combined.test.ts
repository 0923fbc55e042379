import { addDays } from "@surgeplan/domain";
import { randomPoisson } from "d3-random";
import { sampleCorrelation } from "simple-statistics";
import { describe, expect, it } from "vitest";
import { localRegression } from "../src/combined/local-regression.ts";
import { weightedByRecord } from "../src/combined/record.ts";
import { lastYearFrom } from "../src/history/last-year.ts";
import { fitSchema, forecast, samplePaths, toHistory } from "../src/index.ts";
import { shippedFit } from "../src/learned/shipped-fit.ts";
import { seededRandom } from "../src/math/random.ts";
import { addRow, noEquations, ridgeCoefficients } from "../src/math/ridge.ts";
import { sumByDay, times } from "../src/math/series.ts";
import { countsOf, fixture, quantile, repeat, START, sum } from "./wards.ts";

const counts = fixture("reports/clean");

describe("the fit", () => {
  it("that ships has not seen the winter that it is scored on", () => {
    expect(shippedFit().sources).not.toContain("england-2017-18");
  });

  it("can be replaced by another", async () => {
    const fit = structuredClone(shippedFit());
    fit.network.output.bias = fit.network.output.bias.map((bias) => bias + 1);
    const tomorrow = async (given?: typeof fit) =>
      quantile(await forecast({ counts, fit: given }), "North", "census", 1);
    expect(await tomorrow(fit)).not.toBe(await tomorrow());
  });

  it("is refused if it was made for other features", () => {
    const fit = structuredClone(shippedFit());
    fit.network.bounded.weights.pop();
    expect(fitSchema.safeParse(fit).error?.message).toMatch(/fit it again/);
  });
});

it("moves a forecast towards the member with the better record", () => {
  const members = [
    { name: "low", weight: 0.5, medians: [100] },
    { name: "high", weight: 0.5, medians: [200] },
  ];
  const days = [{ quantiles: [142], spread: { noise: 1, drift: 0.1 } }];
  const series = { hospital: "A", target: "census" as const, members, days };
  const after = (observed: number, forecasts: number) => {
    const hindcasts = repeat(0, forecasts).map((_, i) => ({ age: 3 * i + 1, series, observed: [observed] }));
    return weightedByRecord([series], hindcasts)[0]!.days[0]!.quantiles[0]!;
  };
  expect(after(190, 0)).toBeCloseTo(142);
  expect(after(190, 10)).toBeGreaterThan(190);
  expect(after(110, 10)).toBeLessThan(110);
  expect(after(190, 1)).toBeLessThan(after(190, 10));
});

it("expects a rise that came at this time last year, where last year has been a good guide", async () => {
  const season = (day: number) =>
    Math.round(400 + 120 * Math.sin((2 * Math.PI * day) / 26) * Math.sin(((2 * Math.PI * day) / 364) * 5));
  const census = Array.from({ length: 470 }, (_, day) => season(day));
  const history = toHistory(countsOf("A", [], census));
  expect(lastYearFrom(history, 300).census).toEqual([]);
  const errorFrom = async (first: number) => {
    const made = await forecast({
      counts: countsOf("A", [], census).filter(({ date }) => date >= addDays(START, first)),
    });
    return [7, 10, 14].reduce((sum, day) => sum + Math.abs(quantile(made, "A", "census", day) - season(469 + day)), 0);
  };
  expect(await errorFrom(0)).toBeLessThan(0.7 * (await errorFrom(200)));
});

describe("a ridge regression", () => {
  const equationsOf = (...rows: number[][]) => {
    const equations = noEquations(rows[0]!.length - 1, 1);
    for (const row of rows) addRow(equations, row, 1);
    return equations;
  };

  it("finds the slopes that the rows have", () => {
    const equations = equationsOf([1, 0, 2], [0, 1, -3], [1, 1, -1]);
    expect(ridgeCoefficients(equations, 1e-9, [[5, 5]])).toEqual([[expect.closeTo(2), expect.closeTo(-3)]]);
  });

  it("leans on the prior as if on `penalty` rows", () => {
    expect(ridgeCoefficients(equationsOf([1, 2]), 3, [[10]])).toEqual([[8]]);
  });
});

it("learns that one hospital's admissions run two days ahead of its census, and that its neighbour's don't", () => {
  const admitted = (seed: number) => times(83, randomPoisson.source(seededRandom(seed))(40)).concat(70);
  const wardOf = (admissions: number[], lag: number) => {
    const census = admissions.map((_, day) => sum(times(10, (age) => admissions[day - lag - age] ?? 40)));
    return { admissions, census, meanStay: 10, reportsAdmissions: true };
  };
  const wards = [wardOf(admitted(1), 2), wardOf(admitted(2), 0)];
  const summed = (target: "admissions" | "census") =>
    sumByDay(
      wards.map((ward) => ward[target]),
      84,
    );
  const [ahead, prompt] = localRegression(wards, { admissions: summed("admissions"), census: summed("census") });
  // Both have just admitted 30 more than usual, who are still to show in the first one's beds.
  expect(ahead!.alone[1]).toBeGreaterThan(ahead!.usual[1]! + 3);
  expect(prompt!.alone[1]).toBeLessThan(prompt!.amongPeers[1]!);
  expect(ahead!.alone[1]).toBeGreaterThan(prompt!.alone[1]! + 10);
});

describe("sample paths", async () => {
  const made = await forecast({ counts });
  const paths = samplePaths(made, "census", { count: 2000, seed: 1 });
  const on = (hospital: string, day: number) => paths.get(hospital)!.map((path) => path[day - 1]!);

  it("keep each day's quantiles", () => {
    for (const level of [0.05, 0.5, 0.95]) {
      const below = on("North", 7).filter((patients) => patients < quantile(made, "North", "census", 7, level));
      expect(Math.abs(below.length / 2000 - level)).toBeLessThan(0.03);
    }
  });

  it("go together over near days, and less so over far days and hospitals", () => {
    const near = sampleCorrelation(on("North", 7), on("North", 8));
    expect(near).toBeGreaterThan(0.85);
    expect(sampleCorrelation(on("North", 7), on("North", 21))).toBeLessThan(near - 0.2);
    const across = sampleCorrelation(on("North", 14), on("South", 14));
    expect(across).toBeGreaterThan(0.03);
    expect(across).toBeLessThan(0.6);
  });

  it("repeat with the seed", () => {
    const draw = (seed: number) => samplePaths(made, "admissions", { count: 2, seed });
    expect(draw(1)).toEqual(draw(1));
    expect(draw(1)).not.toEqual(draw(2));
  });
});
