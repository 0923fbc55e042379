import { addDays } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";
import { describe, expect, it } from "vitest";
import { censusFrom } from "../../forecasting/src/stay/census.ts";
import { countsOf, repeat, START, sum, unitOf } from "../../forecasting/test/wards.ts";
import { buildProblem } from "../src/index.ts";

const units = [unitOf("A")];
const start = addDays(START, 10);

describe("a problem from observed admissions", () => {
  it("lets 40 patients with no arrivals leave gradually", () => {
    const counts = countsOf("A", repeat(0, 30), repeat(40, 10));
    const { arrivals, carryover } = buildProblem({ counts, units, start, days: 20 }).problem.hospitals[0]!;
    expect(arrivals).toEqual(repeat(0, 20));
    const falls = carryover!.map((patients, day) => (carryover![day - 1] ?? 40) - patients);
    expect(Math.min(...falls)).toBeGreaterThan(0);
    expect(Math.max(...falls)).toBeLessThan(8);
  });

  it("gives one admission with a 3-day stay 3 bed-days", () => {
    const counts = countsOf("A", [...repeat(0, 11), 1, 0, 0, 0, 0], repeat(0, 10));
    const stay = { from: "table" as const, tables: [{ hospital: null, stay: [1, 1, 1] }] };
    const hospital = buildProblem({ counts, units, start, days: 6, stay }).problem.hospitals[0]!;
    expect(censusFrom(hospital.arrivals!, hospital.stay!)).toEqual([0, 1, 1, 1, 0, 0]);
    expect(sum(hospital.carryover!)).toBe(0);
  });

  it("follows the real census of a simulated region", () => {
    const { counts, units } = syntheticRegion({ seed: 1, today: START });
    const { problem, warnings } = buildProblem({ counts, units, start: addDays(START, -40), days: 40 });
    expect(warnings).toEqual([]);
    const planned = sum(problem.hospitals.flatMap((h) => [...censusFrom(h.arrivals!, h.stay!), ...h.carryover!]));
    const real = sum(counts.filter(({ date }) => date >= problem.start).map(({ census }) => census!));
    expect(Math.abs(planned / real - 1)).toBeLessThan(0.1);
  });

  it("fills a gap, passes over a false zero, and says so", () => {
    const counts = countsOf("A", [...repeat(5, 12), null, ...repeat(5, 7)], [...repeat(40, 9), 0, ...repeat(40, 10)]);
    const { problem, warnings } = buildProblem({ counts, units, start, days: 10 });
    expect(problem.hospitals[0]!.arrivals).toEqual(repeat(5, 10));
    expect(problem.hospitals[0]!.carryover![0]).toBeCloseTo(35, 0);
    expect(warnings.join("\n")).toMatch(/no usable admissions for 1 day \(2026-01-13\).*\n.*census of 2026-01-09/);
  });

  it("starts on the first day of the history from that day's census", () => {
    const counts = countsOf("A", repeat(5, 20), repeat(40, 20));
    const { arrivals, stay, carryover } = buildProblem({ counts, units, start: START, days: 5 }).problem.hospitals[0]!;
    expect(carryover![0]! + arrivals![0]! * stay![0]!).toBeCloseTo(40, 1);
  });

  it("plans from the census alone, and estimates arrivals only when transfers need them", () => {
    const counts = countsOf("__proto__", [], repeat(35, 20));
    const request = { counts, units: [unitOf("__proto__")], start, days: 5 };
    expect(buildProblem(request).problem.hospitals[0]).toMatchObject({ id: "__proto__", census: repeat(35, 5) });
    const { problem, warnings } = buildProblem({ ...request, rules: { transfers: {} } });
    expect(problem.hospitals[0]!.arrivals![0]).toBeCloseTo(5, 1);
    expect(warnings.join()).toMatch(/estimated from its census/);
  });

  it("refuses dates and hospitals that the history lacks", () => {
    const counts = countsOf("A", repeat(5, 20), repeat(40, 20));
    expect(() => buildProblem({ counts, units, start, days: 11 })).toThrow(/runs from 2026-01-01 to 2026-01-20/);
    expect(() => buildProblem({ counts, units: [unitOf("B")], start, days: 5 })).toThrow(/"B", which the history/);
    expect(() => buildProblem({ counts, units, start: "2026-02-30", days: 5 })).toThrow(/start: expected a real date/);
  });
});

describe("the synthetic region", () => {
  it("is repeatable, ends yesterday, and keeps its past when the future is added", () => {
    const { counts } = syntheticRegion({ seed: 3, today: START });
    expect(counts).toHaveLength(5 * 365);
    expect(counts.at(-1)!.date).toBe("2025-12-31");
    const longer = syntheticRegion({ seed: 3, today: START, futureDays: 20 }).counts;
    expect(longer.filter(({ date }) => date < START)).toEqual(counts);
    expect(syntheticRegion({ seed: 4, today: START }).counts).not.toEqual(counts);
  });
});
