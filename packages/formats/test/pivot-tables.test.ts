import { expect, test } from "vitest";
import { readUnitList } from "../src/index.ts";
import { csv, history, lines, questionFrom } from "./files.ts";

// A pivot table prints each label once, and leaves it blank below.
const BY_WARD = `hospital,ward,date,census
North,General,2026-01-13,20
,,2026-01-14,21
,ICU,2026-01-13,5
,,2026-01-14,6
South,General,2026-01-13,30
,,2026-01-14,31
,ICU,2026-01-13,7
,,2026-01-14,8`;
const ICU_ONLY = { only: [{ column: "ward", value: "ICU" }] };

test("every day of the chosen ward is read, though only its first row names it", async () => {
  const text =
    "hospital,ward,date,census\nA,ICU,2026-01-13,5\nA,,2026-01-14,6\nA,Other,2026-01-13,20\nA,,2026-01-14,21";
  expect(await lines(text, ICU_ONLY)).toEqual(["2026-01-13,A,,5", "2026-01-14,A,,6"]);
});

test("a hospital that is named on a row that is left out still has its rows", async () => {
  expect((await questionFrom(history(BY_WARD))).choices.map(({ answer }) => answer)).toContainEqual(ICU_ONLY);
  expect(await lines(BY_WARD, ICU_ONLY)).toEqual([
    "2026-01-13,North,,5",
    "2026-01-14,North,,6",
    "2026-01-13,South,,7",
    "2026-01-14,South,,8",
  ]);
});

test("wards are added up on every day", async () => {
  expect(await lines(BY_WARD, { addUp: ["ward"] })).toEqual([
    "2026-01-13,North,,25",
    "2026-01-14,North,,27",
    "2026-01-13,South,,37",
    "2026-01-14,South,,39",
  ]);
});

test("the later days of a total are not given to the hospital above it", async () => {
  const text = `hospital,date,census
North,2026-01-13,10
,2026-01-14,11
South,2026-01-12,19
,2026-01-13,20
Total,2026-01-12,19
,2026-01-14,11`;
  expect(await lines(text)).toEqual([
    "2026-01-13,North,,10",
    "2026-01-14,North,,11",
    "2026-01-12,South,,19",
    "2026-01-13,South,,20",
  ]);
});

test("units under a hospital's own line are that hospital's", async () => {
  const { units } = await readUnitList(csv("hospital,unit,beds\nNorth,A,10\n,B,10\nSouth,,\n,C,5"));
  expect(units.map(({ hospital, unit }) => `${hospital} ${unit}`)).toEqual(["North A", "North B", "South C"]);
});

test("the samples of a table that starts with totals are of its hospitals", async () => {
  const { understanding } = await history("Code,Name,2026-01-13,2026-01-14\n,ENGLAND,9,9\n-,London,9,9\nR1,North,4,5", {
    measure: "census",
  });
  expect(understanding.tables[0]!.columns[1]).toMatchObject({ name: "Name", samples: ["North"] });
});
