import { covariateSchema, quantileForecastSchema } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import {
  type FileKind,
  readCovariates,
  readForecast,
  readHistory,
  readHospitalList,
  readStayTables,
  readUnitList,
  template,
  writeCsv,
} from "../src/index.ts";
import { isStayList, readStayList, writeHistory } from "../src/stays/index.ts";
import { csv, HEADER, questionFrom } from "./files.ts";

describe("units", () => {
  test("in everyday words, with names and coordinates", async () => {
    const { units, hospitals, warnings } = await readUnitList(
      csv(
        "Bed plan\nSite code;Site name;Ward;Staffed beds;Surge level;Status;Days to open;Cost per day;Lat;Long\n" +
          "01;North;2A;20;Baseline;Open;0;1.200,50 €;51,553;0,165 W\n01;;03;8;Surge 2;Closed;2;2,801;;\nTotal;;;28;;;;;;",
      ),
    );
    const rest = { hospital: "01", teardownDays: 0, bedDayCost: 0, conversionCost: 0 };
    expect(units).toEqual([
      { ...rest, unit: "2A", beds: 20, level: 0, open: true, setupDays: 0, unitDayCost: 1200.5 },
      { ...rest, unit: "03", beds: 8, level: 2, open: false, setupDays: 2, unitDayCost: 2.801 },
    ]);
    expect(hospitals).toEqual([{ id: "01", name: "North", latitude: 51.553, longitude: -0.165 }]);
    expect(warnings).toEqual([expect.stringContaining("row 5: skipped as a total")]);
  });

  test("baseline units are open by default, and an unread column is named", async () => {
    const { units, warnings } = await readUnitList(csv("hospital,unit,beds,level,setup hours\nA,1,9,0,48\nA,2,9,1,48"));
    expect(units.map(({ open, setupDays }) => [open, setupDays])).toEqual([
      [true, 0],
      [false, 0],
    ]);
    expect(warnings).toEqual([expect.stringContaining('not used: "setup hours"')]);
  });

  test.each([
    ["A,2,many,yes", 'row 3, column "beds": "many" is not a number'],
    ["A,2,,yes", "the number of beds is missing"],
    ["A,2,2.5,yes", "2.5 is not a whole number"],
    ["A,2,-2,yes", "-2 is negative"],
    ["A,2,4,maybe", '"maybe" is neither yes nor no'],
    ["A,1,5,yes", 'the unit "1" of "A" is also in row 2, with other values'],
  ])("%s is refused", async (row, message) => {
    await expect(readUnitList(csv(`hospital,unit,beds,open\nA,1,4,yes\n${row}`))).rejects.toThrow(message);
  });

  test("a hospital off the globe is refused", async () => {
    await expect(readHospitalList(csv("hospital,lat,lon\nA,151,3"))).rejects.toThrow('row 2, column "lat"');
  });
});

describe("stays", () => {
  const list = "Name,MRN,Facility,Admit Date,Discharge Date\n";

  test("one admission with a 3-day stay is 3 bed-days", async () => {
    const { counts, stays } = await readStayList(csv(`${list}Ada,7,A,1/13/2026 23:50,1/16/2026 00:10`));
    expect(writeHistory(counts)).toBe(
      `${HEADER}\n2026-01-13,A,1,1\n2026-01-14,A,0,1\n2026-01-15,A,0,1\n2026-01-16,A,0,0\n`,
    );
    expect(stays).toEqual([{ hospital: "A", days: 3, open: false }]);
  });

  test("open stays run to the list's date, and nothing of a patient comes out", async () => {
    const rows = [
      "Ada,7,A,2026-01-13,",
      "Bo,8,A,2026-01-13,9999-12-31",
      "Bo,8,A,2026-01-13,9999-12-31",
      "Cy,9,A,2026-01-14,2026-01-20",
    ];
    const file = csv(list + rows.join("\n"));
    const { counts, stays, warnings, understanding } = await readStayList(file, { asOf: "2026-01-15" });
    expect(counts.map(({ census }) => census)).toEqual([2, 3, 3]);
    expect(stays.map(({ days, open }) => [days, open])).toEqual([
      [1, true],
      [2, true],
      [2, true],
    ]);
    expect(JSON.stringify([counts, stays, warnings, understanding.remember])).not.toMatch(/Ada|Bo|Cy/);
    expect([await isStayList(file), await isStayList(csv(`${HEADER}\n2026-01-13,A,1,1`))]).toEqual([true, false]);
  });

  test.each([
    [true, "Date,Site,NHS number,Ward\n2026-01-13,A,999 000 0018,ICU"],
    [true, "Site,Name,DOB,Census\nA,Ada,1950-02-03,1"],
    [true, "A,2026-01-13,2026-01-15\nA,2026-01-14,2026-01-20"],
    [true, "Sairaala,Saapui,Poistui\nA,13.1.2026,15.1.2026\nA,14.1.2026,20.1.2026"],
    [false, "Date,Site,Count of Patient ID\n2026-01-13,A,4"],
    [false, "date,published,temperature\n2026-01-13,2026-01-10,3\n2026-01-14,2026-01-11,4"],
    [false, "hospital,unit,beds,surname\nA,ICU,10,Lovelace"],
    [false, "2026-01-13,A,1,10\n2026-01-14,A,2,11"],
  ])("patients' rows are told from counts without the usual headings: %s for %j", async (expected, text) => {
    expect(await isStayList(csv(text))).toBe(expected);
  });

  test("two patients may share their dates", async () => {
    const { counts } = await readStayList(csv("hospital,admitted,discharged\nA,2026-01-13,\nA,2026-01-13,"));
    expect(counts[0]?.admissions).toBe(2);
  });

  test("a discharge before the admission is refused", async () => {
    await expect(readStayList(csv(`${list}Ada,7,A,2026-01-13,2026-01-12`))).rejects.toThrow(
      "row 2: the discharge is before",
    );
  });

  test.each([
    "day,share in bed\n0,1\n1,0.75\n2,0.25",
    "Day;Still in hospital\n0;100%\n1;75 %\n2;25,0%",
    "day,remaining\n0,200\n1,150\n2,50",
    "LOS,discharges\n1,10\n2,20\n3,10\nTotal,40",
    "days,probability\n1,0.25\n2,0.5\n3,0.25",
  ])("a stay table: %j", async (text) => {
    expect((await readStayTables(csv(text))).tables).toEqual([{ hospital: null, stay: [1, 0.75, 0.25] }]);
  });

  test("a stay table that is unclear is a question, and one that rises is refused", async () => {
    expect((await questionFrom(readStayTables(csv("days,patients\n1,30\n2,20\n3,10")))).choices).toHaveLength(2);
    await expect(readStayTables(csv("day,in bed\n0,0.5\n1,0.9"))).rejects.toThrow("cannot rise");
  });
});

describe("outside forecasts", () => {
  const hubverse = "reference_date,location,horizon,target,target_end_date,output_type,output_type_id,value\n";
  const legacy = "forecast_date,target,target_end_date,location,type,quantile,value\n";
  const seriesIn = async (text: string, options = {}) =>
    quantileForecastSchema.parse((await readForecast(csv(text), options)).forecast).series;

  test("a weekly Hubverse target stays weekly", async () => {
    const rows = ["quantile,0.75,90", "quantile,0.25,50", "sample,1,77"].map(
      (end) => `2026-01-10,01,1,wk inc covid hosp,2026-01-17,${end}`,
    );
    expect(await seriesIn(hubverse + rows.join("\n"))).toEqual([
      {
        hospital: "01",
        target: "admissions",
        spanDays: 7,
        levels: [0.25, 0.75],
        dates: ["2026-01-17"],
        values: [[50, 90]],
      },
    ]);
  });

  test("the older hub format, less its points and deaths", async () => {
    const rows = [
      "1 day ahead inc hosp,2026-01-11,24,point,NA,8",
      "1 day ahead inc hosp,2026-01-11,24,quantile,0.5,7",
      "1 wk ahead inc death,2026-01-17,24,quantile,0.5,2",
    ];
    const text = legacy + rows.map((row) => `2026-01-10,${row}`).join("\n");
    expect(await seriesIn(text)).toMatchObject([{ spanDays: 1, levels: [0.5], values: [[7]] }]);
    expect((await readCovariates(csv(text))).covariates[0]).toEqual({
      name: "day inc hosp",
      hospital: "24",
      points: [{ date: "2026-01-11", value: 7, published: "2026-01-10" }],
    });
  });

  test("low, middle and high must say what they count, and be in order", async () => {
    const text = "Date,Site,Best case,Most likely,Worst case\n2026-01-13,A,1,2,4";
    expect((await questionFrom(readForecast(csv(text)))).about).toBe("measure");
    expect(await seriesIn(text, { measure: "census" })).toMatchObject([
      { target: "census", levels: [0.05, 0.5, 0.95], values: [[1, 2, 4]] },
    ]);
    await expect(seriesIn(`${text}\n2026-01-14,A,3,2,4`, { measure: "census" })).rejects.toThrow("row 3: the values");
  });

  test("several models or dates of making are questions", async () => {
    const text =
      "model,origin,hospital,date,q05,q50\nx,2026-01-10,A,2026-01-13,1,2\ny,2026-01-10,A,2026-01-13,1,3\nx,2026-01-11,A,2026-01-13,1,4";
    expect((await questionFrom(readForecast(csv(text), { measure: "census" }))).about).toBe("asOf");
    const options = { measure: "census", asOf: "2026-01-10" } as const;
    const { choices } = await questionFrom(readForecast(csv(text), options));
    expect(await seriesIn(text, { ...options, ...choices[1]!.answer })).toMatchObject([
      { levels: [0.05, 0.5], values: [[1, 3]] },
    ]);
  });
});

describe("covariates", () => {
  const covariatesIn = async (text: string, options = {}) =>
    (await readCovariates(csv(text), options)).covariates.map((one) => covariateSchema.parse(one));

  test("each column is a series, negative values count, and missing ones are left out", async () => {
    expect(await covariatesIn("Datum;Temp;Cases\n13.01.2026;-2,5;NA\n14.01.2026;1;40", { asOf: "2026-01-13" })).toEqual(
      [
        { name: "Cases", hospital: null, points: [{ date: "2026-01-14", value: 40, published: "2026-01-13" }] },
        {
          name: "Temp",
          hospital: null,
          points: [
            { date: "2026-01-13", value: -2.5, published: "2026-01-13" },
            { date: "2026-01-14", value: 1, published: "2026-01-13" },
          ],
        },
      ],
    );
  });

  test("a week's figure is not known on its first day", async () => {
    const [series] = await covariatesIn("week starting,cases\n2026-01-05,70");
    expect(series?.points).toEqual([{ date: "2026-01-11", value: 70, published: "2026-01-11" }]);
  });

  test("a later publication revises a value, but a second value in the same one is refused", async () => {
    const text = "date,series,value,published\n2026-01-13,cases,4,2026-01-14\n2026-01-13,cases,6,2026-01-1";
    expect((await covariatesIn(`${text}5`))[0]?.points.map(({ value }) => value)).toEqual([4, 6]);
    await expect(covariatesIn(`${text}4`)).rejects.toThrow("row 3: conflicting values");
  });
});

test.each(
  Object.entries({
    history: readHistory,
    units: readUnitList,
    hospitals: readHospitalList,
    stays: readStayList,
    "stay-table": readStayTables,
    covariates: readCovariates,
    forecast: readForecast,
  }),
)("the template for %s loads unchanged", async (kind, read) => {
  const { name, text } = template(kind as FileKind, "2026-02-03");
  const { warnings } = await read(csv(text, name));
  expect(warnings).toEqual(kind === "stays" ? [expect.stringContaining("admitted before")] : []);
});

test("written text does nothing in a spreadsheet, and reads back as typed", async () => {
  const names = ["'=x", "+1", "-East", "<b>x</b>", "=1+1", "@A", 'St. "Mary\'s", 3-East', "a;=1", "Łódź"];
  expect(writeCsv([["=1+1", -1, "a;=1", null, true]])).toBe(`'=1+1,-1,"a;=1",,yes\n`);
  const counts = names.map((hospital) => ({ date: "2026-01-13", hospital, admissions: 1, census: null }));
  expect((await readHistory(csv(writeHistory(counts, { mark: true })))).counts).toEqual(counts);
});

test("Q1, Q2 and Q3 are quartiles, not the lowest percentiles", async () => {
  const { forecast } = await readForecast(csv("date,hospital,target,Q1,Q2,Q3\n2026-01-13,A,admissions,4,5,7"));
  expect(forecast.series[0]).toMatchObject({ levels: [0.25, 0.5, 0.75], values: [[4, 5, 7]] });
});
