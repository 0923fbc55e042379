import { addDays, dateIn } from "@surgeplan/domain";
import { sha256 } from "@surgeplan/ledger";
import { expect, test } from "vitest";
import { getOutcome, recordAction } from "../src/actions/index.ts";
import { exportFhir, getInForce, listEvents, recheckPlan } from "../src/audit/index.ts";
import { pushCounts, typeCounts } from "../src/data/index.ts";
import { setApprovalRule } from "../src/health-systems/index.ts";
import { changeMember } from "../src/members/index.ts";
import { archiveScenario, getRun, listRuns, renameScenario } from "../src/plans/index.ts";
import {
  adoptPlan,
  decidePlan,
  endPlan,
  getInbox,
  getProposal,
  getReview,
  submitPlan,
  withdrawPlan,
} from "../src/proposals/index.ts";
import {
  addMember,
  install,
  later,
  newGroupWithData,
  newHealthSystem,
  PASSWORD,
  saveData,
  solvedPlan,
  textOf,
} from "./installation.ts";

const { platform, asOwner } = await install();
const { healthSystem, planner, administrator, auditor, owner } = await newHealthSystem(platform);
const today = dateIn("UTC", platform.now());

async function approvedPlan(groupId, settings = {}) {
  const runId = await solvedPlan(planner, groupId, settings);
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

test("the submitter cannot approve, and a rejection needs a reason and is final", async () => {
  const both = await addMember(platform, healthSystem, ["planner", "administrator"]);
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  await submitPlan(both, { runId });
  await expect(decidePlan(both, { runId, decision: "approved", password: PASSWORD })).rejects.toThrow(
    "someone else must decide",
  );
  await expect(decidePlan(administrator, { runId, decision: "rejected", reason: " " })).rejects.toThrow(
    "needs a reason",
  );
  await decidePlan(administrator, { runId, decision: "rejected", reason: "Too many transfers", password: PASSWORD });
  await expect(adoptPlan(administrator, { runId })).rejects.toThrow("This plan is rejected");
});

test("fifty decisions at once have one winner", async () => {
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  await submitPlan(planner, { runId });
  const deciders = await Promise.all(
    Array.from({ length: 10 }, () => addMember(platform, healthSystem, ["administrator"])),
  );
  const results = await Promise.allSettled(
    Array.from({ length: 50 }, (_, i) =>
      decidePlan(deciders[i % 10], {
        runId,
        decision: i % 3 ? "approved" : "rejected",
        reason: "Why",
        password: PASSWORD,
      }),
    ),
  );
  expect(results.flatMap(({ reason }) => reason?.code ?? (reason ? String(reason) : []))).toEqual(
    Array(49).fill("conflict"),
  );
  expect((await getProposal(planner, { runId })).signatures).toHaveLength(1);
});

test("a signature needs the password and the role as it is now, and is bound to the plan and its input", async () => {
  const signer = await addMember(platform, healthSystem, ["administrator"], "Signer");
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  const asKey = (actor) => ({ ...actor, agent: { ...actor.agent, type: "api-key" } });
  await expect(submitPlan(asKey(planner), { runId })).rejects.toThrow("Only a person");
  await submitPlan(planner, { runId });
  const sign = (actor, password) => decidePlan(actor, { runId, decision: "approved", password });
  await expect(sign(asKey(signer), PASSWORD)).rejects.toThrow("Only a person");
  await expect(sign(signer)).rejects.toThrow("Enter your password");
  await expect(sign(signer, "not the password")).rejects.toThrow("password is wrong");
  await changeMember(owner, { personId: signer.agent.id, roles: ["viewer"] });
  await expect(sign(signer, PASSWORD)).rejects.toThrow("no longer have the role");
  expect(await listEvents(auditor, { person: signer.agent.id, kind: "access.refused" })).toHaveLength(4);

  await sign(administrator, PASSWORD);
  await expect(adoptPlan(asKey(administrator), { runId })).rejects.toThrow("Only a person");
  const [{ plan, problem }] = await asOwner("SELECT plan, problem FROM run_result WHERE run_id = $1", [runId]);
  const hash = sha256(`{"planHash":"${sha256(plan)}","problemHash":"${sha256(problem)}"}`);
  const { signatures } = await getProposal(planner, { runId });
  expect(signatures).toMatchObject([{ name: "administrator", meaning: expect.stringContaining("I approve"), hash }]);
  const { entry } = JSON.parse(await textOf(exportFhir(auditor, { object: runId, kind: "plan.approved" })));
  expect(entry.map(({ resource }) => resource)).toMatchObject([
    { resourceType: "AuditEvent", type: { code: "plan.approved" }, agent: [{ name: "administrator" }] },
    {
      resourceType: "Provenance",
      entity: [{ what: { identifier: { value: hash } } }],
      signature: [{ who: { display: "administrator" } }],
    },
  ]);
});

test("a rule can ask for several signatures and one from each receiving hospital, and is fixed at submission", async () => {
  const { healthSystem, planner, administrator: first, owner } = await newHealthSystem(platform);
  const [second, fromB] = [
    await addMember(platform, healthSystem, ["administrator"]),
    await addMember(platform, healthSystem, ["administrator"]),
  ];
  const groupId = await newGroupWithData(planner);
  const runId = await solvedPlan(planner, groupId);
  await changeMember(owner, { personId: fromB.agent.id, roles: ["administrator"], signsFor: ["B"] });
  await setApprovalRule(owner, { approvers: 2, receiversApprove: true });
  await submitPlan(planner, { runId });
  await setApprovalRule(owner, { approvers: 1, receiversApprove: false });
  await pushCounts(planner, { groupId, counts: [{ date: today, hospital: "A", admissions: 1, census: 9 }] });
  const sign = (actor, adopt = false) => decidePlan(actor, { runId, decision: "approved", adopt, password: PASSWORD });
  const waitingFor = async (actor) => (await getInbox(actor)).mine.map((item) => item.runId);

  expect(await getProposal(planner, { runId })).toMatchObject({ awaiting: { signatures: 2, hospitals: ["B"] } });
  // Only the signature that would adopt it is asked for a reason.
  await sign(first, true);
  await expect(sign(first)).rejects.toThrow("signed this plan already");
  expect([await waitingFor(first), await waitingFor(second), await waitingFor(planner)]).toEqual([[], [runId], []]);
  await sign(second);
  expect(await getProposal(planner, { runId })).toMatchObject({ status: "submitted", awaiting: { signatures: 0 } });
  await expect(sign(fromB, true)).rejects.toThrow("The data has changed");
  await sign(fromB);
  expect(await getProposal(planner, { runId })).toMatchObject({
    status: "approved",
    signatures: [{}, {}, { hospitals: ["B"] }],
  });
  expect((await recheckPlan(owner, { runId })).filter(({ holds }) => !holds)).toEqual([]);
});

test("adopting a plan with a shortage needs a reason, and its review says what would change", async () => {
  const groupId = await newGroupWithData(planner);
  const current = await approvedPlan(groupId);
  await adoptPlan(administrator, { runId: current });
  const runId = await approvedPlan(groupId, { rules: { keepBaselineOpen: true, bufferBeds: 30 } });
  const { replaces, alternatives, evidence } = await getReview(administrator, { runId });
  expect(replaces).toMatchObject({ runId: current, changes: { routes: [{ from: "A", to: "B", after: 0 }] } });
  expect(alternatives).toMatchObject([{ id: current }]);
  expect(evidence).toMatchObject({ version: 1, dataTo: addDays(today, -1) });

  await expect(adoptPlan(administrator, { runId })).rejects.toThrow("leaves beds missing");
  const afterItsEnd = { ...administrator, platform: later(platform, 9 * 24 * 60) };
  await asOwner("UPDATE proposal SET in_force_until = in_force_until + 30 WHERE run_id = $1", [current]);
  await expect(adoptPlan(afterItsEnd, { runId, reason: "Late" })).rejects.toThrow("last day has passed");
  await adoptPlan(administrator, { runId, reason: "There are no more beds" });
  expect(await getInForce(auditor, { groupId, date: today })).toMatchObject({ runId, replaced: [{ runId: current }] });
  const overlap = asOwner("UPDATE proposal SET in_force_from = $1, in_force_until = $1 WHERE run_id = $2", [
    today,
    current,
  ]);
  await expect(overlap).rejects.toThrow("one_plan_in_force");
});

test("a later adoption supersedes the earlier plan, which keeps the days that it had", async () => {
  const groupId = await newGroupWithData(planner);
  const [first, second] = [await approvedPlan(groupId), await approvedPlan(groupId)];
  await adoptPlan(administrator, { runId: first });

  await saveData(planner, groupId, { counts: [{ date: today, hospital: "A", admissions: 9, census: 18 }] });
  expect(await getRun(planner, { runId: second })).toMatchObject({ outOfDate: true });
  const twoDaysOn = { ...administrator, platform: later(platform, 2 * 24 * 60) };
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
  for (const runId of [first, second])
    expect((await recheckPlan(auditor, { runId })).filter(({ holds }) => !holds)).toEqual([]);
  const inForceOn = async (days) => (await getInForce(auditor, { groupId, date: addDays(today, days) })).runId;
  expect(await Promise.all([-1, 1, 2, 5].map(inForceOn))).toEqual([null, first, second, null]);
});

test("the last signature can adopt, and a signed reason takes the plan out of force", async () => {
  const groupId = await newGroupWithData(planner);
  const runId = await solvedPlan(planner, groupId);
  await submitPlan(planner, { runId });
  expect((await getProposal(administrator, { runId })).lastSignature).toEqual({ adoptionConcern: null });
  await decidePlan(administrator, { runId, decision: "approved", adopt: true, password: PASSWORD });
  expect(await getProposal(planner, { runId })).toMatchObject({ status: "adopted", inForce: { from: today } });

  await expect(archiveScenario(planner, { runId, archived: true })).rejects.toThrow("Its plan is adopted");

  const inTwoDays = { ...administrator, platform: later(platform, 2 * 24 * 60) };
  await expect(endPlan(inTwoDays, { runId, reason: " ", password: PASSWORD })).rejects.toThrow("needs a reason");
  await expect(endPlan(inTwoDays, { runId, reason: "Over", password: "wrong" })).rejects.toThrow("password is wrong");
  await endPlan(inTwoDays, { runId, reason: "The surge is over", password: PASSWORD });
  const { status, inForce, steps } = await getProposal(planner, { runId });
  expect([status, inForce]).toEqual(["ended", { from: today, until: addDays(today, 1) }]);
  expect(steps.at(-1)).toMatchObject({ reason: "The surge is over", signature: { method: "password" } });
  await renameScenario(planner, { runId, name: "Last winter" });
  await archiveScenario(planner, { runId, archived: true });
  expect((await listRuns(planner, { groupId })).runs).toEqual([]);
  expect((await listRuns(planner, { groupId, archived: true })).runs).toMatchObject([{ name: "Last winter" }]);
  expect((await recheckPlan(auditor, { runId })).filter(({ holds }) => !holds)).toEqual([]);
  await expect(endPlan(inTwoDays, { runId, reason: "Again", password: PASSWORD })).rejects.toThrow("not in force");
});

test("a plan's transfer is one record, and a lead reports only for their own hospital", async () => {
  const groupId = await newGroupWithData(planner);
  const overrides = [{ kind: "transfer", from: "A", to: "B", date: today, patients: 1 }];
  const runId = await approvedPlan(groupId, { rules: { transfers: { maxTotal: 1 }, overrides } });
  await adoptPlan(administrator, { runId, reason: "Tried" });
  const lead = await addMember(platform, healthSystem, ["viewer"], "Lead of B", ["B"]);
  const sending = { runId, date: today, hospital: "A", kind: "send", subject: "B", done: true };
  await expect(recordAction(lead, sending)).rejects.toThrow("only for your own hospitals");

  await recordAction(planner, sending);
  await recordAction(lead, { ...sending, hospital: "B", kind: "expect", subject: "A", done: false });
  const ends = (await getOutcome(auditor, { runId })).actions.filter(({ patients }) => patients);
  const asLastSaid = { outcome: { done: false, patients: 0, recordedBy: "Lead of B" } };
  expect(ends).toMatchObject([asLastSaid, asLastSaid]);

  const limited = await addMember(platform, healthSystem, ["planner"], "Planner of B", ["B"]);
  const counts = [{ date: today, hospital: "A", census: 1 }];
  await expect(typeCounts(limited, { groupId, counts })).rejects.toThrow("other than your own");
});
