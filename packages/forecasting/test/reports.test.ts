import { describe, expect, it } from "vitest";
import { filledAdmissions } from "../src/history/gaps.ts";
import { forecast, mendHistory, toHistory } from "../src/index.ts";
import { countsOf, fixture, offBy, quantile, repeat, sum } from "./wards.ts";

const HOSPITALS = ["East", "North", "South"];
const from = (name: string, settings = {}) =>
  forecast({ counts: fixture(`reports/${name}`), settings: { days: 14, ...settings } });
const inTwoWeeks = (made: Awaited<ReturnType<typeof from>>) => HOSPITALS.map((id) => quantile(made, id, "census", 14));

describe("reports that are late, lumped or wrong", () => {
  it("fills the days since admissions were last reported from their last week, not their last day", () => {
    const gap = repeat(Number.NaN, 5);
    expect(filledAdmissions([...repeat(10, 6), 24, ...gap]).slice(7)).toEqual(repeat(12, 5));
  });

  it("draws no warning from clean data, and changes none of it", async () => {
    expect((await from("clean")).warnings).toEqual([]);
    const history = toHistory(fixture("reports/clean"));
    expect(mendHistory(history).history).toEqual(history);
  });

  it.each([
    ["late-admissions", /"North", 2026-01-1[23] to 2026-01-14: .*incomplete/],
    ["admissions-always-zero", /"North", 2025-11-06 to 2026-01-14: .*"not reported"/],
    ["holiday-catch-up", /"North", 2025-12-25 to 2025-12-29: .*spread evenly/],
    ["weekends-on-monday", /"North", 2026-01-10 to 2026-01-12, .*spread evenly/],
    ["running-total", /"North", 2025-11-06 to 2026-01-14: .*running total/],
  ])("forecasts about 120 from %s, and says what it assumed", async (name, warning) => {
    const made = await from(name);
    for (const patients of inTwoWeeks(made)) expect(offBy(patients, 120)).toBeLessThan(0.12);
    for (const { meanDays } of made.stays) expect(offBy(meanDays, 6)).toBeLessThan(0.1);
    expect(made.warnings).toContainEqual(expect.stringMatching(warning));
  });

  it("counts a weekend that is reported on Monday once", async () => {
    const made = await from("weekends-on-monday");
    const week = sum([1, 2, 3, 4, 5, 6, 7].map((day) => quantile(made, "North", "admissions", day)));
    expect(offBy(week, 140)).toBeLessThan(0.1);
  });

  it("counts the patients of a merger once, and keeps the bands narrow", async () => {
    const made = await from("merger");
    expect(offBy(sum(inTwoWeeks(made)), 365)).toBeLessThan(0.07);
    expect(quantile(made, "East", "census", 14, 0.95)).toBeLessThan(160);
    expect(made.warnings[0]).toMatch(/"South", 2026-01-10 to 2026-01-14: .*merged.*"North"/);
  });

  it("keeps a surge rising through a feed that has stuck", async () => {
    const made = await from("repeated-days");
    for (const patients of inTwoWeeks(made)) expect(offBy(patients, 293)).toBeLessThan(0.15);
    expect(made.warnings[0]).toMatch(/"East", 2026-01-11 to 2026-01-14: .*stuck/);
  });

  it("estimates suppressed small counts", async () => {
    const made = await from("suppressed");
    expect(offBy(sum(HOSPITALS.map((id) => quantile(made, id, "admissions", 7))), 12)).toBeLessThan(0.2);
    for (const { meanDays } of made.stays) expect(offBy(meanDays, 6)).toBeLessThan(0.1);
    expect(made.warnings[0]).toMatch(/"East", 2026-01-14, .*under 5.*suppressed/);
  });

  it("takes zeros before a hospital's first patients for no reports", () => {
    const { history } = mendHistory(toHistory(countsOf("A", [], [...repeat(0, 20), 31])));
    expect(history.hospitals[0]!.census).toEqual([...repeat(Number.NaN, 20), 31]);
  });

  it("takes blanks for 0 where 1 is common and 0 is never written, and a long gap for no running total", () => {
    const admissions = [...repeat([1, null, 2, 1, null], 8).flat(), 1, ...repeat(null, 30), 12];
    const { history, faults } = mendHistory(toHistory(countsOf("A", admissions, repeat(5, 41))));
    expect(history.hospitals[0]!.admissions.slice(0, 5)).toEqual([1, 0, 2, 1, 0]);
    expect(new Set(faults.map(({ kind }) => kind))).toEqual(new Set(["suppressed"]));
  });

  it("does not take a small unit's one long stay for a stuck feed", () => {
    const census = [...repeat([1, 2, 3, 2], 8).flat(), ...repeat(1, 25)];
    expect(mendHistory(toHistory(countsOf("A", [], census))).warnings).toEqual([]);
  });

  it("never alters the counts that it was given", () => {
    const history = toHistory(fixture("reports/running-total"));
    const before = structuredClone(history);
    expect(mendHistory(history).history).not.toEqual(before);
    expect(history).toEqual(before);
  });

  it("can be overruled for one hospital or for all", async () => {
    const north = await from("late-admissions", { asReported: ["North"] });
    expect(north.warnings.join()).toMatch(/"East"/);
    expect(north.warnings.join()).not.toMatch(/At "North", 2026/);
    const all = await from("late-admissions", { asReported: "all" });
    expect(all.warnings.join()).not.toMatch(/incomplete/);
    expect(quantile(all, "North", "admissions", 3)).toBeLessThan(17);
    await expect(from("clean", { asReported: ["Nroth"] })).rejects.toThrow(/"Nroth".*no such hospital/);
  });
});
