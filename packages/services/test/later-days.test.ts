// Plans and scenarios that are used after the day that they were made for.
import { addDays, dateIn } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { recordAction } from "../src/actions/index.ts";
import { exportProblemFile } from "../src/exports/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { reportUnit } from "../src/mornings/index.ts";
import { getPlan, listRuns, rerunScenario } from "../src/plans/index.ts";
import { setRoutine } from "../src/routine/index.ts";
import { getToday } from "../src/today/index.ts";
import { adopt, install, later, newGroupWithData, newHealthSystem, saveData, solvedPlan } from "./installation.ts";

const { platform } = await install();
const members = await newHealthSystem(platform);
const { planner } = members;
const start = dateIn("UTC", platform.now());
const day = (days) => addDays(start, days);
const QUICK = { work: 0.01, rules: { keepBaselineOpen: true } };

function onDay(days) {
  const moved = later(platform, days * 24 * 60);
  return Object.fromEntries(Object.entries(members).map(([role, actor]) => [role, { ...actor, platform: moved }]));
}

function reportTwoDays(groupId) {
  const counts = [day(0), day(1)].flatMap((date) => [
    { date, hospital: "A", admissions: 3, census: 12 },
    { date, hospital: "B", admissions: 1, census: 4 },
  ]);
  return saveData(planner, groupId, { counts });
}

async function problemOf(runId) {
  expect(await waitForJob(planner, runId)).toMatchObject({ failure: null });
  return JSON.parse((await exportProblemFile(planner, { runId })).body);
}

test("an automatic re-plan and a re-run keep the dates of costs by day, and drop expired overrides", async () => {
  const groupId = await newGroupWithData(planner);
  const runId = await solvedPlan(planner, groupId, {
    ...QUICK,
    rules: { overrides: [{ kind: "open", hospital: "A", unit: "Recovery", first: day(0), last: day(1) }] },
    unitCosts: [{ hospital: "B", unit: "ICU", unitDayCost: [1, 2, 3, 4, 5] }],
  });
  await adopt(members, runId);
  await setRoutine(planner, { groupId, forecast: false, replan: true });
  await reportTwoDays(groupId);

  const [replan] = (await listRuns(planner, { groupId })).runs;
  const rerun = await rerunScenario(planner, { runId });
  for (const id of [replan.id, rerun.runId]) {
    const problem = await problemOf(id);
    expect(problem).toMatchObject({ start: day(2), overrides: [] });
    expect(problem.hospitals[1].units[0].unitDayCost).toEqual([3, 4, 5, 5, 5]);
  }
});

test("a plan adopted two days after its start does not count its past openings as done", async () => {
  const groupId = await newGroupWithData(planner);
  await setRoutine(planner, { groupId, forecast: false, replan: false });
  const runId = await solvedPlan(planner, groupId, QUICK);
  await adopt(onDay(2), runId);
  const overdue = { date: day(2), hospital: "A", kind: "open", subject: "Recovery" };
  for (const days of [2, 3]) {
    const { hospitals, actions } = await getToday(onDay(days).viewer, { groupId });
    expect(hospitals[0].openBeds).toBe(10);
    expect(actions).toMatchObject([{ ...overdue, text: expect.stringContaining("due before it was adopted") }]);
  }

  await reportTwoDays(groupId);
  const replan = await getPlan(planner, { runId: await solvedPlan(planner, groupId, { ...QUICK, replan: {} }) });
  expect(replan.hospitals[0].units[1]).toMatchObject({ id: "Recovery", openBefore: false });
  expect(replan.warnings[0]).toMatch(/^Recovery at "A" starts shut, because its action was due before/);

  await recordAction(onDay(3).viewer, { runId, ...overdue, done: true });
  expect(await getToday(onDay(3).viewer, { groupId })).toMatchObject({
    hospitals: [{ openBeds: 20 }, {}],
    actions: [],
  });
});

test("it starts from what the plan before it had opened", async () => {
  const groupId = await newGroupWithData(planner);
  const shut = { kind: "shut", hospital: "A", unit: "Recovery", first: day(0), last: day(4) };
  await adopt(members, await solvedPlan(planner, groupId, QUICK));
  const alike = await solvedPlan(planner, groupId, QUICK);
  const without = await solvedPlan(planner, groupId, { ...QUICK, rules: { overrides: [shut] } });

  await adopt(onDay(1), alike);
  expect(await getToday(onDay(1).viewer, { groupId })).toMatchObject({
    hospitals: [{ openBeds: 20 }, {}],
    actions: [],
  });
  await adopt(onDay(2), without);
  expect(await getToday(onDay(2).viewer, { groupId })).toMatchObject({
    hospitals: [{ openBeds: 20 }, {}],
    actions: [{ kind: "close", subject: "Recovery", overdue: true }],
  });
});

test("a new plan starts with the units that hospitals have reported opening", async () => {
  const groupId = await newGroupWithData(planner);
  await reportUnit(members.viewer, { groupId, hospital: "A", unit: "Recovery", kind: "open", done: true });
  const { hospitals } = await problemOf(await solvedPlan(planner, groupId, QUICK));
  expect(hospitals[0].units[1]).toMatchObject({ id: "Recovery", open: true });
});
