import { readFileSync } from "node:fs";
import { join } from "node:path";
import { datesFrom } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { readHistory, readUnitList } from "../../formats/src/index.ts";
import { replay, scenarioSettingsSchema, suggestReplayPeriod, toReplay } from "../src/index.ts";

test("a replay takes a scenario's limits, aim, stays and caution, and names what it leaves out", () => {
  const rules = {
    aim: "surgeBedDays",
    maxOccupancy: 0.9,
    minOpenDays: 4,
    transfers: { maxPerHospitalDay: 2, cost: 0 },
  };
  const overrides = [{ kind: "noReceiving", hospital: "A", first: "2026-01-01", last: "2026-01-02" }];
  const settings = scenarioSettingsSchema.parse({
    demand: { from: "forecast", model: "baseline", caution: { level: "low" }, whatIf: { scale: 1.3 } },
    days: 7,
    stay: { from: "imported" },
    rules: { ...rules, overrides, keepBaselineOpen: true },
    seed: 9,
    asReported: "all",
  });
  expect(toReplay(settings)).toMatchObject({
    choices: {
      rules,
      model: "baseline",
      caution: { level: "low" },
      stay: { from: "imported" },
      seed: 9,
      asReported: "all",
    },
    leftOut: ["overrides", "what-if"],
  });
});

/** Days on which all reported, with a peak of `height` on day `peak`. */
const stretch = (first, days, peak, height) =>
  datesFrom(first, days).map((date, day) => ({ date, patients: height - Math.abs(day - peak) }));

test.each([
  ["around the peak", stretch("2026-01-01", 200, 100, 500), { start: "2026-03-11", days: 63 }],
  ["four weeks after the last hospital began", stretch("2026-01-01", 200, 10, 500), { start: "2026-01-29", days: 63 }],
  ["ending with the data", stretch("2026-01-01", 200, 199, 500), { start: "2026-05-18", days: 63 }],
  ["after two weeks, where there are few", stretch("2026-01-01", 25, 20, 50), { start: "2026-01-15", days: 11 }],
  ["none where there are too few", stretch("2026-01-01", 20, 10, 50), undefined],
  [
    "never across a silence",
    [...stretch("2026-01-01", 50, 49, 900), ...stretch("2026-03-01", 200, 100, 500)],
    { start: "2026-01-29", days: 22 },
  ],
])("the suggested days are %s", (_, days, period) => {
  expect(suggestReplayPeriod(days)).toEqual(period);
});

const reference = process.env.SURGEPLAN_REFERENCE_DIR;

test.skipIf(!reference)(
  "those for Slovenia, whose hospitals began reporting at different times, are accepted",
  async () => {
    const file = (name) => ({ name, bytes: readFileSync(join(reference, name)) });
    const { counts } = await readHistory(file("data/slovenia.csv"));
    const { units } = await readUnitList(file("cases/files/units-without-costs.csv"));
    const hospitals = new Set(units.map(({ hospital }) => hospital));
    const reported = counts.filter(({ hospital, census }) => hospitals.has(hospital) && census !== null);
    const fullDays = [...Map.groupBy(reported, ({ date }) => date)]
      .filter(([, rows]) => rows.length === hospitals.size)
      .map(([date, rows]) => ({ date, patients: rows.reduce((sum, { census }) => sum + census, 0) }));
    const period = suggestReplayPeriod(fullDays);
    const settings = { ...period, every: 14, work: 0.01, model: "baseline" };
    expect(await replay({ counts, units, settings, only: ["plan"] })).toMatchObject({
      days: 63,
      ways: [{ kind: "plan" }],
    });
  },
);
