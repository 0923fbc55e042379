import { verifyBundle } from "@surgeplan/ledger";
import { advise } from "@surgeplan/planning";
import { expect, test } from "vitest";
import { exportBundle } from "../src/audit/index.ts";
import { stopJob } from "../src/jobs/index.ts";
import { enterMorning } from "../src/mornings/index.ts";
import { authorised, installMornings, SOON } from "./advice-steps.ts";
import { newGroupWithData, saveData, textOf } from "./installation.ts";

const { platform, asOwner, planner, administrator, auditor, leadOfA, leadOfB, groupId, today, morning, frozen } =
  await installMornings();
await authorised({ planner, administrator }, groupId, { rules: {} });
await morning();
const verify = async () => verifyBundle((await textOf(exportBundle(auditor, {}))).split("\n"));

test("counts that cross while the advice is being made leave it on the last of them", async () => {
  for (const census of [5, 6, 7, 8]) await enterMorning(leadOfB, { groupId, hospital: "B", census });
  await expect.poll(() => asOwner("SELECT FROM job WHERE kind = 'advice' AND ended_at IS NULL"), SOON).toEqual([]);
  expect((await morning()).hospitals[1].advised.latest.census).toBe(8);
});

test("advice keeps the version of another patient group that it read, whatever is added later", async () => {
  const wards = await newGroupWithData(planner);
  // Twenty years are more than a history may span, which must not stop this group's advice.
  await saveData(planner, wards, { counts: [{ date: "2005-01-01", hospital: "A", admissions: 1, census: 1 }] });
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 16 });
  const made = await morning();
  await saveData(planner, wards, { counts: [{ date: today, hospital: "A", admissions: 9, census: 99 }] });
  const { advice, historyIntact, request } = await frozen(made);
  expect([historyIntact, request.otherGroups]).toMatchObject([true, [{ groupId: wards, version: 2 }]]);
  expect(request.otherGroups[0].counts).toHaveLength(60);
  expect(await advise(request)).toEqual(advice);
});

test("advice is not refused by a full queue, and cannot be stopped", async () => {
  const full = {
    ...leadOfA,
    platform: { ...platform, settings: { ...platform.settings, SURGEPLAN_MAX_QUEUED_JOBS: 0 } },
  };
  await enterMorning(full, { groupId, hospital: "A", census: 14 });
  const { advice, hospitals } = await morning();
  expect(hospitals[0].advised.latest.census).toBe(14);
  await expect(stopJob(planner, { jobId: advice.id })).rejects.toThrow("cannot be stopped");
});

test("advice that is altered, moved, dropped or inserted in the database is caught offline", async () => {
  const [{ count }] = await asOwner("SELECT count(*)::int FROM advice");
  expect(await verify()).toMatchObject({ ok: true, advice: count });
  await asOwner("CREATE TABLE kept AS SELECT * FROM advice");
  const one = `WHERE date = '${today}' AND version = 1`;
  const copy =
    "health_system_id, gen_random_uuid(), patient_group_id, date, 99, authority_id, data_version, inputs, inputs_hash, advice, advice_hash, issued_at";
  for (const [tamper, fault] of [
    [`UPDATE advice SET advice = replace(advice, '"open"', '"standDown"') ${one}`, "was altered"],
    [`UPDATE advice SET inputs = replace(inputs, 'Recovery', 'Annex') ${one}`, "inputs that were altered"],
    [`UPDATE advice SET version = 99 ${one}`, "was altered"],
    [`DELETE FROM advice ${one}`, "is missing"],
    [`INSERT INTO advice SELECT ${copy} FROM advice ${one}`, "it was inserted"],
  ]) {
    await asOwner(tamper);
    const verdict = await verify();
    expect(verdict.fault, tamper).toContain(fault);
    expect(verdict.fault).toContain(today);
    await asOwner("DELETE FROM advice");
    await asOwner("INSERT INTO advice SELECT * FROM kept");
  }
});
