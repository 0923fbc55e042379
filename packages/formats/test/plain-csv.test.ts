import { expect, test } from "vitest";
import { readHistory, readUnitList } from "../src/index.ts";

const file = (text: string) => ({ name: "a.csv", bytes: new TextEncoder().encode(text) });

test("a blank count is missing", async () => {
  const { counts } = await readHistory(file("date,hospital,admissions,census\n2026-01-02,01,,4\n"));
  expect(counts).toEqual([{ date: "2026-01-02", hospital: "01", admissions: null, census: 4 }]);
});

test("a bad unit is refused by row", async () => {
  await expect(readUnitList(file("hospital,unit,beds\nA,1,4\nA,2,many\n"))).rejects.toThrow("a.csv, row 3: beds");
});
