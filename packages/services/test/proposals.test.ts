import { addDays, dateIn } from "@surgeplan/domain";
import { expect, test } from "vitest";
import { listEvents } from "../src/audit/index.ts";
import { getRun } from "../src/plans/index.ts";
import { adoptPlan, decidePlan, getProposal, submitPlan, withdrawPlan } from "../src/proposals/index.ts";
import {
  addMember,
  install,
  newGroupWithData,
  newHealthSystem,
  PASSWORD,
  saveData,
  solvedPlan,
} from "./installation.ts";

const { platform } = await install();
const { healthSystem, planner, administrator, auditor } = await newHealthSystem(platform);
const today = dateIn("UTC", new Date());

async function approvedPlan(groupId) {
  const runId = await solvedPlan(planner, groupId);
  await submitPlan(planner, { runId });
  await decidePlan(administrator, { runId, decision: "approved", password: PASSWORD });
  return runId;
}

test("no step can be skipped, and the auditor sees each one", async () => {
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  await expect(decidePlan(administrator, { runId, decision: "approved", password: PASSWORD })).rejects.toThrow(
    "This plan is a draft",
  );
  await submitPlan(planner, { runId });
  await expect(adoptPlan(administrator, { runId })).rejects.toThrow("It must be approved to be adopted");
  await decidePlan(administrator, { runId, decision: "approved", password: PASSWORD });
  await expect(withdrawPlan(planner, { runId })).rejects.toMatchObject({ code: "conflict" });
  await adoptPlan(administrator, { runId });

  expect(await getProposal(planner, { runId })).toMatchObject({
    status: "adopted",
    inForce: { from: today, until: addDays(today, 4) },
  });
  const events = (await listEvents(auditor, {})).filter(({ object }) => object.id === runId).reverse();
  expect(events.map(({ actorName, kind }) => `${actorName} ${kind}`)).toEqual([
    "planner plan.requested",
    "planner plan.solved",
    "planner plan.submitted",
    "administrator plan.approved",
    "administrator plan.adopted",
  ]);
});

test("the submitter cannot approve, a rejection needs a reason, and two decisions have one winner", async () => {
  const both = await addMember(platform, healthSystem, ["planner", "administrator"]);
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  await submitPlan(both, { runId });
  await expect(decidePlan(both, { runId, decision: "approved", password: PASSWORD })).rejects.toThrow(
    "someone else must decide",
  );
  await expect(decidePlan(administrator, { runId, decision: "rejected", reason: " " })).rejects.toThrow(
    "needs a reason",
  );
  const results = await Promise.allSettled(
    ["approved", "rejected", "approved", "rejected"].map((decision) =>
      decidePlan(administrator, { runId, decision, reason: "Why", password: PASSWORD }),
    ),
  );
  expect(results.filter(({ status }) => status === "fulfilled")).toHaveLength(1);
});

test("a later adoption supersedes the earlier plan, which keeps the days that it had", async () => {
  const groupId = await newGroupWithData(planner);
  const [first, second] = [await approvedPlan(groupId), await approvedPlan(groupId)];
  await adoptPlan(administrator, { runId: first });

  await saveData(planner, groupId, { counts: [{ date: today, hospital: "A", admissions: 9, census: 18 }] });
  expect(await getRun(planner, { runId: second })).toMatchObject({ outOfDate: true });
  const twoDaysOn = { ...administrator, platform: { ...platform, now: () => new Date(Date.now() + 2 * 86_400_000) } };
  await expect(adoptPlan(twoDaysOn, { runId: second })).rejects.toThrow("The data has changed");
  expect(await getProposal(planner, { runId: first })).toMatchObject({ status: "adopted" });

  await adoptPlan(twoDaysOn, { runId: second, reason: "The correction is small" });
  expect(await getProposal(planner, { runId: first })).toMatchObject({
    status: "superseded",
    inForce: { from: today, until: addDays(today, 1) },
  });
  expect(await getProposal(planner, { runId: second })).toMatchObject({
    status: "adopted",
    inForce: { from: addDays(today, 2) },
  });
});
