import { addDays, dateIn } from "@surgeplan/domain";
import { getJob, listPendingJobs, stopJob, workOnJob } from "@surgeplan/services/jobs";
import { getFrontier, requestFrontier, runScenario } from "@surgeplan/services/plans";
import { getReplay, requestReplay } from "@surgeplan/services/replays";
import { setRoutine } from "@surgeplan/services/routine";
import { expect, test } from "vitest";
import {
  install,
  newGroupWithData,
  newHealthSystem,
  saveData,
  smallScenario,
} from "../../../packages/services/test/installation.ts";
import { TASKS } from "../src/tasks/index.ts";

// The tests stand in for the queue, so as to choose the order in which parts end.
const { platform, asOwner } = await install({ worker: false });
const { planner } = await newHealthSystem(platform);
const groupId = await newGroupWithData(planner);
const today = dateIn("UTC", platform.now());

async function compute({ name, input }) {
  const task = await TASKS[name]();
  const output = await task(input, { threads: 1, signal: new AbortController().signal, report: () => {} });
  return { status: "done", output };
}

const work = (ids, how = compute) => workOnJob(platform, ids, how);
const pending = () => listPendingJobs(platform);
const workOnAll = async () => Promise.all((await pending()).map((ids) => work(ids)));
const events = async (jobId) =>
  (await asOwner("SELECT kind FROM audit_event WHERE object_id = $1 ORDER BY number", [jobId])).map(({ kind }) => kind);

const rules = { keepBaselineOpen: true, transfers: { cost: 0.1 } };
const { runId } = await runScenario(planner, { groupId, name: "Base", settings: smallScenario({ rules }) });
await workOnAll();

test("a frontier's parts may end together, and it ends once, never rising, each point with its own outline", async () => {
  const { jobId } = await requestFrontier(planner, { runId, budgets: [15, 0, 10], seconds: 120 });
  const parts = await pending();
  expect(parts).toHaveLength(3);

  // The largest budget is given no better than the plan for none, so it must borrow from the middle one.
  const { outcome: poorest } = await work(parts[0]);
  expect(await getJob(planner, { jobId })).toMatchObject({ status: "running", ended: false });
  const poor = { status: "done", output: { points: [{ ...poorest.output.points[0], maxTransfers: 15 }] } };
  const both = Promise.withResolvers();
  await Promise.all([
    work(parts[1], async (task) => {
      expect(task.input.solved.map(({ maxTransfers }) => maxTransfers)).toEqual([0]);
      return compute(task).finally(both.resolve);
    }),
    work(parts[2], () => both.promise.then(() => poor)),
  ]);

  expect(await events(jobId)).toEqual(["job.requested", "job.finished"]);
  const at = async (maxTransfers) => (await getFrontier(planner, { runId, maxTransfers })).latest.result;
  const [none, some, most] = (await at(0)).points;
  expect([none, some, most].map(({ maxTransfers }) => maxTransfers)).toEqual([0, 10, 15]);
  expect(some.surgeBedDays).toBeLessThan(none.surgeBedDays);
  expect(most.surgeBedDays).toBe(some.surgeBedDays);
  expect((await at(15)).chosen.hospitals).toEqual((await at(10)).chosen.hospitals);
});

test("a stopped frontier keeps the points that were reached", async () => {
  const { jobId } = await requestFrontier(planner, { runId, budgets: [0, 1, 2], seconds: 1 });
  await work((await pending())[0]);
  await stopJob(planner, { jobId });
  expect(await pending()).toEqual([]);
  expect((await getFrontier(planner, { runId })).latest).toMatchObject({
    jobId,
    result: { points: [{ maxTransfers: 0 }] },
  });
});

test("a replay in parts equals the replay as a whole", async () => {
  const { jobId } = await requestReplay(planner, { groupId, start: addDays(today, -7), days: 7 });
  const [first] = await pending();
  const wholes = [];
  await work(first, async ({ name, input }) => {
    wholes.push(await compute({ name, input: { ...input, request: { ...input.request, only: undefined } } }));
    return "handed back";
  });
  expect(await workOnAll()).toHaveLength(3);
  expect((await getReplay(planner, { groupId })).latest).toEqual(
    expect.objectContaining({ jobId, result: wholes[0].output }),
  );
});

test("a replay with a part that failed or was stopped has no result, and says why", async () => {
  const ask = () => requestReplay(planner, { groupId, start: addDays(today, -7), days: 7 });
  const failing = await ask();
  for (const ids of await pending()) await work(ids, async () => ({ status: "failed", failure: "No census" }));
  expect(await getJob(planner, failing)).toMatchObject({ status: "failed", failure: "No census" });
  expect(await events(failing.jobId)).toEqual(["job.requested", "job.failed"]);

  const stopped = await ask();
  await work((await pending()).at(-1));
  await stopJob(planner, stopped);
  expect((await getReplay(planner, { groupId })).unfinished).toMatchObject({ id: stopped.jobId, status: "cancelled" });
});

test("the busiest past day is by corrected figures, and leaves out the last month", async () => {
  await setRoutine(planner, { groupId, forecast: false, replan: false });
  const count = (daysAgo, census) => ({ date: addDays(today, -daysAgo), hospital: "A", admissions: 1, census });
  await saveData(planner, groupId, { counts: [count(31, 900), count(40, 500), count(41, 300), count(42, 200)] });
  await saveData(planner, groupId, { counts: [count(40, 50)] });
  expect((await getReplay(planner, { groupId })).busiestDay).toBe(addDays(today, -41));
});
