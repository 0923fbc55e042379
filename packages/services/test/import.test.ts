import { expect, test } from "vitest";
import { inReading } from "../src/access/transaction.ts";
import { createPatientGroup, getGroupData, importFile } from "../src/data/index.ts";
import { loadCounts } from "../src/data/load-data.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { install, newHealthSystem } from "./installation.ts";

const { platform, asOwner } = await install();
const { planner, healthSystem } = await newHealthSystem(platform);

async function importHistory(groupId, ...rows) {
  const bytes = new TextEncoder().encode(["date,hospital,admissions,census", ...rows].join("\n"));
  const { jobId } = await importFile(planner, { groupId, holds: "history", name: "counts.csv", bytes });
  return waitForJob(planner, jobId);
}

const countsAt = (groupId, version) =>
  inReading(platform, healthSystem.id, (reading) => loadCounts(reading, { groupId, version }));

test("a bad row is named, and nothing of its file is kept", async () => {
  const { id } = await createPatientGroup(planner, { name: "Bad" });
  const { failure } = await importHistory(id, "2026-01-01,A,1,10", "2026-01-02,A,several,11");
  expect(failure).toMatch(/counts\.csv.*row 3.*admissions/);
  expect(await getGroupData(planner, { groupId: id })).toMatchObject({ version: 0, dates: null });
  expect(await asOwner("SELECT FROM upload WHERE patient_group_id = $1", [id])).toEqual([]);
});

test("a correction makes a new version and leaves the old one whole; a repeat makes none", async () => {
  const { id } = await createPatientGroup(planner, { name: "Corrected" });
  await importHistory(id, "2026-01-01,01,1,10", "2026-01-02,01,,11");
  await importHistory(id, "2026-01-02,01,2,12");
  await importHistory(id, "2026-01-02,01,2,12");
  const { versions } = await getGroupData(planner, { groupId: id });
  expect(versions.map(({ summary }) => [summary.added, summary.corrected])).toEqual([
    [0, 1],
    [2, 0],
  ]);
  const first = { date: "2026-01-01", hospital: "01", admissions: 1, census: 10 };
  expect(await countsAt(id, 1)).toEqual([first, { date: "2026-01-02", hospital: "01", admissions: null, census: 11 }]);
  expect(await countsAt(id, 2)).toEqual([first, { date: "2026-01-02", hospital: "01", admissions: 2, census: 12 }]);
});
