import { describe, expect, test } from "vitest";
import { readFile, readUnitList } from "../src/index.ts";
import { file, text, warningsOf } from "./exported.ts";
import { csv } from "./files.ts";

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
