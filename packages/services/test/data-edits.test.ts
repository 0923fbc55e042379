import { addDays, dateIn } from "@surgeplan/domain";
import { readHistory, readUnitList } from "@surgeplan/formats";
import { expect, test } from "vitest";
import * as data from "../src/data/index.ts";
import { newDesk } from "./import-steps.ts";
import { install, newGroupWithData, newHealthSystem, saveData, unit } from "./installation.ts";

const { platform } = await install({ worker: false });
const { planner } = await newHealthSystem(platform);
const today = dateIn("UTC", platform.now());
const count = (date, admissions, census, hospital = "A") => ({ date, hospital, admissions, census });

test("a typed figure that looks wrong is stored, with a warning that stays on the Data page", async () => {
  const groupId = await newGroupWithData(planner);
  const { rows } = await data.getDayCounts(planner, { groupId, date: today });
  expect(rows[0]).toEqual({
    hospital: "A",
    admissions: null,
    census: null,
    previous: count(addDays(today, -1), 3, 12),
  });
  const { summary } = await data.typeCounts(planner, { groupId, counts: [count(today, 3, 120)] });
  expect(summary.warnings.join()).toMatch(/"A".*census.*beds/);
  const { counts, warnings } = await data.getRecentCounts(planner, { groupId, days: 30 });
  expect(counts.at(-1)).toEqual(count(today, 3, 120));
  expect(warnings).toContainEqual(expect.objectContaining({ kind: "above-beds", hospital: "A", to: today }));
});

test("emptying a cell of the grid makes the figure missing; leaving one out of a push does not", async () => {
  const { groupId, counts } = await newDesk(planner);
  await data.typeCounts(planner, { groupId, counts: [count("2026-01-01", 1, 10), count("2026-01-02", 2, 11)] });
  expect(await data.pushCounts(planner, { groupId, counts: [count("2026-01-01", null, 10)] })).toMatchObject({
    changed: false,
  });
  await data.typeCounts(planner, { groupId, counts: [count("2026-01-01", null, 10), count("2026-01-02", null, null)] });
  expect(await counts()).toEqual(["2026-01-01,A,,10"]);
  expect((await data.getGroupData(planner, { groupId })).dates).toEqual({ first: "2026-01-01", last: "2026-01-01" });
});

test("saves at the same moment become consecutive versions", async () => {
  const { groupId } = await newDesk(planner);
  const saves = [1, 2, 3, 4].map((day) =>
    data.pushCounts(planner, { groupId, counts: [count(`2026-01-0${day}`, 1, 1)] }),
  );
  expect((await Promise.all(saves)).map(({ version }) => version).sort()).toEqual([1, 2, 3, 4]);
});

test("an edit of the units does not overwrite someone else's, though new counts are no obstacle", async () => {
  const groupId = await newGroupWithData(planner);
  const { units, version: basedOn } = await data.getGroupData(planner, { groupId });
  await data.typeCounts(planner, { groupId, counts: [count(today, 3, 12)] });
  await expect(data.saveUnits(planner, { groupId, basedOn, units: [units[0], units[0]] })).rejects.toThrow(/two units/);
  const { version } = await data.saveUnits(planner, { groupId, basedOn, units: [{ ...units[0], beds: 11 }, units[2]] });
  expect((await data.getVersion(planner, { groupId, version })).units).toMatchObject([
    { unit: "Recovery", after: null },
    { unit: "ICU", before: { beds: 10 }, after: { beds: 11 } },
  ]);
  await expect(data.saveUnits(planner, { groupId, basedOn, units })).rejects.toMatchObject({ code: "conflict" });
});

test("nor does it overwrite someone else's new order of the units", async () => {
  const groupId = await newGroupWithData(planner);
  const { units, version: basedOn } = await data.getGroupData(planner, { groupId });
  await data.saveUnits(planner, { groupId, basedOn, units: [units[1], units[0], units[2]] });
  const stale = data.saveUnits(planner, { groupId, basedOn, units: units.with(2, { ...units[2], beds: 21 }) });
  await expect(stale).rejects.toMatchObject({ code: "conflict" });
});

test("typing a day keeps a figure that arrived since the grid was opened, and never silently overrules one", async () => {
  const { groupId, counts } = await newDesk(planner);
  await data.pushCounts(planner, { groupId, counts: [count("2026-01-01", 1, null), count("2026-01-02", 2, null)] });
  await data.pushCounts(planner, { groupId, counts: [count("2026-01-01", null, 10), count("2026-01-02", 5, null)] });
  const type = (...typed) => data.typeCounts(planner, { groupId, basedOn: 1, counts: typed });
  await type(count("2026-01-01", null, null), count("2026-01-02", 5, 11));
  expect(await counts()).toEqual(["2026-01-01,A,,10", "2026-01-02,A,5,11"]);
  await expect(type(count("2026-01-02", 3, null))).rejects.toMatchObject({
    code: "conflict",
    message: expect.stringMatching(/admissions of "A" on 2026-01-02 to 5/),
  });
});

test("an old correction sent with today's figures is not taken for a gap", async () => {
  const { groupId } = await newDesk(planner);
  const days = Array.from({ length: 60 }, (_, day) => count(addDays("2025-01-01", day), 3, 12));
  await saveData(planner, groupId, { counts: days });
  const counts = [count("2025-01-02", 4, 12), count("2025-03-02", 3, 12)];
  expect((await data.pushCounts(planner, { groupId, counts })).summary.warnings).toEqual([]);
});

test("going back makes a new version that equals the old one", async () => {
  const { groupId, counts } = await newDesk(planner);
  const units = [unit("A", "ICU", 10, 0)];
  await saveData(planner, groupId, { counts: [count("2026-01-01", null, 10)], units });
  await saveData(planner, groupId, {
    counts: [count("2026-01-01", 5, 99), count("2026-02-01", 1, 1, "Wrong")],
    units: [unit("Wrong", "ICU", 1, 0)],
    supplements: [{ kind: "stay", name: "", content: { from: "mean", meanDays: 4 } }],
  });
  await data.restoreVersion(planner, { groupId, version: 1 });
  expect(await counts()).toEqual(["2026-01-01,A,,10"]);
  expect(await counts(2)).toHaveLength(2);
  expect(await data.getGroupData(planner, { groupId })).toMatchObject({
    version: 3,
    units,
    dates: { last: "2026-01-01" },
  });
  expect(await data.getSupplements(planner, { groupId })).toEqual([]);
  await data.restoreVersion(planner, { groupId, version: 0 });
  expect(await data.getGroupData(planner, { groupId })).toMatchObject({ version: 4, units: [], dates: null });
});

test("downloads read back as what is stored, whatever the hospitals are called", async () => {
  const { groupId } = await newDesk(planner);
  const names = ["01", "=1+1", "St. Mary's: 3-East", "__proto__", "Łódź"];
  const counts = names.flatMap((name) =>
    Array.from({ length: 130 }, (_, day) => count(addDays("2025-01-01", day), day % 7 || null, day, name)),
  );
  const units = names.map((name) => unit(name, "-1", 10, 1));
  await saveData(planner, groupId, { counts, units });
  const fetched = async (download) => {
    const { name, body } = await download(planner, { groupId, version: "1" });
    return { name, bytes: Buffer.from((await Array.fromAsync(body)).join("")) };
  };
  expect((await readHistory(await fetched(data.downloadCounts))).counts).toEqual(counts);
  expect((await readUnitList(await fetched(data.downloadUnits))).units).toEqual(units);
});
