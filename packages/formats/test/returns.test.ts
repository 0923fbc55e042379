// The returns that hospitals file with their governments, with made-up figures.
import { describe, expect, test } from "vitest";
import { writeContent } from "../src/index.ts";
import { history, lines, questionFrom, xlsx } from "./files.ts";

describe("NHS England's daily SitRep", () => {
  const sheet = (labels: string[], figures: number[]) => {
    const dates = ["2026-01-13", "2026-01-14"].flatMap((date) => labels.map((_, at) => (at ? null : new Date(date))));
    return [
      ["Title:", "Daily Hospital Situation Report: beds occupied"],
      [null, null, null, ...dates],
      ["NHS England Region", "Code", "Name", ...labels, ...labels],
      ["-", "-", "ENGLAND", ...figures, ...figures],
      ["London", "RAA", "North Trust", ...figures, ...figures],
    ];
  };
  const ambulances = sheet(["Arriving by ambulance", "Delay 30-60 mins"], [70, 9]);

  test.each([
    [
      "G&A beds",
      ["Core beds avail", "Escalation beds avail", "Total beds avail", "Total beds occ'd"],
      [90, 10, 100, 95],
    ],
    [
      "G&A beds",
      ["Core Beds Open", "Escalation Beds Open", "Total Beds Open", "Total beds occ'd", "Occupancy rate"],
      [90, 10, 100, 95, 0.95],
    ],
    [
      "Total G&A beds",
      [
        "Total G&A Beds Open",
        "G&A core beds open",
        "G&A escalation beds open",
        'Beds Unavailable to non-covid admissions "void"',
        "Total G&A beds occupied",
      ],
      [100, 90, 10, 2, 95],
    ],
  ])("beds occupied are the census, with beds open beside them (%#)", async (name, labels, figures) => {
    const read = await history(await xlsx({ "Ambulance Arrivals": ambulances, [name]: sheet(labels, figures) }));
    const printed = writeContent(read);
    expect(printed.split("\n").slice(0, 2)).toEqual([
      "date,hospital,admissions,census,beds,core_beds,escalation_beds",
      "2026-01-13,RAA,,95,100,90,10",
    ]);
    expect(read.understanding.layout).toBe("nhs-sitrep");
    expect(writeContent(await history(printed))).toBe(printed);
  });

  test("columns under each date that say nothing clear are a question", async () => {
    const book = await xlsx({ Flu: sheet(["G&A flu beds", "CC flu beds"], [30, 4]) });
    const { choices } = await questionFrom(history(book));
    expect((await lines(book, choices[1]!.answer))[0]).toBe("2026-01-13,RAA,,4");
  });
});

describe("CDC's NHSN Hospital Respiratory Data", () => {
  const bands = ["Ped0to4", "Ped5to17", "Adult18to49", "Adult50to64", "Adult65to74", "Adult75plus", "Unk"];
  const ofDisease = (code: string) => [
    ...["HospPatsAdult", "HospPatsPed", "ICUPatsAdult", "ICUPatsPed"].map((name) => `numConf${code}${name}`),
    ...bands.map((band) => `numConf${code}NewAdm${band}`),
  ];
  const form = (date: string, ...rows: string[]) =>
    [["orgID", date, "numInPtBeds", "numInPtBedsOcc", ...ofDisease("C19"), ...ofDisease("Flu")].join(), ...rows].join(
      "\n",
    );
  const daily = form(
    "reportingDate",
    "101,2026-01-13,,,,,,,0,0,0,0,0,0,0,,,,,1,2,3,4,5,6,7",
    "101,2026-01-14,300,280,9,1,2,0,0,0,1,0,0,0,0,50,8,6,1,1,2,3,4,5,6,",
    "101,2026-01-15,,,,,,,0,0,0,0,0,0,0,,,,,1,2,3,,5,6,0",
    "202,2026-01-14,90,80,3,,1,,,,1,0,0,0,0,20,,2,,,,1,1,1,1,0",
  );

  test("the disease and the group are asked once, and remembered", async () => {
    expect((await questionFrom(history(daily))).choices.map(({ answer }) => answer.disease)).toEqual([
      "covid-19",
      "influenza",
      "all",
    ]);
    expect((await questionFrom(history(daily, { disease: "influenza" }))).about).toBe("patients");
    const options = { disease: "influenza", patients: "all" } as const;
    expect((await history(daily, options)).understanding).toMatchObject({ layout: "cdc-nhsn", remember: options });
  });

  test.each([
    ["influenza", "all", ["28,", "21,58", ",", "4,20"]],
    ["influenza", "adult", ["18,", "18,50", ",", "4,20"]],
    ["influenza", "paediatric", ["3,", "3,8", "3,", ","]],
    ["influenza", "icu", [",", ",7", ",", ",2"]],
    ["covid-19", "all", ["0,", "1,10", "0,", "1,3"]],
    ["all", "all", [",", ",280", ",", ",80"]],
  ] as const)("age bands are summed, and a blank one is not 0: %s, %s", async (disease, patients, expected) => {
    expect((await lines(daily, { disease, patients })).map((line) => line.slice(15))).toEqual(expected);
  });

  test("a band that is absent from the file is owned up to", async () => {
    const options = { disease: "influenza", patients: "adult" } as const;
    expect((await history(daily, options)).warnings).toEqual([
      expect.stringMatching(/admissions is the sum of .*75plus"$/),
    ]);
    const { warnings } = await history(daily.replace("numConfFluNewAdmAdult75plus", "other"), options);
    expect(warnings.join()).toContain("only 3 of its 4 age groups");
  });

  test.each([
    ["totals by age", "numConfFluNewAdmAdult,numConfFluNewAdmPed", "18,3"],
    ["a total beside bands", "numConfFluNewAdmAdult,numConfFluNewAdmPed0to4,numConfFluNewAdmPed5to17", "18,1,2"],
  ])("admissions as %s are summed, and dates are month first", async (_, names, figures) => {
    const file = `orgID,reportingDate,${names}\n101,01/05/2026,${figures}`;
    const options = { disease: "influenza", patients: "all" } as const;
    expect(await lines(file, options)).toEqual(["2026-01-05,101,21,"]);
    expect((await history(file, options)).warnings.join()).not.toContain("only");
  });

  test("a negative band makes the sum missing, with a warning", async () => {
    const read = await history(daily.replace("1,2,3,4,5,6,7", "1,2,-3,4,5,6,7"), {
      disease: "influenza",
      patients: "all",
    });
    expect(read.counts[0]?.admissions ?? null).toBeNull();
    expect(read.warnings.join()).toContain("negative");
  });

  test("the weekly form is spread over the week that it ends", async () => {
    const weekly = form("weekEndingDate", "101,2026-01-17,300,280,9,1,2,0,0,0,1,0,0,0,0,50,8,6,1,1,2,3,4,5,6,0");
    const read = await lines(weekly, { disease: "influenza", patients: "all" });
    expect([read.length, read[0], read[6]]).toEqual([7, "2026-01-11,101,3,58", "2026-01-17,101,3,58"]);
  });
});
