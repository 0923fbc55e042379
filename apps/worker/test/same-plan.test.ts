// The same files and settings make the same problem and the same plan, whichever way they come in.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { syntheticRegion } from "@surgeplan/forecasting";
import { readHistory, writeCsv, writeHistory } from "@surgeplan/formats";
import { replay, toReplay } from "@surgeplan/planning";
import { exportPlanFile, exportProblemFile } from "@surgeplan/services/exports";
import { getRun } from "@surgeplan/services/plans";
import { afterAll, expect, test } from "vitest";
import { newDesk } from "../../../packages/services/test/import-steps.ts";
import { adopt, install, newHealthSystem, solvedPlan } from "../../../packages/services/test/installation.ts";
import { loadUnitList } from "../../cli/src/planning/load-unit-list.ts";
import { surgeplan } from "../../cli/test/run-cli.ts";

const START = "2026-01-01";
const folder = mkdtempSync(join(tmpdir(), "surgeplan-same-plan-"));
afterAll(() => rmSync(folder, { recursive: true }));
const path = (name) => join(folder, name);

const region = syntheticRegion({ seed: 3, today: START, size: "five", historyDays: 42, futureDays: 14 });
const header =
  "hospital unit beds level open setup_days teardown_days unit_day_cost conversion_cost latitude longitude";
const unitRows = region.units.map((unit) => [
  ...[unit.hospital, unit.unit, unit.beds, unit.level, unit.open, unit.setupDays, unit.teardownDays],
  ...[unit.unitDayCost, unit.conversionCost, 50 + Number(unit.hospital.slice(1)) / 10, 5],
]);
writeFileSync(path("units.csv"), writeCsv([header.split(" "), ...unitRows]));
writeFileSync(path("whole.csv"), writeHistory(region.counts));
writeFileSync(path("so-far.csv"), writeHistory(region.counts.filter(({ date }) => date < START)));

const { platform } = await install();
const members = await newHealthSystem(platform);
const { planner } = members;
const desk = await newDesk(planner);
for (const name of ["so-far.csv", "units.csv"]) await desk.load(readFileSync(path(name)), { name });

const transfers = { cost: 0.5, maxTotal: 12, maxPerHospitalDay: 2, maxKm: 30 };
const settings = {
  demand: { from: "forecast", caution: { level: "high" } },
  days: 14,
  rules: { maxOccupancy: 0.9, bufferBeds: 1, keepBaselineOpen: true, transfers },
  work: 0.02,
  seed: 7,
};
const FLAGS = [
  ...["--units", path("units.csv"), "--days", "14", "--work", "0.02", "--seed", "7"],
  ..."--max-occupancy 0.9 --buffer-beds 1 --keep-baseline-open".split(" "),
  ..."--transfer-cost 0.5 --max-transfers 12 --max-per-hospital-day 2 --max-km 30".split(" "),
];
const AHEAD = ["--history", path("whole.csv"), "--start", START, "--forecast", "--caution", "high"];

async function byWorker(changes = {}) {
  const runId = await solvedPlan(planner, desk.groupId, { ...settings, ...changes });
  const read = async (download) => JSON.parse((await download(planner, { runId })).body);
  return { runId, problem: await read(exportProblemFile), plan: await read(exportPlanFile) };
}

function byCommandLine(flags) {
  const { status, stdout, stderr } = surgeplan(["plan", ...FLAGS, ...flags, "--save-problem", path("problem.json")]);
  expect(status, stderr).toBe(0);
  return { stdout, problem: JSON.parse(readFileSync(path("problem.json"), "utf8")) };
}

const ahead = await byWorker();

test("the command line poses the worker's problem and finds its plan, with or without --json", () => {
  expect(ahead.plan).toMatchObject({ status: "feasible", transfers: expect.arrayContaining([expect.anything()]) });
  const plain = byCommandLine([...AHEAD, "--json"]);
  expect(plain.problem).toEqual(ahead.problem);
  expect(JSON.parse(plain.stdout)).toEqual(ahead.plan);

  const { stdout } = byCommandLine(AHEAD);
  const listed = [...stdout.matchAll(/^ +(\S+) +(\S+) to (\S+) +(\d+)$/gm)];
  expect(listed.map(([, , from, to, patients]) => [from, to, Number(patients)])).toEqual(
    ahead.plan.transfers.map(({ from, to, patients }) => [from, to, patients]),
  );
  expect(Number(/^Cost ([\d,.]+),/m.exec(stdout)[1].replaceAll(",", ""))).toBeCloseTo(ahead.plan.cost, 1);
});

test("so does the first step of a replay of that scenario", async () => {
  const { counts } = await readHistory({ name: "whole.csv", bytes: readFileSync(path("whole.csv")) });
  const { choices, leftOut } = toReplay((await getRun(planner, { runId: ahead.runId })).settings);
  const steps = [];
  await replay(
    {
      counts,
      ...(await loadUnitList(path("units.csv"))),
      settings: { ...choices, start: START, days: 14, every: 14, planDays: 14, work: settings.work },
      only: ["plan"],
    },
    { onPlan: (step) => steps.push(step) },
  );
  expect(leftOut).toEqual([]);
  expect(steps).toEqual([{ problem: ahead.problem, plan: ahead.plan }]);
});

test("a look back starts with the same units open", async () => {
  const start = "2025-12-18";
  const { problem } = await byWorker({ demand: { from: "observed", start, startReady: true } });
  const flags = ["--history", path("so-far.csv"), "--start", start, "--start-ready", "--json"];
  expect(byCommandLine(flags).problem).toEqual(problem);
  expect(problem.hospitals.flatMap(({ units }) => units).some(({ level, open }) => level > 0 && open)).toBe(true);
});

test("a re-plan has the same prices for departing from the adopted plan", async () => {
  await adopt(members, ahead.runId);
  writeFileSync(path("adopted.json"), JSON.stringify(ahead.plan));
  const { problem } = await byWorker({ replan: {} });
  expect(byCommandLine([...AHEAD, "--adopted", path("adopted.json"), START, "--json"]).problem).toEqual(problem);
  expect(problem.adopted).toMatchObject({ unitChangeCost: 1, transferChangeCost: 1 });
});
