import { addDays } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import { withAnswer } from "../src/index.ts";
import { admissionsOf, file, text, warningsOf } from "./exported.ts";
import { HEADER, history, lines, questionFrom, xlsx } from "./files.ts";

describe("keeping only some rows", () => {
  const wards = "date,hospital,ward,census\n2026-01-13,A,ICU,9\n2026-01-13,A,CCU,7\n2026-01-13,A,General,40";
  const only = (...values: string[]) => values.map((value) => ({ column: "ward", value }));

  test("takes any of several values, until an answer narrows them", async () => {
    const both = { only: only("ICU", "CCU") };
    expect(await lines(wards, { ...both, addUp: ["ward"] })).toEqual(["2026-01-13,A,,16"]);
    expect(await lines(wards, withAnswer(both, { only: only("CCU") }))).toEqual(["2026-01-13,A,,7"]);
  });

  test("names a value that no row has", async () => {
    await expect(history(wards, { only: only("ITU") })).rejects.toThrow('no rows of counts with "ITU" in "ward"');
  });
});

describe("several rows for one day", () => {
  const peaks = ["2026-01-13,North,12,103", "2026-01-14,North,12,104", "2026-01-15,North,12,105"];

  test.each([{}, { addUp: ["shift"] }])("shifts give the day's admissions and its peak census: %j", async (options) => {
    expect(await lines(file("shifts.csv"), options)).toEqual(peaks);
    expect(await warningsOf(history(file("shifts.csv"), options))).toContain("the census is the day's peak");
  });

  test("so do times, beside the date, in a column of their own or in a workbook", async () => {
    const expected = peaks.map((line) => line.replace(",12,", ",,"));
    const times = text("times-of-day.csv");
    const rows = times
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(","));
    const grid = rows.map(([at, hospital, census]) => [new Date(`${at}Z`), hospital!, Number(census)]);
    expect(await lines(times)).toEqual(expected);
    expect(await lines(times.replace("date", "date,time").replaceAll(" ", ","))).toEqual(expected);
    expect(await lines(await xlsx({ Data: [["date", "hospital", "census"], ...grid] }))).toEqual(expected);
  });

  test("a day that lacks a shift has no admissions", async () => {
    const short = text("shifts.csv").replace(/2026-01-15,North,Night.*/, "");
    expect((await lines(short)).at(-1)).toBe("2026-01-15,North,,105");
  });

  test("admissions that come with only one of a day's counts are that day's", async () => {
    const once = text("shifts.csv").replace(/(Day|Evening),\d+/g, "$1,");
    expect(await lines(once)).toEqual(peaks.map((line) => line.replace(",12,", ",2,")));
  });

  test("wards or measures that each have their own time are not shifts", async () => {
    const wards = "date,hospital,Abteilung,census\n2026-01-13 08:00,A,X,9\n2026-01-13 09:00,A,Y,7";
    expect(await lines(wards, (await questionFrom(history(wards))).choices[0]!.answer)).toEqual(["2026-01-13,A,,16"]);
    const measures = "date,hospital,measure,value\n2026-01-13 08:00,A,admissions,2\n2026-01-13 09:00,A,census,7";
    expect(await history(measures)).toMatchObject({ counts: [{ admissions: 2, census: 7 }], warnings: [] });
  });

  test("a row that was sent again at another time is not added", async () => {
    const stamps = ["13 07:01,A,5,40", "14 07:02,A,6,41", "14 07:40,A,6,41", "15 07:00,A,7,42"];
    const read = await history([HEADER, ...stamps.map((row) => `2026-01-${row}`)].join("\n"));
    expect(admissionsOf(read)).toBe(18);
  });

  test("a ward that did not report leaves the sum missing", async () => {
    const options = { addUp: ["ward"] };
    const expected = ["2026-01-13,North,9,100", "2026-01-14,North,9,100", "2026-01-15,North,,"];
    expect(await lines(file("ward-missing.csv"), options)).toEqual(expected);
    expect(await warningsOf(history(file("ward-missing.csv"), options))).toContain('"C" has no row for 2026-01-15');
  });

  test("a ward that opens weeks later was empty until then", async () => {
    const days = Array.from({ length: 30 }, (_, day) => addDays("2026-01-01", day));
    const rows = [...days.map((date) => `${date},A,Main,40`), ...days.slice(20).map((date) => `${date},A,Annex,9`)];
    const { counts } = await history(["date,hospital,ward,census", ...rows].join("\n"), { addUp: ["ward"] });
    expect(counts.map(({ census }) => census)).toEqual([...Array(20).fill(40), ...Array(10).fill(49)]);
  });

  test("a subtotal is not added to its parts", async () => {
    const read = await history(file("subtotal.csv"), { addUp: ["group"] });
    expect(read.counts.map(({ census }) => census)).toEqual([75, 77, 79]);
    expect(read.warnings.join()).toContain('"Children" always equals "NICU", "PICU" together');
  });

  test.each([{}, { addUp: ["as_of"] }])("the later version is read, in whichever order: %j", async (options) => {
    const [header, ...rows] = text("revisions.csv").trim().split(/\r?\n/);
    for (const order of [rows, rows.toReversed()]) {
      const { counts } = await history([header, ...order].join("\n"), options);
      expect(counts.map(({ admissions }) => admissions)).toEqual([11, 12, 13]);
    }
  });

  test("wards that were updated at different times are not versions", async () => {
    const wards =
      "date,hospital,updated,ward,census\n2026-01-13,A,2026-01-13 08:00,X,9\n2026-01-13,A,2026-01-13 09:00,Y,7";
    expect((await questionFrom(history(wards))).choices[0]!.answer).toEqual({ addUp: ["ward"] });
  });
});

describe("columns", () => {
  const withColumn = (name: string) => `date,hospital,${name},census\n2026-01-13,A,70,40\n2026-01-14,A,77,41`;

  test("one that is blank for its first thousand rows is read", async () => {
    expect((await history(file("late-column.csv"))).counts.at(-1)!.admissions).toBe(5);
  });

  test.each([
    [file("seven-day-sum.csv"), /weekly/],
    [file("rate.csv"), /a rate/],
    [withColumn("Aufnahmen letzte 7 Tage"), /weekly/],
    [withColumn("admissions_14d"), /several days/],
    [withColumn("Admissions per 1000"), /a rate/],
  ])("a sum or a rate is not taken for daily counts (%#)", async (source, cause) => {
    const { text: asked, choices } = await questionFrom(history(source));
    expect(asked).toMatch(cause);
    expect(choices.map(({ answer }) => answer)).toContainEqual({ columns: { admissions: null } });
  });

  test("nor is a rate that a column of labels names", async () => {
    const labelled = "date,hospital,measure,value\n2026-01-13,A,admissions per million,44\n2026-01-13,A,census,9";
    const { choices } = await questionFrom(history(labelled));
    expect(await lines(labelled, choices[0]!.answer)).toEqual(["2026-01-13,A,,9"]);
  });

  test("spreading a rolling sum leaves a daily census as it is", async () => {
    const read = await lines(withColumn("Admissions (past 7 days)"), { period: "week-ending" });
    expect(read.slice(-2)).toEqual(["2026-01-13,A,10.5,40", "2026-01-14,A,11,41"]);
  });

  test.each(["ICU admissions", "Belegung Intensiv", "Innleggelser barn", "小児入院"])(
    "%s, unused, is named",
    async (name) => {
      expect(await warningsOf(history(`${HEADER},${name}\n2026-01-13,A,3,40,1`))).toContain(`"${name}"`);
    },
  );

  test("the census follows the disease of the admissions that were chosen", async () => {
    const period = "day" as const;
    for (const options of [{ columns: { admissions: "totalconfflunewadm" } }, { disease: "influenza" as const }]) {
      expect((await lines(file("three-diseases.csv"), { period, ...options }))[0]).toBe("2026-01-03,MD,700,800");
    }
    expect(await warningsOf(history(file("three-diseases.csv"), { period }))).toContain("totalconfflunewadm");
  });
});
