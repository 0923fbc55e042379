import type { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { waitForJob } from "../jobs/watch-job.ts";
import { runScenario } from "../plans/run-scenario.ts";
import { getRun, listRuns, type Run } from "../plans/runs.ts";
import { submitPlan } from "../proposals/submit-plan.ts";
import { adoptDemoPlan } from "./adopt-demo-plan.ts";

/** Limited by work, so that the demo is the same on a slow machine. */
const WORK = 0.3;

async function ensureSolved(planner: Actor, scenario: z.input<typeof runScenario.input>): Promise<Run> {
  const { runs } = await listRuns(planner, { groupId: scenario.groupId });
  const earlier = runs.find(({ name, job }) => name === scenario.name && !job.failure);
  const runId = earlier?.id ?? (await runScenario(planner, scenario)).runId;
  const { failure } = await waitForJob(planner, runId);
  if (failure) throw new Error(`The demo's plan "${scenario.name}" was not solved: ${failure}`);
  return getRun(planner, { runId });
}

function settingsFor(maxTotal: number, scale = 1): z.input<typeof runScenario.input>["settings"] {
  return {
    demand: { from: "forecast", whatIf: { scale } },
    days: 21,
    rules: { maxOccupancy: 0.96, keepBaselineOpen: true, transfers: { cost: 1, maxTotal } },
    work: WORK,
  };
}

/** One plan passed over, one adopted, and one that awaits the administrator. Returns the adopted one. */
export async function planDemo(
  planner: Actor,
  administrator: Actor,
  groupId: string,
  password: string,
): Promise<string> {
  await ensureSolved(planner, { groupId, name: "Up to 10 transfers", settings: settingsFor(10) });
  const adopted = await ensureSolved(planner, { groupId, name: "Up to 30 transfers", settings: settingsFor(30) });
  await adoptDemoPlan(planner, administrator, adopted.id, password);
  const waiting = await ensureSolved(planner, {
    groupId,
    name: "If admissions are 15% higher",
    settings: settingsFor(30, 1.15),
  });
  if (waiting.status === "draft")
    await submitPlan(planner, { runId: waiting.id, reason: "In case the surge keeps rising." });
  return adopted.id;
}
