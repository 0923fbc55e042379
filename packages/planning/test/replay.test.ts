import { addDays } from "@surgeplan/domain";
import { describe, expect, it } from "vitest";
import { countsOf, fixture, repeat, START, sum, unitOf } from "../../forecasting/test/wards.ts";
import { type Replay, replay, replaySchema } from "../src/index.ts";

const way = ({ ways }: Replay, kind: string) => ways.find((one) => one.kind === kind)!;

describe("replay", () => {
  const start = addDays(START, 30);
  const units = [unitOf("A", 50), { ...unitOf("A", 30), unit: "Surge", level: 1, open: false, setupDays: 2 }];
  const settings = { start, days: 21, work: 0.02, stay: { from: "mean" as const, meanDays: 6 } };
  const calm = countsOf("A", repeat(5, 51), repeat(30, 51));

  it("does not see a shock coming, and gives the rule the same setup delay", async () => {
    const shock = countsOf("A", [...repeat(5, 38), 35, ...repeat(10, 12)], [...repeat(30, 38), ...repeat(60, 13)]);
    const result = await replay({ counts: shock, units, settings });
    const firstOpenDay = (kind: string) => way(result, kind).hospitals[0]!.usableBeds.indexOf(80);
    // The shock comes on day 8. The rule sees it on day 9 and the weekly plan on day 14; setup takes 2 days.
    expect(["hindsight", "rule", "plan"].map(firstOpenDay)).toEqual([8, 11, 16]);
    expect(way(result, "rule")).toMatchObject({
      patientDaysWithoutBed: 30,
      surgeBedDays: 300,
      openings: 1,
      transfers: 0,
    });
    expect(way(result, "hindsight")).toMatchObject({ patientDaysWithoutBed: 0, surgeBedDays: 390 });
  });

  it("keeps to the budget of transfers, and moves patients without losing any", async () => {
    const counts = [...countsOf("A", repeat(8, 51), repeat(48, 51)), ...countsOf("B", repeat(1, 51), repeat(6, 51))];
    const rules = { maxOccupancy: 0.9, transfers: { cost: 0.1, maxTotal: 4 } };
    const request = { counts, units: [unitOf("A"), unitOf("B")] };
    const result = await replay({ ...request, settings: { ...settings, days: 14, compare: [], rules } });
    expect(replaySchema.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
    const patientDays = (kind: string) => way(result, kind).hospitals.map(({ census }) => sum(census));
    expect(way(result, "plan").transfers).toBeGreaterThan(0);
    expect(way(result, "plan").transfers).toBeLessThanOrEqual(4);
    expect(patientDays("plan")[0]).toBeLessThan(patientDays("rule")[0]!);
    expect(sum(patientDays("plan"))).toBe(sum(patientDays("rule")));
  });

  it("works out some ways alone just as in a whole replay, and needs no forecast for the yardsticks", async () => {
    const week = { counts: calm, units, settings: { ...settings, days: 7 } };
    const parts = [];
    for (const only of [["plan"], ["compared"], ["rule", "hindsight", "margin"]] as const)
      parts.push(...(await replay({ ...week, only })).ways);
    expect(parts).toEqual((await replay(week)).ways);
    const tooSoonToForecast = { ...week.settings, start: addDays(START, 5) };
    expect((await replay({ ...week, settings: tooSoonToForecast, only: ["rule"] })).ways).toHaveLength(1);
  });

  it("looks past a setup as long as its plans, or names the unit that can never open", async () => {
    const field = {
      ...unitOf("North", 200),
      unit: "Field",
      level: 1,
      open: false,
      setupDays: 14,
      bedDayCost: 1,
      unitDayCost: 0,
    };
    const request = { counts: fixture("slow-rise", import.meta.url), units: [unitOf("North", 160), field] };
    const rise = { start: "2025-11-20", days: 56, work: 0.02, compare: [] };
    const lived = async (more: object) => {
      const { ways, warnings } = await replay({ ...request, only: ["plan"], settings: { ...rise, ...more } });
      const prepared = ways[0]!.decisions!.preparing.North!.Field!.includes(1);
      return { prepared, withoutBed: ways[0]!.patientDaysWithoutBed, warnings: warnings.join() };
    };
    const named = expect.stringMatching(/"Field" can never be opened/);
    expect(await lived({ planDays: 14 })).toEqual({ prepared: false, withoutBed: 343, warnings: named });
    expect((await lived({})).withoutBed).toBeLessThan(343);
    const dropped = expect.stringMatching(/to prepare "Field"/);
    expect(await lived({ caution: { level: "none" } })).toMatchObject({ prepared: true, warnings: dropped });
    // The 90/70 rule leaves 68.
    expect((await lived({ policy: "adaptive" })).withoutBed).toBeLessThan(68);
  });

  it("refuses a start with too little history before it, and days that have not happened", async () => {
    await expect(replay({ counts: calm, units, settings: { ...settings, start: addDays(START, 5) } })).rejects.toThrow(
      /too short/,
    );
    await expect(replay({ counts: calm, units, settings: { ...settings, days: 22 } })).rejects.toThrow(
      /history runs from/,
    );
  });
});
