import { describe, expect, test } from "vitest";
import { readStayList } from "../src/index.ts";
import { admissionsOf, file, text, warningsOf } from "./exported.ts";
import { csv, questionFrom, xlsx } from "./files.ts";
import { days } from "./records.ts";

describe("lists of stays", () => {
  test.each(["encounter_id", "Visit Number", "MRN"])("rows of one stay are one stay, by %s", async (id) => {
    const read = await readStayList(csv(text("ward-moves.csv").replace("encounter_id", id)));
    expect(read.counts.map(({ admissions }) => admissions)).toEqual([1, 0, 1, 0, 0, 0, 1]);
    expect(read.counts.map(({ census }) => census)).toEqual([1, 1, 2, 2, 2, 1, 1]);
    expect(read.stays.map(({ days }) => days)).toEqual([0, 3, 6]);
  });

  test("a patient who comes back is admitted again, and a later extract closes a stay", async () => {
    const rows = ["7,A,2026-01-01,", "7,A,2026-01-01,2026-01-03", "7,A,2026-01-05,2026-01-06"];
    const { counts } = await readStayList(csv(["mrn,hospital,admitted,discharged", ...rows].join("\n")));
    expect(counts.map(({ admissions, census }) => `${admissions}${census}`).join()).toBe("11,01,00,00,11,00");
  });

  test("wards with nothing to tie them together draw a warning", async () => {
    const untied = csv(text("ward-moves.csv").replace(/^\w+,/gm, ""));
    expect(await warningsOf(readStayList(untied))).toContain("each row was counted as an admission");
  });

  test("a move into a patient group is an admission to it", async () => {
    const wards = [
      { group: "ICU", wards: ["icu*"] },
      { group: "Acute", wards: ["*"] },
    ];
    const { groups } = await readStayList(file("ward-moves.csv"), { wards });
    expect(groups!.map(admissionsOf)).toEqual([1, 4]);
    expect(groups![0]!.counts.map(({ census }) => census)).toEqual([0, 1, 1, 0, 0, 0, 0]);
  });

  test.each([
    ["a date in 2099", text("open-stays-2099.csv")],
    ["a date in 2100", text("open-stays-2099.csv").replaceAll("2099-12-31", "2100-01-01 00:00:00")],
    ["a date in 2050", text("open-stays-2099.csv").replaceAll("2099-12-31", "2050-01-01")],
    ["a date in 2050 or a blank", text("open-stays-2099.csv").replace("2099-12-31", "").replaceAll("2099", "2050")],
    ["a spreadsheet's number for 2099", text("open-stays-2099.csv").replaceAll("2099-12-31", "73050")],
    ["the extract's date and a status", text("open-stays-extract-date.csv")],
    ["the extract's date and a code", text("open-stays-extract-date.csv").replaceAll("Still patient", "30")],
  ])("patients who are still in, marked by %s", async (_, list) => {
    const { counts } = await readStayList(csv(list));
    expect([counts.length, counts.at(-1)!.date, counts.at(-1)!.census]).toEqual([60, "2026-01-14", 37]);
  });

  test("with the extract's date alone, they are still in, and the person is told", async () => {
    const read = await readStayList(csv(text("open-stays-extract-date.csv").replace(/,[^,]*$/gm, "")));
    expect(read.counts.at(-1)!.census).toBeGreaterThanOrEqual(37);
    expect(read.warnings.join()).toContain("taken to be still in a bed");
  });

  test("neither a refusal nor a question repeats a patient's cell", async () => {
    const slipped = csv("hospital,admitted,discharged\nA,2026-01-01,2026-01-02\nA,2026-01-01,Lovelace 7");
    await expect(readStayList(slipped)).rejects.toThrow(/row 3, column "discharged": the cell is not a real date/);
    const question = await questionFrom(readStayList(csv("who,admitted,discharged\nLovelace,2026-01-01,")));
    expect(JSON.stringify(question)).not.toContain("Lovelace");
  });
});

describe("the times of stays", () => {
  const stay = (columns: string, row: string, options = {}) =>
    readStayList(csv(`hospital,${columns}\nA,${row}`), options);

  test.each(["23:30:00Z", "23:30:00 UTC", "23:30:00.000 +00:00", "11:30 PM GMT", "18:30:00 GMT-0500 (EST)"])(
    "%s is the next day in Paris",
    async (time) => {
      const read = await stay("admitted,discharged", `2026-01-12 ${time},2026-01-14 ${time}`, {
        timeZone: "Europe/Paris",
      });
      expect(days(read)).toBe("13:1/1 14:0/1 15:0/0");
    },
  );

  test.each([
    ["admit_date,admit_time,discharge_date,discharge_time", "2026-01-12,05:30,2026-01-14,06:00"],
    ["admission_date,admit_time,discharge_date,disch_time", "2026-01-12,05:30,2026-01-14,06:00"],
    ["Discharge time,Admit time,Discharged,Admitted", "0600,530,2026-01-14,2026-01-12"],
    ["Aufnahmedatum,Uhrzeit,Entlassungsdatum,Uhrzeit", "2026-01-12 00:00,5:30 AM,2026-01-14 00:00,6:00 AM"],
  ])("may have columns of their own: %s", async (columns, row) => {
    expect(days(await stay(columns, row, { censusHour: 8 }))).toBe("12:1/1 13:0/1 14:0/0");
  });

  test("may be midnight", async () => {
    const read = await stay("admitted,discharged", "2026-01-12 00:00,2026-01-13 09:00", { censusHour: 8 });
    expect(days(read)).toBe("12:1/1 13:0/1");
  });

  test("may be shares of a day in a workbook", async () => {
    const header = ["hospital", "start date", "start time", "end date", "end time"];
    const list = await xlsx({ Stays: [header, ["A", "2026-01-12", 0.25, "2026-01-14", 0.25]] });
    expect(days(await readStayList(list, { censusHour: 8 }))).toBe("12:1/1 13:0/1 14:0/0");
  });

  test.each(["", " 00:00:00", "T00:00:00Z"])("that are all %j leave the dates alone, with a warning", async (time) => {
    const row = `2026-01-12${time},2026-01-14${time},02:30`;
    const read = await stay("admitted,discharged,waiting time", row, { dayStartHour: 7, timeZone: "America/Chicago" });
    expect(days(read)).toBe("12:1/1 13:0/1 14:0/0");
    expect(read.warnings.join()).toContain('"discharged" has no times of day');
  });
});
