import { addDays, BadInput } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import { readFile, readForecast, readUnitList, withAnswer, writeContent } from "../src/index.ts";
import { admissionsOf, file, text, warningsOf } from "./exported.ts";
import { csv, HEADER, history, lines, questionFrom, rawXlsx, xlsx } from "./files.ts";

const EXPECTED = text("workbooks-expected.csv").trim().split(/\r?\n/).slice(1);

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

describe("lists of units", () => {
  test.each(["Beds,Staffed beds", "Licensed beds,Beds (staffed)", "Planbetten,Aufgestellte Betten"])(
    "of %s, the staffed are used",
    async (names) => {
      const { units, warnings } = await readUnitList(csv(text("staffed-beds.csv").replace("Beds,Staffed beds", names)));
      expect(units.map(({ beds }) => beds)).toEqual([18, 28]);
      expect(warnings.join()).toContain("the staffed beds in");
    },
  );

  test("one without costs is known for what it is", async () => {
    const list = csv("Hospital,Ward,Beds,Surge level,Setup days\nNorth,Main,120,Baseline,0\nNorth,Annexe,30,1,2");
    expect(await readFile(list)).toMatchObject({ kind: "units", content: { units: [{ beds: 120 }, { beds: 30 }] } });
  });

  test("a hidden row is named", async () => {
    expect(await warningsOf(readUnitList(file("hidden-row.xlsx")))).toMatch(/row 3: this row is hidden/);
  });
});

test.each([
  ["stay-table", "hospital,day,in_bed", "0,1", "1,0.5", "2,0.25"],
  ["covariates", "hospital,date,cases", "2026-01-13,1", "2026-01-14,2", "2026-01-15,3"],
  ["forecast", "hospital,date,target,middle", "2026-01-13,census,1", "2026-01-14,census,2", "2026-01-15,census,3"],
] as const)("a hospital that is spelt in two ways is one, in a %s too", async (kind, header, ...rows) => {
  const written = async (...names: string[]) => {
    const table = [header, ...rows.map((row, at) => `${names[at]},${row}`)].join("\n");
    return writeContent((await readFile(csv(table), { kind })).content);
  };
  expect(await written("NORTH.", "North", "North")).toBe(await written("North", "North", "North"));
});

describe("a file of no stated kind", () => {
  test.each([
    ["hospital,lat,lon\nA,51.6,", '"A" has only one of latitude and longitude'],
    ["day,in bed\n0,0.5\n1,0.9", "cannot rise"],
  ])("is refused as the kind that its columns show: %j", async (table, cause) => {
    await expect(readFile(csv(table))).rejects.toThrow(cause);
  });

  test("is read with the options given", async () => {
    const { content } = await readFile(csv("hospital,lat,lon\nA,1,2\nB,3,4"), { options: { hospitals: ["B"] } });
    expect(content.hospitals).toMatchObject([{ id: "B" }]);
  });

  test.each([
    "hospital,lat,lon,2026-01-13,2026-01-14\nA,51.6,0.1,40,41",
    "hospital,lat,lon,Pvm,Potilaat\nA,51.6,0.1,2026-01-13,40",
    "hospital,lat,lon,census\nA,51.6,0.1,40",
  ])("is not a list of hospitals for having coordinates beside its counts: %j", async (table) => {
    expect((await questionFrom(readFile(csv(table)))).about).toMatch(/measure|columns/);
  });
});

describe("hubs' forecasts", () => {
  const seriesOf = async (source, options?) => (await readForecast(source, options)).forecast.series[0]!;

  test("dates a week apart for each step of the horizon are weekly", async () => {
    expect((await seriesOf(file("hub-weekly.csv"))).spanDays).toBe(7);
  });

  test("a horizon with no unit and no date is a question", async () => {
    const source = file("hub-weekly-no-end-date.csv");
    const [weekly] = (await questionFrom(readForecast(source))).choices;
    const series = await seriesOf(source, withAnswer({}, weekly!.answer));
    expect([series.spanDays, series.dates[0], series.dates[3]]).toEqual([7, "2026-01-18", "2026-02-08"]);
  });

  test("daily figures for 7 and 14 days ahead stay daily, also when written and read again", async () => {
    const rows = ["7,2026-01-08", "14,2026-01-15"].map((ahead) => `2026-01-01,A,admissions,${ahead},quantile,0.5,9`);
    const header = "origin_date,location,target,horizon,target_end_date,output_type,output_type_id,value";
    const read = await readForecast(csv([header, ...rows].join("\n")));
    expect(read.forecast.series[0]!.spanDays).toBe(1);
    expect((await readForecast(csv(writeContent(read)))).forecast).toEqual(read.forecast);
  });

  test("a weekly target of one's own may be dated by the week's first day", async () => {
    const own = csv("date,hospital,target,low,middle,high\n2026-01-12,A,weekly admissions,1,2,3");
    expect(await seriesOf(own, { period: "week-starting" })).toMatchObject({ spanDays: 7, dates: ["2026-01-18"] });
  });

  test("a median beside the quantiles gives way to them", async () => {
    const { levels, values } = await seriesOf(file("hub-median.csv"));
    expect(values[0]![levels.indexOf(0.5)]).toBe(70);
  });
});

describe("Parquet, as Apache Arrow writes it", () => {
  test.each(["snappy", "gzip", "zstd", "brotli", "lz4"])("a history in %s", async (codec) => {
    expect(await lines(file(`history-${codec}.parquet`))).toEqual(EXPECTED);
  });

  test("a hub's forecast, with 32-bit levels", async () => {
    const { content } = await readFile(file("hub-weekly.parquet"));
    expect(content.forecast).toEqual((await readForecast(file("hub-weekly.csv"))).forecast);
  });

  test("midnights in Berlin, which are stored in UTC, keep their dates", async () => {
    expect(await lines(file("berlin-midnights.parquet"))).toEqual(["2026-01-13,North,5,40", "2026-01-14,North,6,41"]);
  });

  test("the same with no zone draws a warning", async () => {
    const { warnings } = await history("date,hospital,census\n2026-01-12T23:00:00Z,North,40");
    expect(warnings).toEqual([expect.stringContaining("a day early")]);
  });

  test.each([
    ["stays-in-new-york", {}],
    ["stays-with-no-zone", {}],
    ["stays-with-no-zone", { timeZone: "Asia/Tokyo" }],
  ])("%s: 22:00 stays on its own day, given %o", async (name, options) => {
    const { content } = await readFile(file(`${name}.parquet`), { options });
    expect(content.counts?.map(({ date, admissions }) => `${date} ${admissions}`)).toEqual([
      "2026-01-13 1",
      "2026-01-14 1",
    ]);
    expect(content.warnings.join()).not.toContain("UTC");
  });

  test("a nested census is refused, and not read as missing", async () => {
    await expect(history(file("nested-census.parquet"))).rejects.toThrow("a list or a group of values");
  });

  test("one that is cut short is refused", async () => {
    const { bytes } = file("history-snappy.parquet");
    await expect(history({ name: "a", bytes: bytes.subarray(0, -20) })).rejects.toThrow("cut short");
  });
});

describe("workbooks", () => {
  test.each([
    ...["inline-and-value", "dates-1904", "phonetic-guide", "no-shared-strings"],
    ...["workbook-elsewhere", "sheet-without-part", "utf16-parts"],
  ])("%s", async (name) => {
    expect(await lines(file(`${name}.xlsx`))).toEqual(EXPECTED);
  });

  test.each(["formula-stored-as-zero", "formula-uncalculated"])("%s must be recalculated", async (name) => {
    const refusal = await history(file(`${name}.xlsx`)).catch((error) => error);
    expect(refusal).toBeInstanceOf(BadInput);
    expect(refusal.message).toMatch(/row 2, column "census": .*recalculate it and save it/);
  });

  test("a formula that gives 0 or nothing is read, and so is an unformatted date from 1904", async () => {
    const header = ["date", "hospital", "admissions", "census"].map((name) => `<c t="str"><v>${name}</v></c>`).join("");
    const row = '<c><v>44573</v></c><c t="str"><v>A</v></c><c><f>1-1</f><v>0</v></c><c t="str"><f>""</f><v></v></c>';
    const book = rawXlsx(`<row>${header}</row><row>${row}</row>`, { properties: '<workbookPr date1904="1"/>' });
    expect(await lines(book)).toEqual(["2026-01-13,A,0,"]);
  });

  test("a merged count is counted once", async () => {
    const { counts } = await history(file("merged-count.xlsx"));
    expect(counts.slice(4, 6).map(({ admissions }) => admissions)).toEqual([15, null]);
  });

  test("a rare character is kept", async () => {
    expect((await history(file("rare-character.xlsx"))).counts.map(({ hospital }) => hospital)).toContain("𠮷田");
  });
});
