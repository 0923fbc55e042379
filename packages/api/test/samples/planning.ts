import { addDays, dateIn } from "@surgeplan/domain";
import { waitForJob } from "@surgeplan/services/jobs";
import { requestFrontier } from "@surgeplan/services/plans";
import { smallScenario } from "../../../services/test/installation.ts";

export default async ({ groupId, runId, planner }) => {
  const today = dateIn("UTC", planner.platform.now());
  const frontier = { runId, budgets: [0], seconds: 1 };
  await waitForJob(planner, (await requestFrontier(planner, frontier)).jobId);
  const edits = [{ kind: "open", hospital: "A", unit: "Recovery", first: today, last: today }];
  const action = { date: today, hospital: "A", kind: "open", subject: "Recovery", done: true };
  const everyone = (input) => ({ roles: "all", input });
  const planners = (input) => ({ roles: ["planner"], input });
  return {
    "jobs.get": everyone({ jobId: runId }),
    "jobs.watch": everyone({ jobId: runId }),
    "jobs.stop": planners({ jobId: runId }),
    "plans.list": everyone({ groupId }),
    "plans.adopted": everyone({ groupId }),
    "plans.getRun": everyone({ runId }),
    "plans.get": everyone({ runId }),
    "plans.run": planners({ groupId, name: "New", settings: smallScenario() }),
    "plans.rerun": planners({ runId }),
    "plans.checkEdits": everyone({ runId, edits }),
    "plans.saveEdits": planners({ runId, edits, name: "Edited" }),
    "plans.frontier": everyone({ runId }),
    "plans.keepFrontierPoint": planners({ runId, maxTransfers: 0 }),
    "plans.requestFrontier": planners(frontier),
    "plans.stress": everyone({ runId }),
    "plans.requestStress": planners({ runId, runs: 10 }),
    "forecasts.get": everyone({ groupId }),
    "forecasts.inputs": everyone({ groupId }),
    "forecasts.request": planners({ groupId }),
    "forecasts.backtest": everyone({ groupId }),
    "forecasts.requestBacktest": planners({ groupId, from: addDays(today, -8), to: addDays(today, -8) }),
    "forecasts.replay": everyone({ groupId }),
    "forecasts.requestReplay": planners({ groupId, start: addDays(today, -7), days: 7 }),
    "today.get": everyone({ groupId }),
    "today.outcome": everyone({ runId }),
    "today.recordAction": { roles: ["planner", "viewer"], lead: 403, input: { runId, ...action } },
    "today.routine": everyone({ groupId }),
    "today.setRoutine": planners({ groupId, forecast: false, replan: false }),
    "brief.pdf": everyone({ groupId }),
    "plan.pdf": everyone({ runId }),
    "plan.xlsx": everyone({ runId }),
    "plan.json": everyone({ runId }),
    "problem.json": everyone({ runId }),
  };
};
