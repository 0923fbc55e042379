import { addDays, datesFrom, type ForecastSeries, type Hospital, type QuantileForecast } from "@surgeplan/domain";
import { forecast, syntheticRegion } from "@surgeplan/forecasting";
import { describe, expect, it } from "vitest";
import { censusFrom } from "../../forecasting/src/stay/census.ts";
import { countsOf, repeat, START, sum, unitOf } from "../../forecasting/test/wards.ts";
import { applyWhatIf, buildProblemFromForecast, type Caution } from "../src/index.ts";
import { middleOf } from "../src/problem/outlook.ts";

const { counts, units } = syntheticRegion({ seed: 1, today: START, historyDays: 150 });
const made = await forecast({ counts });
const censusOf = ({ arrivals, stay, carryover }: Hospital) =>
  censusFrom(arrivals!, stay!).map((x, t) => x + carryover![t]!);

describe("a problem from our forecast", () => {
  const firstHospital = (caution: Caution) =>
    buildProblemFromForecast({ counts, units, forecast: made, caution }).problem.hospitals[0]!;

  it("starts the day after the forecast's date and agrees with its census", () => {
    const { problem } = buildProblemFromForecast({ counts, units, forecast: made, rules: { transfers: {} } });
    expect(problem).toMatchObject({ start: START, days: 21, transfers: { ifTheyArrive: true } });
    const expected = middleOf(made.series[1]!, START, 21);
    expect(sum(censusOf(problem.hospitals[0]!)) / sum(expected)).toBeCloseTo(1, 1);
    expect(censusOf(problem.hospitals[0]!)[0]).toBeCloseTo(expected[0]!, 2);
  });

  it("allows for more as caution rises, and takes an expert's values", () => {
    expect(firstHospital({ level: "none" }).uncertainty).toBeUndefined();
    const [low, high] = [
      firstHospital({ level: "low" }).uncertainty!,
      firstHospital({ level: "highest" }).uncertainty!,
    ];
    expect(sum(high.upper)).toBeGreaterThan(sum(low.upper));
    expect(high.totalError).toBeGreaterThan(low.totalError!);
    const expert = firstHospital({ level: "low", interval: 0.9, totalError: 0.1, rampFactor: 4 }).uncertainty;
    expect(expert).toMatchObject({ upper: high.upper, totalError: 0.1, rampFactor: 4 });
  });

  it("warns when the strict rule leaves a small hospital nobody to send", () => {
    const rules = { transfers: { ifTheyArrive: false } };
    const { warnings } = buildProblemFromForecast({
      counts,
      units,
      forecast: made,
      rules,
      caution: { level: "highest" },
    });
    expect(warnings.join()).toMatch(/No day is sure to bring a patient/);
  });

  it("refuses more days than the forecast has", () => {
    expect(() => buildProblemFromForecast({ counts, units, forecast: made, days: 22 })).toThrow(
      /runs from 2026-01-01 to 2026-01-21/,
    );
  });
});

describe("an outside forecast", () => {
  const asOf = addDays(START, 29);
  const request = { counts: countsOf("A", repeat(5, 30), repeat(35, 30)), units: [unitOf("A")] };
  const outside = (series: Partial<ForecastSeries>): QuantileForecast => {
    const dates = datesFrom(addDays(asOf, 1), 14);
    const usual = { hospital: "A", target: "admissions" as const, spanDays: 1, levels: [0.05, 0.5, 0.95] };
    return { asOf, series: [{ ...usual, dates, values: dates.map(() => [3, 5, 7]), ...series }] };
  };

  it("spreads weekly totals over their days", () => {
    const weekly = outside({
      spanDays: 7,
      dates: [addDays(asOf, 7), addDays(asOf, 14)],
      values: [
        [21, 35, 49],
        [56, 70, 84],
      ],
    });
    const hospital = buildProblemFromForecast({ ...request, forecast: weekly, caution: { level: "highest" } }).problem
      .hospitals[0]!;
    expect(hospital.arrivals).toEqual([...repeat(5, 7), ...repeat(10, 7)]);
    expect(hospital.uncertainty!.upper).toEqual([...repeat(7, 7), ...repeat(12, 7)]);
    expect(censusOf(hospital)[0]).toBeCloseTo(35, 0);
  });

  it("plans from a census forecast, with or without transfers", () => {
    const census = outside({ target: "census", values: repeat([30, 35, 40], 14) });
    expect(buildProblemFromForecast({ ...request, forecast: census }).problem.hospitals[0]!.census).toEqual(
      repeat(35, 14),
    );
    const { problem } = buildProblemFromForecast({ ...request, forecast: census, rules: { transfers: {} } });
    expect(problem.hospitals[0]!.arrivals![5]).toBeCloseTo(5, 0);
  });

  it("is refused when it names other places", () => {
    expect(() => buildProblemFromForecast({ ...request, forecast: outside({ hospital: "24" }) })).toThrow(
      /nothing for "A". It covers "24"/,
    );
  });

  it("peaks a week sooner when asked", () => {
    const peaked = outside({ levels: [0.5], values: Array.from({ length: 14 }, (_, day) => [day === 10 ? 20 : 5]) });
    expect(applyWhatIf(peaked, { soonerDays: 7 }).series[0]!.values.findIndex(([value]) => value === 20)).toBe(3);
  });
});

it("makes a forecast 30% worse at once in admissions, and gradually in the census", () => {
  const worse = applyWhatIf(made, { scale: 1.3 });
  const ratio = (series: number, day: number) =>
    worse.series[series]!.values[day]![11]! / made.series[series]!.values[day]![11]!;
  expect(ratio(0, 0)).toBeCloseTo(1.3, 2);
  expect(ratio(1, 0)).toBeLessThan(1.1);
  expect(ratio(1, 20)).toBeGreaterThan(1.2);
});
