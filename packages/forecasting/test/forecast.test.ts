import { addDays, type DailyCount, type ForecastSeries } from "@surgeplan/domain";
import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { backtest, forecast, forecastSchema, syntheticRegion } from "../src/index.ts";
import { censusFrom } from "../src/stay/census.ts";
import { countsOf, repeat, START, sum } from "./wards.ts";

const medians = ({ values }: ForecastSeries) => values.map((day) => day[11]!);
const region = syntheticRegion({ seed: 2, today: START, historyDays: 200, futureDays: 30 });
const asOf = addDays(START, -1);

describe("the default forecast", () => {
  it("gives 23 quantiles of both targets for 21 days, and survives JSON", async () => {
    const made = await forecast({ counts: region.counts, settings: { asOf } });
    expect(made.series).toHaveLength(10);
    expect(made.series[0]).toMatchObject({ levels: { length: 23 }, dates: { length: 21, 0: START } });
    expect(forecastSchema.parse(JSON.parse(JSON.stringify(made)))).toEqual(made);
    expect(made.warnings).toEqual([]);
  });

  it("does not change when the data after its date does", async () => {
    const changed = region.counts.map((count) => (count.date > asOf ? { ...count, admissions: 99, census: 0 } : count));
    changed.push({ date: START, hospital: "New", admissions: 5, census: 50 });
    const settings = { asOf };
    const made = await forecast({ counts: region.counts, settings });
    expect(made.calibratedOn).toBeGreaterThan(15);
    expect(await forecast({ counts: changed, settings })).toEqual(made);
    expect(await forecast({ counts: region.counts.filter(({ date }) => date <= asOf) })).toEqual(made);
  });

  it("lets 40 patients with no arrivals leave gradually, and admits nobody", async () => {
    const [admissions, census] = (await forecast({ counts: countsOf("A", repeat(0, 30), repeat(40, 30)) })).series;
    expect(medians(admissions!)).toEqual(repeat(0, 21));
    const falls = medians(census!).map((patients, day, all) => (all[day - 1] ?? 40) - patients);
    expect(Math.min(...falls)).toBeGreaterThan(0);
    expect(Math.max(...falls)).toBeLessThan(8);
  });

  describe("in a steady rise", () => {
    const stay = { from: "table" as const, tables: [{ hospital: null, stay: repeat(1, 5) }] };
    const rising = Array.from({ length: 40 }, (_, day) => Math.round(20 * 1.04 ** day));
    const counts = countsOf("A", rising, censusFrom(rising, repeat(1, 5)));

    it("goes on rising from the last census", async () => {
      const [admissions, census] = (await forecast({ counts, settings: { stay } })).series;
      expect(medians(admissions!)[6]).toBeGreaterThan(rising.at(-1)!);
      expect(medians(census!)[0]! / counts.at(-1)!.census!).toBeCloseTo(1.04, 1);
      expect(medians(census!)[6]).toBeGreaterThan(medians(census!)[0]!);
    });

    it("has a pooled trend whose census follows the admissions through the stay", async () => {
      const [admissions, census] = (await forecast({ counts, settings: { stay, model: "pooled" } })).series;
      expect(medians(admissions!)[6]).toBeGreaterThan(rising.at(-1)!);
      const flowed = censusFrom([...rising, ...medians(admissions!)], repeat(1, 5)).slice(40);
      for (const [day, patients] of medians(census!).entries()) expect(patients / flowed[day]!).toBeCloseTo(1, 1);
    });
  });

  it("believes a leap in the last census only when admissions explain it", async () => {
    const after = async (admitted: number) => {
      const counts = countsOf("A", [...repeat(5, 30), admitted], [...repeat(30, 30), 120]);
      const { series, warnings } = await forecast({ counts });
      return { tomorrow: medians(series[1]!)[0]!, warnings: warnings.join() };
    };
    expect((await after(95)).tomorrow).toBeGreaterThan(100);
    expect(await after(5)).toEqual({
      tomorrow: expect.closeTo(30, -1),
      warnings: expect.stringMatching(/No usable census/),
    });
  });

  it("finds a weekend dip", async () => {
    const admissions = Array.from({ length: 56 }, (_, day) => (day % 7 < 5 ? 50 : 25));
    const week = medians((await forecast({ counts: countsOf("A", admissions, []) })).series[0]!);
    expect(week[0]).toBeCloseTo(50, -0.5);
    expect(week[5]).toBeCloseTo(25, -0.5);
  });

  it("widens its bands where its earlier forecasts missed", async () => {
    const width = async (admissions: number[]) => {
      const day = (await forecast({ counts: countsOf("A", admissions, []) })).series[0]!.values[6]!;
      return (day[20]! - day[2]!) / day[11]!;
    };
    const erratic = Array.from({ length: 120 }, (_, day) => (day < 106 ? 50 + 40 * Math.sin(day / 1.7) : 50));
    expect(await width(erratic)).toBeGreaterThan(1.5 * (await width(repeat(50, 120))));
  });

  it("refuses 10 days of history, and stale data, in words", async () => {
    const counts = countsOf("A", repeat(3, 10), repeat(20, 10));
    await expect(forecast({ counts })).rejects.toThrow(/needs 14 days, and there are only 10 days/);
    await expect(forecast({ counts, settings: { asOf: "2026-02-01" } })).rejects.toThrow(
      /last report is from 2026-01-10/,
    );
    expect(medians((await forecast({ counts, settings: { model: "baseline" } })).series[1]!)).toEqual(repeat(20, 21));
  });

  it("forecasts only what each hospital reports, and says so", async () => {
    const counts = [...countsOf("A", [], repeat(30, 40)), ...countsOf("B", repeat(3, 10), repeat(20, 10))];
    const { series, warnings } = await forecast({ counts });
    expect(series.map(({ hospital, target }) => `${hospital} ${target}`)).toEqual(["A census"]);
    expect(medians(series[0]!)[20]).toBeCloseTo(30, -0.5);
    expect(warnings.join()).toMatch(/No forecast of census for "B"/);
  });

  const awkward: [string, DailyCount[]][] = [
    ["one missing day", countsOf("A", [...repeat(4, 20), null, 4], [...repeat(30, 20), null, 30])],
    ["a missing last day", countsOf("A", [...repeat(4, 20), null], [...repeat(30, 20), 31])],
    ["all zeros", countsOf("A", repeat(0, 60), repeat(0, 60))],
    ["0, 0, 1, 0, 9", countsOf("A", repeat([0, 0, 1, 0, 9], 12).flat(), repeat([0, 0, 1, 0, 9], 12).flat())],
  ];
  it.each(awkward)("gives finite, ordered quantiles that are not negative for %s", async (_, counts) => {
    expect(forecastSchema.safeParse(await forecast({ counts, settings: { days: 56 } })).error).toBeUndefined();
  });

  it("does so for any history", async () => {
    const values = fc.array(fc.option(fc.oneof(fc.nat(3), fc.nat(2000)), { freq: 4 }), {
      minLength: 14,
      maxLength: 50,
    });
    const anchor = countsOf("Anchor", repeat(1, 14), []);
    await fc.assert(
      fc.asyncProperty(values, values, values, async (a, b, c) => {
        const made = await forecast({ counts: [...anchor, ...countsOf("A", a, b), ...countsOf("B", [], c)] });
        expect(forecastSchema.safeParse(made).error).toBeUndefined();
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it("stops when aborted", async () => {
    const stop = new AbortController();
    const running = forecast(
      { counts: region.counts },
      { signal: stop.signal, onProgress: () => stop.abort(new Error("Stopped")) },
    );
    await expect(running).rejects.toThrow("Stopped");
  });
});

describe("a backtest", () => {
  it("makes the same forecasts as `forecast`, beats no change, and covers about 90%", async () => {
    const made: unknown[] = [];
    const settings = { from: addDays(asOf, -140), to: asOf, every: 14 };
    const { scores, baseline } = await backtest(
      { counts: region.counts, settings },
      { onForecast: (one) => made.push(one) },
    );
    expect(made.at(-1)).toEqual(await forecast({ counts: region.counts, settings: { asOf, days: 14 } }));
    const census = scores[1]!;
    expect(sum(census.byDaysAhead.map(({ count }) => count))).toBe(11 * 5 * 14);
    expect(census.overall.wis).toBeLessThan(baseline[1]!.overall.wis);
    expect(Math.abs(census.overall.coverage90! - 0.9)).toBeLessThan(0.07);
  });

  it("passes over dates with too little history, and says which", async () => {
    const counts = countsOf("A", repeat(3, 40), repeat(20, 40));
    const { dates, warnings } = await backtest({ counts, settings: { from: "2026-01-07", to: "2026-01-21" } });
    expect(dates).toEqual(["2026-01-14", "2026-01-21"]);
    expect(warnings[0]).toMatch(/Left out 1 date \(2026-01-07\)/);
  });
});
