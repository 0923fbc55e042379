import { addDays } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { checkQuality, compareCounts } from "../src/index.ts";

const series = (measure: string, values: (number | null)[], hospital = "A") =>
  values.map((value, day) => ({
    date: addDays("2026-01-01", day),
    hospital,
    admissions: null,
    census: null,
    [measure]: value,
  }));
const found = (...args: Parameters<typeof checkQuality>) =>
  checkQuality(...args).map(({ kind, from, to }) => `${kind} ${from.slice(8)}-${to.slice(8)}`);

test.each([
  ["census", [230, 359, 231], ["spike 02-02"]],
  ["census", [230, 231, 2320], ["spike 03-03"]],
  ["census", [120, 0, 118], ["false-zero 02-02"]],
  ["census", [120, 0, 118, 0, 0, 119], ["false-zero 04-05", "false-zero 02-02"]],
  ["census", [120, 118, 0], ["false-zero 03-03"]],
  ["census", [9, null, null, 9], ["gap 02-03"]],
  ["admissions", [3, 8, 12, 12, 19, 25, 31], ["running-total 01-07"]],
  ["admissions", [5, 60, 6], ["spike 02-02"]],
  ["census", [10, 14, 20, 28, 40, 56, 80, 112], []],
  ["census", [2, 0, 1, 5, 1], []],
  ["admissions", [0, 0, 1, 0, 9, 4, 12, 7, 15, 14, 22], []],
  ["admissions", [12, 12, 12, 12, 12, 12, 12, 12], []],
])("%s of %j", (measure, values, expected) => {
  expect(found(series(measure, values))).toEqual(expected);
});

test("a census of six times the beds", () => {
  const units = [
    { hospital: "A", beds: 12 },
    { hospital: "A", beds: 8 },
  ];
  expect(checkQuality(series("census", [22, 120]), { units })).toMatchObject([
    { kind: "above-beds", message: '"A", 2026-01-02: census 120, far above the 20 beds of all its units' },
  ]);
});

test("stale data, for everyone or for one hospital", () => {
  const counts = [...series("census", [5, 5, 5, 5, 5, 5]), ...series("census", [5], "B")];
  expect(found(counts, { today: "2026-01-07" })).toEqual(["stale 02-06"]);
  expect(found(counts, { today: "2026-01-16" })).toEqual(["stale 06-16", "stale 02-06"]);
  expect(checkQuality([], { today: "2026-01-16" })).toEqual([]);
});

test("a comparison sorts days into added, corrected and unchanged, and a blank erases nothing", () => {
  const { added, corrected, unchanged, merged } = compareCounts(
    series("census", [5, 6, 7, null]),
    series("census", [5, 9, null, 8, 4]),
  );
  expect(added.map(({ date }) => date)).toEqual(["2026-01-05"]);
  expect(corrected.map(({ before, after }) => [before, after])).toEqual([
    [6, 9],
    [null, 8],
  ]);
  expect(unchanged).toBe(2);
  expect(merged).toEqual(series("census", [5, 9, 7, 8, 4]));
});
