import { BadInput } from "@surgeplan/domain";
import { describe, expect, test } from "vitest";
import { EXPECTED, file } from "./exported.ts";
import { history, lines, rawXlsx } from "./files.ts";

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
