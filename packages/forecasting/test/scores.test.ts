import { describe, expect, it } from "vitest";
import { toHistory } from "../src/history/history.ts";
import { weightedIntervalScore } from "../src/index.ts";
import { scoreDays, summarise } from "../src/scores/scores.ts";
import { countsOf, START } from "./wards.ts";

describe("scores", () => {
  it("gives a WIS of 2 for 2, 3, 10 against 5", () => {
    expect(weightedIntervalScore([0.25, 0.5, 0.75], [2, 3, 10], 5)).toBeCloseTo(2, 12);
  });

  it("refuses unpaired levels", () => {
    expect(() => weightedIntervalScore([0.25, 0.5, 0.8], [2, 3, 10], 5)).toThrow(/0.25 has no partner/);
  });

  it.each([
    [[-1, 0, 1, 2, 3], 1, 0.36],
    [[-2, 1, 2, 2, 4], -15, 15.34],
    [[-2, 0, 3, 3, 4], 22, 19.14],
  ])("agrees with scoringutils on %j against %d", (values, observed, wis) => {
    expect(weightedIntervalScore([0.1, 0.25, 0.5, 0.75, 0.9], values, observed)).toBeCloseTo(wis, 10);
  });

  it("scores the median and the band, and leaves out a day that was not reported", () => {
    const dates = ["2026-01-02", "2026-01-03", "2026-01-04"];
    const values = dates.map(() => [1, 4, 8]);
    const series = [
      { hospital: "A", target: "admissions" as const, spanDays: 1, levels: [0.05, 0.5, 0.95], dates, values },
    ];
    const days = scoreDays({ asOf: START, series }, toHistory(countsOf("A", [4, 12, null, 4], [])));
    expect(summarise(days)).toMatchObject({ count: 2, mae: 4, mse: 32, smape: 0.5, coverage90: 0.5, coverage50: null });
  });
});
