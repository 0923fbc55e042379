import { describe, expect, test } from "vitest";
import { readFile, writeContent } from "../src/index.ts";
import { csv, questionFrom } from "./files.ts";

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
