// Each test tampers directly in the database, as its owner, and then asks the verifier where.
import { addDays, dateIn } from "@surgeplan/domain";
import { hashEvent, verifyBundle } from "@surgeplan/ledger";
import { expect, test } from "vitest";
import { inTransaction } from "../src/access/transaction.ts";
import { exportBundle, exportCheckpoint, recheckPlan, verifyLog } from "../src/audit/index.ts";
import { eventBatches, readHead } from "../src/audit/read-events.ts";
import { createPatientGroup, pushFile } from "../src/data/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { commentOnPlan, decidePlan, submitPlan } from "../src/proposals/index.ts";
import { adopt, install, newGroupWithData, newHealthSystem, PASSWORD, solvedPlan, textOf } from "./installation.ts";

const env = { SURGEPLAN_LOG_LEVEL: "silent" };
// A worker signs checkpoints when it pleases, so only the test that needs a plan has one.
const [quiet, withWorker] = [await install({ worker: false, env }), await install({ env })];

async function newLog({ platform, asOwner } = quiet) {
  const system = await newHealthSystem(platform);
  const { id } = system.healthSystem;
  const tamper = (sql, ...values) => asOwner(sql.replace("OURS", `health_system_id = '${id}'`), values);

  /** Edits one event and mends every hash after it, as someone would who knows the format. */
  async function rebuild(number) {
    const { size } = await inTransaction(platform, id, readHead);
    let previous = null;
    for await (const batch of eventBatches(platform, id, { upTo: size })) {
      for (const { event } of batch) {
        const actor = event.number === number ? { ...event.actor, name: "Someone else" } : event.actor;
        const hash = hashEvent({ ...event, actor, previous });
        const sql = "UPDATE audit_event SET actor_name = $1, previous = $2, hash = $3 WHERE OURS AND number = $4";
        await tamper(sql, actor.name, previous, hash, event.number);
        previous = hash;
      }
    }
    await tamper("UPDATE audit_head SET hash = $1 WHERE OURS", previous);
  }

  const keep = async () => (await exportCheckpoint(system.auditor, {})).body;
  const audit = async (since) => verifyBundle((await textOf(exportBundle(system.auditor, {}))).split("\n"), { since });
  return { ...system, tamper, rebuild, keep, audit };
}

const TAMPERING = {
  edited: ['UPDATE audit_event SET after = \'{"roles": ["owner"]}\' WHERE OURS AND number = 3'],
  backdated: ["UPDATE audit_event SET at = at - interval '1 day' WHERE OURS AND number = 3"],
  removed: ["DELETE FROM audit_event WHERE OURS AND number = 3"],
  "removed, and the rest renumbered": [
    "DELETE FROM audit_event WHERE OURS AND number = 3",
    "UPDATE audit_event SET number = -number WHERE OURS AND number > 3",
    "UPDATE audit_event SET number = -number - 1 WHERE OURS AND number < 0",
  ],
  "swapped with the next": [
    "UPDATE audit_event SET number = -number WHERE OURS AND number IN (3, 4)",
    "UPDATE audit_event SET number = 7 + number WHERE OURS AND number < 0",
  ],
};

test.each(Object.keys(TAMPERING))("an event that is %s is located, before or after a checkpoint", async (how) => {
  for (const signedFirst of [false, true]) {
    const { auditor, tamper, keep, audit } = await newLog();
    if (signedFirst) await keep();
    for (const sql of TAMPERING[how]) await tamper(sql);
    expect(await audit()).toMatchObject({ ok: false, event: 3, fault: expect.stringContaining("Event 3") });
    expect(await verifyLog(auditor)).toMatchObject({ ok: false, event: 3 });
  }
});

test("removing the last event is caught, and work goes on though nothing more is signed", async () => {
  const { planner, tamper, keep, audit } = await newLog();
  await tamper("DELETE FROM audit_event WHERE OURS AND number = 6");
  await createPatientGroup(planner, { name: "Still working" });
  expect(await audit()).toMatchObject({ ok: false, event: 6 });
  await expect(keep()).rejects.toThrow("tampered with");
});

test("a rebuilt log is placed between stored checkpoints, and without them fails against a kept one", async () => {
  const { tamper, rebuild, keep, audit } = await newLog();
  await keep();
  const kept = await keep();
  await rebuild(8);
  expect(await audit()).toMatchObject({ ok: false, event: 8 });
  await tamper("DELETE FROM audit_checkpoint WHERE OURS");
  expect(await audit()).toMatchObject({ ok: true });
  expect(await audit(kept)).toMatchObject({ ok: false, fault: expect.stringContaining("was rebuilt") });
});

test("a shortened log fails against a kept checkpoint", async () => {
  const { tamper, keep, audit } = await newLog();
  const kept = await keep();
  await tamper("DELETE FROM audit_event WHERE OURS AND number > 4");
  const [{ hash }] = await tamper("SELECT hash FROM audit_event WHERE OURS AND number = 4");
  await tamper("UPDATE audit_head SET size = 4, hash = $1 WHERE OURS", hash);
  await tamper("DELETE FROM audit_checkpoint WHERE OURS");
  expect(await audit(kept)).toMatchObject({ ok: false, fault: expect.stringContaining("was shortened") });
});

test("an edited plan, input, forecast, signature or comment is caught, and the plan cannot be signed", async () => {
  const { planner, administrator, auditor, tamper, audit } = await newLog(withWorker);
  const runId = await solvedPlan(planner, await newGroupWithData(planner));
  await submitPlan(planner, { runId });
  await commentOnPlan(planner, { runId, text: "Agreed" });
  const approve = () => decidePlan(administrator, { runId, decision: "approved", password: PASSWORD });
  const failing = async () =>
    (await recheckPlan(auditor, { runId })).flatMap(({ claim, holds }) => (holds ? [] : claim));
  const [{ number }] = await tamper("SELECT number FROM audit_event WHERE OURS AND kind = 'plan.solved'");

  for (const [column, name, edit] of [
    ["plan", "plan", `'"cost":', '"cost":1'`],
    ["problem", "input", `'"beds":10', '"beds":1'`],
  ]) {
    const [{ text }] = await tamper(`SELECT ${column} AS text FROM run_result WHERE OURS`);
    const store = (value, ...values) =>
      tamper(
        `UPDATE run_result SET ${column} = ${value}, ${column}_hash = encode(sha256(convert_to(${value}, 'UTF8')), 'hex') WHERE OURS`,
        ...values,
      );
    await store(`replace(${column}, ${edit})`);
    expect(await audit()).toMatchObject({ event: number, fault: expect.stringContaining(`stored ${name}`) });
    expect(await failing()).toEqual(
      expect.arrayContaining([expect.stringContaining(`stored ${name}`), expect.stringContaining("Scoring it again")]),
    );
    await expect(approve()).rejects.toThrow("was altered");
    await store("$1::text", text);
  }

  await approve();
  expect(await audit()).toMatchObject({ ok: true, plans: 1 });
  expect(await failing()).toEqual([]);
  await tamper("UPDATE proposal_step SET person_name = 'Someone else' WHERE OURS AND status = 'approved'");
  expect(await failing()).toEqual([expect.stringContaining("signatures")]);
  await tamper("UPDATE proposal_step SET person_name = 'administrator' WHERE OURS AND status = 'approved'");
  await tamper("DELETE FROM plan_comment WHERE OURS");
  await tamper(
    `UPDATE job SET result = jsonb_set(result, '{forecast,asOf}', '"2020-01-01"') WHERE OURS AND id = $1`,
    runId,
  );
  expect(await failing()).toEqual([expect.stringContaining("forecast"), expect.stringContaining("comments")]);
});

test("moving a plan's days in force, editing its settings or hiding its source file fails its re-check", async () => {
  const log = await newLog(withWorker);
  const groupId = await newGroupWithData(log.planner);
  const bytes = Buffer.from(`date,hospital,census\n${addDays(dateIn("UTC", log.planner.platform.now()), -1)},B,5`);
  await waitForJob(log.planner, (await pushFile(log.planner, { groupId, name: "night.csv", bytes })).jobId);
  const runId = await solvedPlan(log.planner, groupId);
  await adopt(log, runId);
  await log.tamper("UPDATE data_version SET upload_id = NULL WHERE OURS");
  await log.tamper("UPDATE proposal SET in_force_from = in_force_from - 1 WHERE OURS");
  await log.tamper("UPDATE scenario SET settings = jsonb_set(settings, '{seed}', '2') WHERE OURS");
  expect((await recheckPlan(log.auditor, { runId })).filter(({ holds }) => !holds)).toMatchObject([
    { claim: expect.stringContaining("source file") },
    { claim: expect.stringContaining("settings") },
    { claim: expect.stringContaining("days in force") },
  ]);
});
