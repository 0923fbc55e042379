import { describe, expect, test } from "vitest";
import { OtherKindOfFile, previewTables, readOptionsSchema, withAnswer } from "../src/index.ts";
import { csv, HEADER, history, lines, questionFrom, xlsx } from "./files.ts";

const BOTH = ["2026-01-13,North,1,10", "2026-01-14,North,2,11", "2026-01-13,South,3,20", "2026-01-14,South,4,21"];
const CENSUS = BOTH.map((line) => line.replace(/,\d,/, ",,"));
const under = (header: string, separator = ",") => `${header}\n${BOTH.join("\n").replaceAll(",", separator)}\n`;
const grid = (text: string) =>
  text.split("\n").map((line) => line.split(",").map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell || null)));

describe("the same counts", () => {
  test.each([
    "Census Date,Facility Name,Admits,Midnight Census",
    "REPORT_DT,SITE_CODE,NEW_ADMISSIONS_24H,OCCUPIED_BEDS",
    "Datum,Krankenhaus,Neuaufnahmen,Belegte Betten",
    "Jour,Établissement,Entrées,Lits occupés",
    "Fecha,Centro,Ingresos,Camas ocupadas",
    "Data,Ospedale,Nuovi ricoveri,Ricoverati",
    "Datum,Ziekenhuis,Opnames,Bezetting",
    "Data,Szpital,Przyjęcia,Zajęte łóżka",
    "日付,病院名,新規入院,在院患者数",
    ",Trust,Admissions (n),COVID patients in hospital at 08:00",
    "date,jurisdiction,totalconfc19newadm,totalconfc19hosppats",
  ])("under %s", async (header) => {
    expect(await lines(under(header))).toEqual(BOTH);
  });

  test.each(
    Object.entries({
      "titles, notes and totals": `Daily hospital report\nDate:,2026-01-15\nSite:,All\n\n${HEADER}\n,,(n),(n)\n${BOTH.join("\n")}\n2026-01-13,All sites,4,30\n,North total,3,21\nTotal,,10,62\n* provisional`,
      "a database console": ` date | hospital | admissions | census\n------+----+----+----\n${BOTH.join("\n").replaceAll(",", " | ")}\n(4 rows)`,
      "a header in two rows": `Date,Hospital,Patients,\n,,Admissions,Census\n${BOTH.join("\n")}`,
      "two files pasted together": `${under(HEADER)}${under(HEADER)}`,
      "each line in quotes": under(HEADER).replace(/.+/g, '"$&"'),
      "spaces before quotes": under(HEADER).replace(/,(\w+)/g, ', "$1"'),
      "labels printed once":
        "hospital,date,admissions,census\nNorth,2026-01-13,1,10\n,2026-01-14,2,11\nNorth Total,,3,21\nSouth,2026-01-13,3,20\n,2026-01-14,4,21",
      "dates printed once": `${HEADER}\n2026-01-13,North,1,10\n,South,3,20\n2026-01-14,North,2,11\n,South,4,21`,
      "year, month and day apart": under("Year,Month,Day,Hospital,Admissions,Census").replace(/-0?/g, ","),
      "look-alike columns": `${HEADER.replace("admissions,census", "New admissions,Inpatients")},Cumulative admissions,Occupancy %,Free beds,Discharges\n${BOTH.map((line) => `${line},99,80,7,5`).join("\n")}`,
      "a column that names the measure": `date,site,metric,value\n${BOTH.map((line) => line.replace(/(.*),(\d+),(\d+)/, "$1,Admissions,$2\n$1,Occupied beds,$3\n$1,Deaths,0")).join("\n")}`,
      "dates across, a row for each measure":
        "Hospital,,13/01/2026,14/01/2026,Total\nNorth,Admissions,1,2,3\n,Census,10,11,21\nSouth,Admissions,3,4,7\n,Census,20,21,41",
      "dates across, both measures under each":
        ",13 Jan 2026,,14 Jan 2026,\nHospital,Adm,Census,Adm,Census\nNorth,1,10,2,11\nSouth,3,20,4,21",
      "dates across, one table below the other":
        "Admissions\nSite,46035,46036\nNorth,1,2\nSouth,3,4\n\nCensus\nSite,46035,46036\nNorth,10,11\nSouth,20,21\nTotal,30,32",
      "hospitals across":
        "date,North admissions,North census,South admissions,South census\n2026-01-13,1,10,3,20\n2026-01-14,2,11,4,21",
      "hospitals across, above their measures":
        ",North,,South,\ndate,admissions,census,admissions,census\n2026-01-13,1,10,3,20\n2026-01-14,2,11,4,21",
    }),
  )("with %s", async (_, text) => {
    expect(await lines(text)).toEqual(BOTH);
  });

  test.each(
    Object.entries({
      measure: {
        Notes: "Read me",
        Admissions: "Site,2026-01-13,2026-01-14\nNorth,1,2\nSouth,3,4",
        Deaths: "Site,2026-01-13,2026-01-14\nNorth,0,1",
        "Occupied beds": "Site,2026-01-13,2026-01-14\nNorth,10,11\nSouth,20,21",
      },
      "measure, hospitals across": {
        Admissions: "Date,North,South,Total\n2026-01-13,1,3,4\n2026-01-14,2,4,6",
        Census: "Date,North,South\n2026-01-13,10,20\n2026-01-14,11,21",
      },
      hospital: {
        North: "date,admissions,census\n2026-01-13,1,10\n2026-01-14,2,11",
        South: "date,admissions,census\n2026-01-13,3,20\n2026-01-14,4,21",
      },
      day: {
        "13 Jan 2026": "hospital,admissions,census\nNorth,1,10\nSouth,3,20",
        "14 Jan 2026": "hospital,admissions,census\nNorth,2,11\nSouth,4,21",
      },
      "kind of data": { Units: "hospital,unit,beds\nNorth,1,20", Counts: under(HEADER) },
    }),
  )("with a sheet for each %s", async (_, sheets) => {
    expect(
      await lines(await xlsx(Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, grid(text)])))),
    ).toEqual(BOTH);
  });

  test("census alone, named by the file", async () => {
    expect(await lines(csv("Site,2026-01-13,2026-01-14\nNorth,10,11\nSouth,20,21", "icu_census.csv"))).toEqual(CENSUS);
  });
});

describe("questions", () => {
  async function answered(file: Parameters<typeof history>[0], ...labels: string[]) {
    let options = {};
    for (const label of labels) {
      const { choices } = await questionFrom(history(file, options));
      options = withAnswer(options, choices.find((choice) => choice.label.includes(label))!.answer);
    }
    return lines(file, options);
  }

  test("unknown or absent headers", async () => {
    expect(await answered(under("Wann,Wo,Rein,Drin"), 'but "Drin"', "Wo")).toEqual(CENSUS);
    expect(
      await lines(BOTH.join("\n"), { columns: { date: "A", hospital: "B", admissions: "3", census: "D" } }),
    ).toEqual(BOTH);
  });

  test("two columns that could be the same thing", async () => {
    expect(await answered(`date,hospital,ICU occupancy,Ward occupancy\n${BOTH.join("\n")}`, "Ward")).toEqual(CENSUS);
  });

  test("no hospital, no date or no measure", async () => {
    expect(await answered(csv("date,census\n2026-01-13,10", "North.csv"), "one hospital")).toEqual([CENSUS[0]]);
    expect(await answered("Report for 13/01/2026\nhospital,census\nNorth,10", "2026-01-13")).toEqual([CENSUS[0]]);
    expect(await answered("Site,2026-01-13,2026-01-14\nNorth,10,11\nSouth,20,21", "Census")).toEqual(CENSUS);
  });

  test("rows split by ward are added up or chosen, never overwritten", async () => {
    const text =
      "date,hospital,ward,census\n2026-01-13,North,ICU,4\n2026-01-13,North,Acute,6\n2026-01-13,North,All wards,10";
    expect(await answered(text, "Add up")).toEqual(["2026-01-13,North,,10"]);
    expect(await answered(text, '"ICU"')).toEqual(["2026-01-13,North,,4"]);
  });

  test("sheets that disagree", async () => {
    const file = await xlsx({ ICU: grid(`${HEADER}\n2026-01-13,North,0,3`), Acute: grid(under(HEADER)) });
    expect(await answered(file, "Acute")).toEqual(BOTH);
  });

  test("weekly and monthly figures are never taken for daily ones", async () => {
    const weekly = `${HEADER}\n2026-01-10,A,14,30\n2026-01-17,A,21,40`;
    expect((await questionFrom(history(weekly))).text).toContain("weekly (the dates are 7 days apart)");
    const spread = await answered(weekly, "end on");
    expect([spread.length, spread[0], spread.at(-1)]).toEqual([14, "2026-01-04,A,2,30", "2026-01-17,A,3,40"]);
    const nhsn = "weekendingdate,jurisdiction,totalconfc19hosppats,totalconfc19newadm\n2026-01-10,MD,300,140";
    expect((await questionFrom(history(nhsn))).text).toContain(
      'admissions in "totalconfc19newadm", census in "totalconfc19hosppats"',
    );
    expect(
      (await questionFrom(history(`${HEADER}\n2026-01-31,A,1,1\n2026-02-28,A,1,1\n2026-03-31,A,1,1`))).text,
    ).toContain("a month apart");
  });
});

describe("refusals", () => {
  test.each([
    [
      `${under(HEADER)}2026-01-13,North,1,12`,
      'row 6: conflicting census for "North" on 2026-01-13: 12 here, but 10 in row 2',
    ],
    [`${under(HEADER)}2026-01-15,North,1,1,234`, "row 6: the row has 5 fields, but the header has 4"],
    [`${under(HEADER)}2026-01-15,,1,12`, 'row 6, column "hospital": the hospital is missing'],
    [`${under(HEADER)},North,1,12`, 'row 6, column "date": the date is missing'],
    [`${under(HEADER)}2026-01-15,"North,1,12\n`, "row 6: a quotation mark opens a field"],
    [
      `${under(HEADER)}date,hospital,census,admissions\n2026-01-15,North,12,1`,
      "row 6: a second table with other columns",
    ],
    ["Census\nSite,2026-02-27,2026-02-30,2026-03-01\nNorth,1,2,3", '"2026-02-30" is not a real date'],
    ["Census\nSite,13-Jan,14-Jan\nNorth,1,2", '"13-Jan" has no year'],
    [`${HEADER}\n2026-01-13,North,1,10\n2026-01-14,,2,11`, "the hospital is missing"],
    [HEADER, "no rows of counts"],
    ["\n \n", "the file is empty"],
    ['[{"date": "2026-01-13"}]', "this is JSON"],
    ["<html><table>", "a web page"],
  ])("%#: %j", async (text, message) => {
    await expect(history(text)).rejects.toThrow(message);
  });

  test.each([
    ["stays", "name,hospital,admitted,discharged\nAda,North,2026-01-13,2026-01-15"],
    [
      "forecast",
      "reference_date,location,target,target_end_date,output_type,output_type_id,value\n2026-01-13,A,admissions,2026-01-14,quantile,0.5,3",
    ],
    ["stays", "MRN,hospital,admit date\n7,North,2026-01-13"],
    ["units", "hospital,unit,beds\nNorth,1,20"],
  ])("%s in place of a history", async (kind, text) => {
    const error = await history(text).catch((thrown) => thrown);
    expect([error instanceof OtherKindOfFile, error.kind]).toEqual([true, kind]);
  });

  test("a refused file can still be previewed", async () => {
    const [table] = await previewTables(csv(under("Wann,hospital,Rein,Drin")), "history");
    expect(table?.columns[2]).toEqual({ name: "Rein", letter: "C", samples: ["1", "2", "3"] });
  });
});

test("a hospital may be called Total Care", async () => {
  expect(await lines(`${HEADER}\n2026-01-13,Total Care,1,2\n2026-01-13,All Saints,1,2`)).toHaveLength(2);
});

test("a total under a name of its own is pointed out", async () => {
  const { warnings } = await history("Census,2026-01-13,2026-01-14\nENG,30,32\nA,10,11\nB,20,21\nRegion total,30,32");
  expect(warnings).toEqual([
    expect.stringContaining("row 5: skipped as a total"),
    expect.stringContaining('"ENG" is the sum'),
  ]);
});

test("large counts are not taken for serial dates", async () => {
  expect(await lines("Census\nSite,2026-01-13,2026-01-14\nA,35001,35002\nB,1,2")).toHaveLength(4);
});

test("US HHS admissions of the previous day are moved to that day", async () => {
  const text =
    "state,date,previous_day_admission_adult_covid_confirmed,total_adult_patients_hospitalized_confirmed_covid\nMD,2026/01/14,5,40";
  expect(await lines(text)).toEqual(["2026-01-13,MD,5,", "2026-01-14,MD,,40"]);
});

test("the result says how the file was understood, and that reads it again", async () => {
  const text = "Report\nDatum;Site code;Site name;Belegung\n13.01.2026;01;North;10\n13.01.2026;02;South;20";
  const { understanding, counts } = await history(text, { hospitals: ["north"] });
  expect(counts).toEqual([{ date: "2026-01-13", hospital: "01", admissions: null, census: 10 }]);
  expect(JSON.parse(JSON.stringify(understanding))).toEqual(understanding);
  expect(understanding).toMatchObject({
    layout: "long",
    separator: ";",
    dateOrder: "day-first",
    hospitals: [
      { id: "01", name: "North" },
      { id: "02", name: "South" },
    ],
    tables: [
      {
        headerRow: 2,
        mapping: { date: "Datum", hospital: "Site code", hospitalName: "Site name", census: "Belegung" },
      },
    ],
  });
  const again = readOptionsSchema.parse({ ...understanding.remember, columns: understanding.tables[0]!.mapping });
  expect((await history(text, again)).counts).toEqual(counts);
  await expect(history(text, { hospitals: ["West"] })).rejects.toThrow('there is no hospital "West"');
});
