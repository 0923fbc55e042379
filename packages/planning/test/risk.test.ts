import { addDays, type Decisions, datesFrom, type ProblemFile, problemSchema } from "@surgeplan/domain";
import { pathSampler, wanderingScores } from "@surgeplan/forecasting";
import { scorePlan } from "@surgeplan/solver/score";
import { randomNormal } from "d3-random";
import { sampleCorrelation } from "simple-statistics";
import { describe, expect, it } from "vitest";
import { seededRandom } from "../../forecasting/src/math/random.ts";
import { repeat, START } from "../../forecasting/test/wards.ts";
import { planWithinRisk, riskSchema, stress } from "../src/index.ts";

const settings = { runs: 20_000 };
const ward = (beds: number) => [{ id: "Ward", beds, open: true }];

function allOpen(days: number, hospitals: ProblemFile["hospitals"], transfers: Decisions["transfers"] = []) {
  const problem = problemSchema.parse({ start: START, days, hospitals, transfers: transfers.length ? {} : undefined });
  const usable = Object.fromEntries(hospitals.map(({ id }) => [id, { Ward: repeat(1 as const, days) }]));
  return { problem, plan: { usable, transfers } };
}

function forecastOf(days: number, values: number[]) {
  const series = {
    target: "admissions" as const,
    spanDays: 1,
    levels: [0.05, 0.5, 0.95],
    dates: datesFrom(START, days),
  };
  return { asOf: addDays(START, -1), series: [{ hospital: "A", ...series, values: repeat(values, days) }] };
}

describe("stress", () => {
  it("matches the binomial chance that too many patients stay", async () => {
    const risk = await stress({
      ...allOpen(3, [{ id: "A", arrivals: [4, 0, 0], stay: [1, 0.5], units: ward(2) }]),
      settings,
    });
    expect(risk.hospitals[0]!.overflowChance).toEqual([1, expect.closeTo(5 / 16, 1.7), 0]);
    expect(risk.expectedOverflowHospitalDays).toBeCloseTo(1 + 5 / 16, 1.7);
    expect(risk.expectedPatientDaysWithoutBed).toBeCloseTo(2 + 6 / 16, 1.7);
    expect(riskSchema.parse(JSON.parse(JSON.stringify(risk)))).toEqual(risk);
  });

  it("does not count a full ward as overflowing", async () => {
    const risk = await stress(allOpen(4, [{ id: "A", arrivals: [1, 1, 1, 1], stay: [1, 1, 1], units: ward(3) }]));
    expect(risk).toMatchObject({ expectedOverflowHospitalDays: 0, hospitals: [{ middle: [1, 2, 3, 3] }] });
  });

  it("keeps patients who are already in beds whole, even when their number rises", async () => {
    const hospital = { id: "A", arrivals: [0, 0, 0], stay: [1], carryover: [0.8, 0.2, 0.5], units: ward(0) };
    const risk = await stress({ ...allOpen(3, [hospital]), settings });
    expect(risk.hospitals[0]!.overflowChance).toEqual(hospital.carryover.map((chance) => expect.closeTo(chance, 1.7)));
  });

  it("draws arrivals from the forecast, and transfers only those who come", async () => {
    const hospitals = [
      { id: "A", arrivals: [10], stay: [1], units: ward(4) },
      { id: "B", arrivals: [0], stay: [1], units: ward(20) },
    ];
    const request = allOpen(1, hospitals, [{ day: 0, from: "A", to: "B", patients: 10 }]);
    const [sender, receiver] = (await stress({ ...request, forecast: forecastOf(1, [5.5, 10, 14.5]), settings }))
      .hospitals;
    expect(sender!.overflowChance[0]).toBeCloseTo(0.05, 1.7);
    expect([receiver!.low[0]! <= 6, receiver!.high[0]]).toEqual([true, 10]);
  });

  it("draws futures that are alike across near days and across hospitals", () => {
    const normal = randomNormal.source(seededRandom(1))();
    const draw = pathSampler(
      repeat((z: number) => 100 + 30 * z, 14),
      "admissions",
    );
    const futures = Array.from({ length: 2000 }, () => wanderingScores(14, normal)).map((shared) => [
      draw(shared, normal),
      draw(shared, normal),
    ]);
    const correlation = (h: number, day: number) =>
      sampleCorrelation(
        futures.map((f) => f[0]![13]!),
        futures.map((f) => f[h]![day]!),
      );
    expect(correlation(0, 12)).toBeGreaterThan(0.7);
    expect(correlation(0, 0)).toBeLessThan(0.35);
    expect(correlation(1, 13)).toBeGreaterThan(0.4);
  });

  it("is repeatable, and refuses a plan for another problem", async () => {
    const request = allOpen(2, [{ id: "A", arrivals: [4, 1], stay: [0.9, 0.5], units: ward(3) }]);
    expect(await stress(request)).toEqual(await stress(request));
    expect(await stress({ ...request, settings: { seed: 2 } })).not.toEqual(await stress(request));
    await expect(stress({ ...request, plan: { usable: {}, transfers: [] } })).rejects.toThrow(
      /does not fit the problem/,
    );
  });
});

describe("a limit on risk", () => {
  const effort = { work: 0.05, threads: 1 };
  const problemWith = (setupDays: number) => {
    const surge = [1, 2, 3, 4].map((k) => ({ id: `Surge ${k}`, beds: 3, level: 1, setupDays, unitDayCost: k }));
    const hospital = { id: "A", arrivals: repeat(10, 10), stay: [1, 0.5, 0.5], carryover: [10, 5, ...repeat(0, 8)] };
    return problemSchema.parse({
      start: START,
      days: 10,
      hospitals: [{ ...hospital, units: [...ward(20), ...surge] }],
    });
  };

  it("buys the risk down to 5% with no more beds than that takes, and shows the cost", async () => {
    const problem = problemWith(0);
    const { met, plan, risk, before } = await planWithinRisk({ problem, maxRisk: 0.05, effort });
    expect([before.plan.surgeBedDays, met]).toEqual([0, true]);
    expect(before.risk.worst.chance).toBeGreaterThan(0.35);
    // 20 patients each stay with chance ½: more than 23 in all has chance 5.8%, and more than 26 has 0.1%.
    expect(risk.hospitals[0]!.usableBeds.slice(2)).toEqual(repeat(26, 8));
    expect(scorePlan(problem, plan)).toMatchObject({ faults: [], cost: plan.cost });
  });

  it("says from when it holds if units cannot open in time", async () => {
    const limited = await planWithinRisk({ problem: problemWith(3), maxRisk: 0.05, effort });
    expect(limited).toMatchObject({ met: false, metFromDay: 3 });
  });
});
