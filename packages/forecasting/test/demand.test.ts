import { addDays } from "@surgeplan/domain";
import { describe, expect, it } from "vitest";
import { easterSunday } from "../src/calendar/holidays.ts";
import { daysSinceStep } from "../src/combined/breaks.ts";
import { Forecaster, forecast, Past, toHistory } from "../src/index.ts";
import { differences, seededRandom, times } from "../src/math/index.ts";
import { countsOf, fixture, offBy, quantile, repeat, START } from "./wards.ts";

const from = (name: string) => forecast({ counts: fixture(`demand/${name}`), settings: { days: 14 } });

describe("demand that is unlike the neighbours'", () => {
  it("empties a hospital that has stopped admitting, and no other", async () => {
    const made = await from("one-hospital-stops-admitting");
    expect(offBy(quantile(made, "North", "census", 14), 120)).toBeLessThan(0.1);
    expect(quantile(made, "West", "census", 14)).toBeLessThan(3);
    expect(made.warnings).toEqual([]);
  });

  it("fills a hospital that has opened, and no other", async () => {
    const made = await from("one-hospital-opens");
    expect(offBy(quantile(made, "North", "census", 14), 120)).toBeLessThan(0.1);
    expect(offBy(quantile(made, "West", "census", 14), 350)).toBeLessThan(0.15);
    expect(made.warnings).toEqual([]);
  });

  it("follows a hospital that surges alone", async () => {
    const made = await from("one-hospital-surges");
    expect(quantile(made, "West", "census", 7)).toBeGreaterThan(145);
    expect(quantile(made, "West", "census", 7, 0.95)).toBeGreaterThan(196);
    expect(offBy(quantile(made, "North", "census", 14), 360)).toBeLessThan(0.1);
    expect(made.warnings).toEqual([]);
  });

  it("takes a tripling for an opening only where it stands out from the hospital's own noise", () => {
    const random = seededRandom(1);
    const tripled = repeat(27, 4);
    expect(daysSinceStep([...repeat(7, 60), ...tripled])).toBe(4);
    expect(daysSinceStep([...times(46, () => Math.round(25 * random() ** 3)), ...repeat(7, 14), ...tripled])).toBe(0);
  });

  it("keeps beds for a one-day influx until its patients leave", async () => {
    const made = await from("one-day-influx");
    expect(quantile(made, "West", "census", 1)).toBeGreaterThan(170);
    expect(offBy(quantile(made, "West", "census", 14), 125)).toBeLessThan(0.1);
    expect(made.warnings).toEqual([]);
  });

  it("shuts only the elective hospital at the weekend", async () => {
    const made = await from("no-weekend-admissions");
    expect(quantile(made, "Elective", "admissions", 3)).toBeLessThan(0.5);
    expect(offBy(quantile(made, "North", "admissions", 3), 40)).toBeLessThan(0.1);
    expect(made.warnings).toEqual([]);
  });

  it("gives a day unit no beds, and asks whether its 0 is meant", async () => {
    const made = await from("same-day-stays");
    expect(quantile(made, "Day", "census", 14)).toBeLessThan(0.5);
    expect(quantile(made, "North", "census", 14, 0.95)).toBeLessThan(155);
    expect(made.warnings).toEqual([expect.stringMatching(/"Day" is always 0.*"not reported"/)]);
  });

  it("fits stays of ninety days, and warns of a stay that does not explain the census", async () => {
    const made = await from("ninety-day-stays");
    expect(offBy(made.stays[0]!.meanDays, 90)).toBeLessThan(0.1);
    expect(made.warnings).toEqual([]);
    const stay = { from: "mean" as const, meanDays: 30 };
    const { warnings } = await forecast({ counts: fixture("demand/ninety-day-stays"), settings: { stay } });
    expect(warnings).toEqual([expect.stringMatching(/"Rehab".*strayed/)]);
  });
});

describe("the calendar", () => {
  // START is a Thursday.
  const isWeekend = (day: number) => day % 7 === 2 || day % 7 === 3;

  it("knows when Easter is", () => {
    const dates = [2008, 2024, 2026, 2038].map((year) => addDays("1970-01-01", easterSunday(year)));
    expect(dates).toEqual(["2008-03-23", "2024-03-31", "2026-04-05", "2038-04-25"]);
  });

  it.each([
    { target: "census", quietDays: 30, openDays: 4 },
    { target: "census", quietDays: 20, openDays: 7 },
    { target: "admissions", quietDays: 60, openDays: 4 },
  ] as const)("takes no weekly pattern from an opening: %o", async ({ target, quietDays, openDays }) => {
    for (let seed = 1; seed <= 5; seed++) {
      const random = seededRandom(seed);
      const quiet = times(quietDays, () => Math.floor(3 * random() * random()));
      const series = [...quiet, ...times(openDays, () => Math.round(74 + 12 * random()))];
      const counts = target === "census" ? countsOf("A", [], series) : countsOf("A", series, []);
      const made = await forecast({ counts, settings: { days: 7 } });
      const changes = differences(times(7, (ahead) => quantile(made, "A", target, ahead + 1)));
      expect(Math.max(...changes.map(Math.abs))).toBeLessThan(12);
      expect(quantile(made, "A", target, 1, 0.99)).toBeLessThan(3 * 80);
    }
  });

  it("takes a local holiday for a Sunday", async () => {
    const counts = countsOf(
      "A",
      Array.from({ length: 56 }, (_, day) => (isWeekend(day) ? 25 : 50)),
      [],
    );
    const made = await forecast({ counts, settings: { holidays: [addDays(START, 56)] } });
    expect(offBy(quantile(made, "A", "admissions", 1), 25)).toBeLessThan(0.1);
    expect(offBy(quantile(made, "A", "admissions", 2), 50)).toBeLessThan(0.1);
  });

  it("expects a Christmas dip only of beds that dip at weekends", async () => {
    const onChristmasDay = async (weekend: number) => {
      const census = Array.from({ length: 351 }, (_, day) => (isWeekend(day) ? weekend : 800) + ((day * day) % 5));
      return quantile(await forecast({ counts: countsOf("A", [], census) }), "A", "census", 8);
    };
    expect(await onChristmasDay(765)).toBeLessThan(720);
    expect(await onChristmasDay(800)).toBeGreaterThan(780);
  });
});

it("gives each morning what a fresh forecast gives on the data cut at that day, as a fault comes to light", async () => {
  const counts = fixture("reports/merger");
  const forecaster = new Forecaster(new Past(toHistory(counts), { from: "history" }), {
    days: 7,
    model: "combined",
    seed: 1,
  });
  for (const asOf of ["2026-01-09", "2026-01-10", "2026-01-13"]) {
    const cut = counts.filter(({ date }) => date <= asOf);
    expect(await forecaster.forecast(asOf)).toEqual(await forecast({ counts: cut, settings: { days: 7 } }));
  }
});

it("gives a hospital with nobody for weeks a band that starts at 0", async () => {
  const made = await forecast({ counts: countsOf("A", repeat(0, 60), repeat(0, 60)) });
  expect(quantile(made, "A", "census", 7)).toBe(0);
  expect(quantile(made, "A", "census", 7, 0.95)).toBeLessThan(3);
});
