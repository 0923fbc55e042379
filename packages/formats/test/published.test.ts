import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quantileForecastSchema } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import { readCovariates, readForecast, readHistory, readHospitalList, readUnitList } from "../src/index.ts";
import { questionFrom } from "./files.ts";

const reference = process.env.SURGEPLAN_REFERENCE_DIR;
const file = (name: string) => ({ name, bytes: readFileSync(join(reference!, "data", name)) });
/** Split by hand, so that the expected values do not come from the reader. */
const plainRows = (name: string) =>
  file(name)
    .bytes.toString()
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));

describe.skipIf(!reference)("public files (skipped unless SURGEPLAN_REFERENCE_DIR is set)", () => {
  test("the NHS England workbook equals the North London file on the dates they share", async () => {
    const { counts, understanding } = await readHistory(
      file("as-published/Weekly-covid-admissions-and-beds-publication-210325-1.xlsx"),
    );
    const read = new Map(counts.map((count) => [count.date + count.hospital, count]));
    for (const [measure, column, last, cells] of [
      ["admissions", 2, "2021-03-21", 1631],
      ["census", 3, "2021-03-23", 1645],
    ] as const) {
      const shared = plainRows("north-london.csv").filter(([date]) => date! <= last);
      expect(shared).toHaveLength(cells);
      expect(shared.map((row) => String(read.get(row[0]! + row[1])?.[measure] ?? ""))).toEqual(
        shared.map((row) => row[column]),
      );
    }
    expect(understanding.layout).toBe("nhs-england");
    expect(understanding.hospitals).toContainEqual({ id: "RKE", name: "WHITTINGTON HEALTH NHS TRUST" });
    expect(understanding.hospitals.filter(({ name }) => name === "ENGLAND" || name === "London")).toEqual([]);
  });

  test.each([
    ["20170312", "2016-17"],
    ["20180304", "2017-18"],
  ])("the SitRep of %s gives the census and the beds of %s", async (published, winter) => {
    const workbook = file(`as-published/Winter-data-timeseries-${published}.xlsx`);
    const { counts, beds } = await readHistory(workbook);
    const written = (rows: object[]) => rows.map((row) => Object.values(row).join()).sort();
    expect(written(counts)).toEqual(written(plainRows(`nhs-all-causes-${winter}.csv`)));
    expect(written(beds!)).toEqual(written(plainRows(`nhs-all-causes-${winter}-beds.csv`)));
    const alone = await readHistory(workbook, { sheet: "G&A beds" });
    expect(alone.counts).toEqual(counts.map((count) => ({ ...count, admissions: null })));
  });

  test("Sciensano's file equals the Belgian one", async () => {
    const { counts } = await readHistory(file("as-published/COVID19BE_HOSP.csv"));
    expect(counts.map((count) => Object.values(count).join()).sort()).toEqual(
      plainRows("belgium.csv").map(String).sort(),
    );
  });

  test("New Jersey's blanks stay missing", async () => {
    const { counts } = await readHistory(file("as-published/nj_hosp_2020_06_19.csv"));
    const known = (measure: "admissions" | "census") => counts.filter((count) => count[measure] !== null).length;
    expect([counts.length, known("admissions"), known("census")]).toEqual([7111, 6434, 5624]);
  });

  test("the HHS file is weekly, and does what the refusal says that it can", async () => {
    const hhs = file("as-published/hhs_facility_icu_ca_ny_2020_2021_v3.csv");
    expect((await questionFrom(readHistory(hhs))).text).toMatch(/weekly.*covariates.*spread/);
    const { counts } = await readHistory(hhs, { period: "week-starting" });
    expect(counts[0]).toEqual({ date: "2020-11-05", hospital: "050025", admissions: 1.429, census: null });
    expect(counts[1]).toMatchObject({ date: "2020-11-06", census: 32.1 });
    expect((await readCovariates(hhs)).covariates).toHaveLength(24);
  });

  test.each([
    ["2025-01-11-CovidHub-ensemble.csv", "hubverse", 7, 6095],
    ["2022-01-10-UMass-trends_ensemble-MD-DC.csv", "legacy-hub", 1, 2 * 28 * 23],
  ])("%s", async (name, layout, spanDays, values) => {
    const { forecast, understanding } = await readForecast(file(`as-published/${name}`));
    const { asOf, series } = quantileForecastSchema.parse(forecast);
    expect([asOf, understanding.layout, series.flatMap((one) => one.values.flat()).length]).toEqual([
      name.slice(0, 10),
      layout,
      values,
    ]);
    expect(new Set(series.map((one) => `${one.target} ${one.spanDays}`))).toEqual(new Set([`admissions ${spanDays}`]));
  });

  test("the lists of units and hospitals", async () => {
    const { units, warnings } = await readUnitList(file("north-london-units.csv"));
    expect(units.map(({ unit, unitDayCost }) => [unit, unitDayCost])).toEqual(
      plainRows("north-london-units.csv").map((row) => [row[1], Number(row[7])]),
    );
    expect(warnings).toEqual([]);
    expect((await readHospitalList(file("nhs-systems.csv"))).hospitals[0]).toMatchObject({
      id: "RAL",
      latitude: 51.553224,
      longitude: -0.165324,
    });
  });
});
