import { addDays, dateIn } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import { toReplay } from "@surgeplan/planning";
import { scorePlan } from "@surgeplan/solver/score";
import { expect, test } from "vitest";
import { exportPlanFile, exportProblemFile } from "../src/exports/index.ts";
import { getBacktest, getForecast, requestBacktest } from "../src/forecasts/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import {
  checkEdits,
  getFrontier,
  getPlan,
  getRun,
  getStress,
  keepFrontierPoint,
  requestFrontier,
  requestStress,
  rerunScenario,
  runScenario,
  saveEdits,
} from "../src/plans/index.ts";
import { getReplay, requestReplay } from "../src/replays/index.ts";
import { install, newGroupWithData, newHealthSystem, saveData, smallScenario, solvedPlan } from "./installation.ts";

const { platform } = await install();
const { planner } = await newHealthSystem(platform);
const groupId = await newGroupWithData(planner);
const today = dateIn("UTC", platform.now());
const lastDay = addDays(today, 4);
const runId = await solvedPlan(planner, groupId, { work: 0.1 });

async function finished(request) {
  const { jobId, runId } = await request;
  expect(await waitForJob(planner, jobId ?? runId)).toMatchObject({ status: "done", failure: null });
  return runId;
}

test("a stored plan passes the checker against its stored problem, and its files are what was hashed", async () => {
  const [problem, plan] = [
    (await exportProblemFile(planner, { runId })).body,
    (await exportPlanFile(planner, { runId })).body,
  ];
  const { evidence, figures, yardsticks, risk } = await getPlan(planner, { runId });
  expect([sha256(problem), sha256(plan)]).toEqual([evidence.problemHash, evidence.planHash]);
  expect(scorePlan(JSON.parse(problem), JSON.parse(plan))).toMatchObject({
    faults: [],
    cost: expect.closeTo(figures.cost),
  });
  expect(figures.cost).toBeLessThanOrEqual(yardsticks.noTransfers.cost);
  expect(risk).toMatchObject({ arrivals: "forecast", runs: 1000 });
});

test("overrides, daily costs and other patients reach the solver", async () => {
  const settings = {
    rules: { overrides: [{ kind: "shut", hospital: "A", unit: "Recovery", first: today, last: lastDay }] },
    unitCosts: [{ hospital: "B", unit: "ICU", unitDayCost: [1, 2, 3, 4, 100] }],
    otherPatients: [{ hospital: "B", census: 15, staffedBeds: 30, displacementCost: 2 }],
  };
  const { hospitals, costs, figures } = await getPlan(planner, { runId: await solvedPlan(planner, groupId, settings) });
  expect(hospitals[0].usableBeds).toEqual([10, 10, 10, 10, 10]);
  expect(figures.shortagePatientDays).toBeGreaterThan(0);
  expect(costs).toMatchObject({ unitDays: 5 + 110, displacement: 5 * 5 * 2 });
});

test("overrides that conflict end the run with the unit's name and no plan", async () => {
  const overrides = ["open", "shut"].map((kind) => ({
    kind,
    hospital: "A",
    unit: "Recovery",
    first: lastDay,
    last: lastDay,
  }));
  await expect(solvedPlan(planner, groupId, { rules: { overrides } })).rejects.toThrow(
    new RegExp(`Recovery.*${lastDay}|${lastDay}.*Recovery`),
  );
});

test("dates outside the history are refused at once", async () => {
  const settings = smallScenario({ demand: { from: "observed", start: "2001-01-01" } });
  await expect(runScenario(planner, { groupId, name: "Too early", settings })).rejects.toThrow(
    /would cover 1 Jan to 5 Jan 2001, but the history covers/,
  );
});

test("a limit on risk buys beds, and says what they cost", async () => {
  const rules = { keepBaselineOpen: true, transfers: { cost: 0.1 } };
  const { riskLimit, risk, figures } = await getPlan(planner, {
    runId: await solvedPlan(planner, groupId, { rules, maxRisk: 0.05, work: 0.1 }),
  });
  expect(riskLimit.met).toBe(true);
  expect(risk.worst.chance).toBeLessThanOrEqual(0.05);
  expect(riskLimit.without.worstChance).toBeGreaterThan(0.05);
  expect(figures.cost).toBeGreaterThan(riskLimit.without.cost);
});

test("an edit is checked at once, and kept as a plan of its own unless it breaks a rule", async () => {
  const edits = [
    { kind: "shut", hospital: "A", unit: "Recovery", first: today, last: lastDay },
    ...[0, 1, 2, 3, 4].map((day) => ({ kind: "transfer", from: "A", to: "B", date: addDays(today, day), patients: 0 })),
  ];
  const check = await checkEdits(planner, { runId, edits });
  expect(check).toMatchObject({
    faults: [],
    surgeBedDays: 0,
    transfers: 0,
    shortages: [{ hospital: "A", days: [0, 1, 2, 3, 4] }],
  });
  const edited = await getPlan(planner, {
    runId: await finished(saveEdits(planner, { runId, edits, name: "Edited" })),
  });
  expect(edited).toMatchObject({
    provenOptimal: false,
    takenFrom: { runId },
    figures: { shortagePatientDays: check.shortagePatientDays },
  });

  const tooMany = [{ kind: "transfer", from: "A", to: "B", date: today, patients: 50 }];
  await expect(saveEdits(planner, { runId, edits: tooMany, name: "Bad" })).rejects.toThrow("breaks a rule");
});

test("a point of the frontier becomes a plan", async () => {
  await finished(requestFrontier(planner, { runId, budgets: [0, 10], seconds: 120 }));
  const { points, chosen } = (await getFrontier(planner, { runId, maxTransfers: 10 })).latest.result;
  expect(points[0].surgeBedDays).toBe(50);
  expect(points[1].surgeBedDays).toBeLessThanOrEqual(50);
  const kept = await getPlan(planner, {
    runId: await finished(keepFrontierPoint(planner, { runId, maxTransfers: 10 })),
  });
  expect(kept.transfers).toEqual(chosen.transfers);
});

test("stress tests, backtests and replays run in the worker and are kept", async () => {
  await finished(requestStress(planner, { runId, runs: 200 }));
  expect((await getStress(planner, { runId })).latest.result.risk.runs).toBe(200);
  await finished(requestBacktest(planner, { groupId, from: addDays(today, -15), to: addDays(today, -8), days: 7 }));
  expect((await getBacktest(planner, { groupId })).latest.result).toMatchObject({
    version: 1,
    backtest: { dates: [addDays(today, -15), addDays(today, -8)] },
  });
  await finished(requestReplay(planner, { groupId, start: addDays(today, -7), days: 7 }));
  expect((await getReplay(planner, { groupId })).latest.result.replay.ways.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(["plan", "rule", "hindsight"]),
  );
});

test("a scenario is replayed as morning advice, on the suggested days, and each way has its loss", async () => {
  const { suggested } = await getReplay(planner, { groupId });
  expect(suggested).toEqual({ start: addDays(today, -16), days: 16 });
  const { choices } = toReplay((await getRun(planner, { runId })).settings);
  await finished(requestReplay(planner, { groupId, ...choices, ...suggested, policy: "adaptive", shortageCost: 10 }));
  const { shortageCost, ways } = (await getReplay(planner, { groupId })).latest.result.replay;
  expect([shortageCost, ways[0].label]).toEqual([10, "Morning advice"]);
  expect(ways.map(({ kind, loss }) => [kind, loss > 0])).toEqual(
    ["plan", "rule", "hindsight", "margin"].map((kind) => [kind, true]),
  );
  expect(ways[0].transfers).toBeLessThanOrEqual(5);
});

test("when the data moves on, a run is marked and still opens; the forecast and a re-run follow the new data", async () => {
  const before = await getPlan(planner, { runId });
  await saveData(planner, groupId, {
    counts: ["A", "B"].map((hospital) => ({ date: today, hospital, admissions: 2, census: 9 })),
  });
  expect(await getRun(planner, { runId })).toMatchObject({ outOfDate: true, version: 1 });
  expect(await getPlan(planner, { runId })).toEqual(before);

  const again = await getRun(planner, { runId: await finished(rerunScenario(planner, { runId })) });
  expect(again).toMatchObject({ outOfDate: false, version: 2, figures: { start: addDays(today, 1) } });
  expect((await getForecast(planner, { groupId })).ours).toMatchObject({ asOf: today, version: 2, outOfDate: false });
});
