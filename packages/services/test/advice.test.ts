import { addDays, dateIn } from "@surgeplan/domain";
import { verifyBundle } from "@surgeplan/ledger";
import { advise } from "@surgeplan/planning";
import { extractText } from "unpdf";
import { afterAll, expect, test } from "vitest";
import { listAlerts } from "../src/alerts/index.ts";
import { exportAdvice, exportBundle, getAdviceRecord } from "../src/audit/index.ts";
import {
  decideAuthority,
  discardAuthority,
  draftAuthority,
  draftWiderAuthority,
  endAuthority,
  getAuthority,
  listAuthorities,
  previewAuthority,
  submitAuthority,
} from "../src/authorities/index.ts";
import { archiveHospital, getGroupData, saveUnits } from "../src/data/index.ts";
import { exportBrief } from "../src/exports/index.ts";
import { stopJob } from "../src/jobs/index.ts";
import {
  enterMorning,
  getMorning,
  getMorningSettings,
  reportUnit,
  setMorningSettings,
  takeBackReport,
  watchMornings,
} from "../src/mornings/index.ts";
import { setRoutine } from "../src/routine/index.ts";
import { askForTransfer, moveTransfer } from "../src/transfers/index.ts";
import { authorised, proposed, settledMorning, submitted } from "./advice-steps.ts";
import {
  addMember,
  install,
  newGroupWithData,
  newHealthSystem,
  PASSWORD,
  saveData,
  setClock,
  textOf,
} from "./installation.ts";
import { startMailServer } from "./mail-server.ts";

const mailbox = await startMailServer();
afterAll(mailbox.stop);
const { platform, asOwner } = await install({ env: { SMTP_URL: mailbox.url } });
const today = dateIn("UTC", platform.now());
const tomorrow = addDays(today, 1);
const { healthSystem, planner, administrator, viewer, auditor } = await newHealthSystem(platform);
const groupId = await newGroupWithData(planner);
await setRoutine(planner, { groupId, forecast: false, replan: false });
const leadOfA = await addMember(platform, healthSystem, ["viewer"], "Lead of A", ["A"]);
const leadOfB = await addMember(platform, healthSystem, ["viewer"], "Lead of B", ["B"]);

const SOON = { timeout: 90_000 };
const approval = { decision: "approved", password: PASSWORD };
const recovery = { groupId, hospital: "A", unit: "Recovery" };
const morning = () => settledMorning(viewer, groupId);
const frozen = async ({ advice }) => JSON.parse(await textOf(exportAdvice(auditor, { adviceId: advice.id })));
const verify = async () => verifyBundle((await textOf(exportBundle(auditor, {}))).split("\n"));
let first = "";

test("someone other than its submitter signs an authority, and the advice keeps to its limits", async () => {
  const both = await addMember(platform, healthSystem, ["planner", "administrator"]);
  first = await proposed(both, groupId, { maxLevel: 0, rules: {} });
  const { preview } = await getAuthority(administrator, { authorityId: first });
  expect(preview.latest.result.replay).toMatchObject({ advice: { surgeBedDays: 0 }, marginRule: { surgeBedDays: 0 } });
  await expect(decideAuthority(both, { authorityId: first, ...approval })).rejects.toThrow("someone else must decide");
  expect((await getMorning(viewer, { groupId })).authority).toBeNull();

  await decideAuthority(administrator, { authorityId: first, ...approval });
  const { authority, advice, hospitals } = await morning();
  expect(authority).toMatchObject({ id: first, signedBy: ["administrator"] });
  expect(hospitals[0]).toMatchObject({ code: "A", tasks: [], advised: { sends: [], onOldData: false } });
  expect(advice.shortages).toMatchObject([{ hospital: "A" }]);
  expect(await morning()).toMatchObject({ scorecard: null });
});

test("a discarded draft leaves the list and cannot be submitted, and only a draft can be discarded", async () => {
  const terms = { firstDate: today, lastDate: tomorrow };
  const { authorityId } = await draftAuthority(planner, { groupId, name: "Unwanted", terms });
  await discardAuthority(planner, { authorityId });
  expect((await listAuthorities(viewer)).map(({ id }) => id)).toEqual([first]);
  expect((await getAuthority(auditor, { authorityId })).steps).toMatchObject([{ status: "withdrawn" }]);
  await expect(submitAuthority(planner, { authorityId })).rejects.toThrow("must be a draft");
  await expect(discardAuthority(planner, { authorityId: first })).rejects.toThrow("must be a draft");
});

test("discarding a draft stops its preview, and no other's", async () => {
  const idle = await install({ worker: false });
  const { planner } = await newHealthSystem(idle.platform);
  const draft = {
    groupId: await newGroupWithData(planner),
    name: "Draft",
    terms: { firstDate: today, lastDate: tomorrow },
  };
  const [unwanted, wanted] = [await draftAuthority(planner, draft), await draftAuthority(planner, draft)];
  await discardAuthority(planner, unwanted);
  expect((await getAuthority(planner, unwanted)).preview.unfinished).toMatchObject({ status: "cancelled" });
  expect((await getAuthority(planner, wanted)).preview.unfinished).toMatchObject({ status: "queued" });
});

test("a hospital that may run out is told once, and another hospital's lead is not", async () => {
  await expect
    .poll(() => mailbox.find(leadOfA.person.email, /Beds may run out/)?.text, SOON)
    .toContain("A: the chance");
  await expect.poll(() => mailbox.find(planner.person.email, /Beds may run out/), SOON).toBeDefined();
  const [{ deliveries }] = (await listAlerts(auditor)).alerts;
  expect(deliveries.map(({ recipient }) => recipient)).not.toContain(leadOfB.person.email);
});

test("an alert's mail has its delivery's id, so that a mailbox can tell a repeat", async () => {
  const [{ id }] = await asOwner("SELECT id FROM delivery WHERE recipient = $1", [planner.person.email]);
  expect(mailbox.find(planner.person.email, /Beds may run out/).messageId).toBe(`<${id}@localhost>`);
});

test("it says what wider limits would buy, and the signed amendment takes over", async () => {
  await expect
    .poll(async () => (await morning()).helps.map(({ limit }) => limit), SOON)
    .toEqual(["units", "transfers"]);
  const { authorityId } = await draftWiderAuthority(planner, { authorityId: first, limit: "units" });
  await previewAuthority(planner, { authorityId });
  await submitted(planner, authorityId);
  await expect(previewAuthority(planner, { authorityId })).rejects.toThrow("must be a draft");
  await decideAuthority(administrator, { authorityId, ...approval });
  const { advice, hospitals } = await morning();
  expect(advice).toMatchObject({ version: 2, authorityId });
  expect(hospitals[0].tasks).toMatchObject([{ kind: "open", unit: "Recovery", report: null }]);
  expect(await getAuthority(viewer, { authorityId: first })).toMatchObject({ status: "superseded", inForce: null });
});

test("a refusal needs a reason, and the advice is redone around it", async () => {
  const refusal = { ...recovery, kind: "open", done: false };
  await expect(reportUnit(leadOfA, refusal)).rejects.toThrow("Say why");
  await expect(reportUnit(leadOfB, { ...refusal, reason: "Not mine" })).rejects.toMatchObject({ code: "forbidden" });
  await reportUnit(leadOfA, { ...refusal, reason: "No nurses" });
  const { advice, hospitals } = await morning();
  expect(advice.version).toBe(3);
  expect(hospitals[0].advised.beds).toBe(10);
  expect(hospitals[0].tasks).toMatchObject([{ kind: "open", report: { done: false, reason: "No nurses" } }]);
});

test("the daily brief is the day's advice, with what was reported and who signed", async () => {
  const { name, body } = await exportBrief(leadOfA, { groupId, hospital: "A" });
  const text = (await extractText(new Uint8Array(body), { mergePages: true })).text.replaceAll(/\s+/g, " ");
  expect(name).toBe(`Brief for ${today}, A.pdf`);
  for (const words of ["Open Recovery", "No nurses", "signed by administrator", "Advice version 3"]) {
    expect(text).toContain(words);
  }
  await expect(exportBrief(leadOfA, { groupId, date: tomorrow })).rejects.toThrow("No advice has been given");
});

test("late data and an unconfirmed action are each told of once, and advice on old data says so", async () => {
  setClock(platform, tomorrow, 8);
  await watchMornings(platform);
  expect((await morning()).advice).toBeNull();
  setClock(platform, tomorrow, 9);
  await Promise.all([watchMornings(platform), watchMornings(platform)]);
  const { hospitals } = await morning();
  expect(hospitals[0]).toMatchObject({ advised: { onOldData: true }, tasks: [{ kind: "open", report: null }] });

  setClock(platform, tomorrow, 12);
  await watchMornings(platform);
  await watchMornings(platform);
  const { alerts } = await listAlerts(viewer);
  expect(alerts.map(({ title, lines }) => [title.split(":")[0], lines.length])).toEqual([
    ["Not yet confirmed", 1],
    ["Data is late", 2],
    ["Beds may run out", 1],
  ]);
  expect(alerts[0].lines).toEqual(["A has not confirmed: Open Recovery (10 beds)."]);
});

test("a report made by mistake is taken back, and both stay on record", async () => {
  const ofA = { groupId, hospital: "A" };
  await expect(takeBackReport(leadOfA, { ...ofA, number: 1 })).rejects.toThrow("Only today's reports");
  const before = await morning();
  for (const mistake of [{ done: true }, { done: false, reason: "Wrong ward", days: 7 }]) {
    await reportUnit(leadOfA, { ...recovery, kind: "open", ...mistake });
    const { number } = (await morning()).hospitals[0].tasks[0].report;
    await expect(takeBackReport(leadOfB, { ...ofA, number })).rejects.toMatchObject({ code: "forbidden" });
    await takeBackReport(leadOfA, { ...ofA, number });
    await expect(takeBackReport(leadOfA, { ...ofA, number })).rejects.toThrow("no longer the last word");
    const { hospitals, advice } = await morning();
    expect([hospitals, advice.inputsHash]).toEqual([before.hospitals, before.advice.inputsHash]);
  }
  const { reports } = await getAdviceRecord(auditor, { groupId, date: tomorrow });
  expect(reports).toMatchObject([true, false].map((done) => ({ done, takenBack: { by: "Lead of A" } })));
  expect(await asOwner("SELECT FROM audit_event WHERE kind = 'unit.report-taken-back'")).toHaveLength(2);
});

test("today's advice answers today's census and staffing, and a correction keeps the old version", async () => {
  await reportUnit(leadOfA, { ...recovery, kind: "open", done: true });
  await expect(enterMorning(leadOfB, { groupId, hospital: "A", census: 1 })).rejects.toMatchObject({
    code: "forbidden",
  });
  await expect(enterMorning(leadOfA, { groupId, hospital: "A", staffedBeds: 21 })).rejects.toThrow("20 beds are on");
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 2 });
  const mistaken = await morning();
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 22, staffedBeds: 18 });
  const corrected = await morning();
  const [{ advised, tasks }] = corrected.hospitals;
  expect(advised).toMatchObject({ latest: { census: 22 }, beds: 18, onOldData: false });
  expect(advised.chanceOfRunningOut).toBeGreaterThan(0.5);
  expect(tasks.map(({ kind }) => kind)).not.toContain("standDown");

  const { versions, reports } = await getAdviceRecord(auditor, { groupId, date: tomorrow });
  expect(versions.slice(0, 2).map(({ id }) => id)).toEqual([corrected.advice.id, mistaken.advice.id]);
  expect(reports.at(-1)).toMatchObject({ unit: "Recovery", done: true, recordedBy: "Lead of A", takenBack: null });
  const { request, advice, historyIntact } = await frozen(mistaken);
  expect([historyIntact, request.state.hospitals[0].census]).toEqual([true, 2]);
  expect(await advise(request)).toEqual(advice);
});

test("counts that cross while the advice is being made leave it on the last of them", async () => {
  for (const census of [5, 6, 7, 8]) await enterMorning(leadOfB, { groupId, hospital: "B", census });
  await expect.poll(() => asOwner("SELECT FROM job WHERE kind = 'advice' AND ended_at IS NULL"), SOON).toEqual([]);
  expect((await morning()).hospitals[1].advised.latest.census).toBe(8);
});

test("a transfer is one record, each end has its own steps, and the answers feed the advice", async () => {
  const request = { groupId, from: "A", to: "B", patients: 5 };
  await expect(askForTransfer(leadOfB, request)).rejects.toMatchObject({ code: "forbidden" });
  const { id: transferId } = await askForTransfer(leadOfA, request);
  expect((await askForTransfer(leadOfA, { ...request, id: transferId })).id).toBe(transferId);
  await expect(moveTransfer(leadOfA, { transferId, status: "accepted" })).rejects.toMatchObject({ code: "forbidden" });
  await expect(moveTransfer(leadOfB, { transferId, status: "arrived" })).rejects.toMatchObject({ code: "conflict" });
  await moveTransfer(leadOfB, { transferId, status: "accepted", patients: 4 });
  await expect(moveTransfer(leadOfB, { transferId, status: "arrived", patients: 5 })).rejects.toThrow("Only 4");
  await moveTransfer(leadOfB, { transferId, status: "arrived", patients: 3 });
  const second = { transferId: (await askForTransfer(leadOfA, request)).id, status: "declined" };
  await expect(moveTransfer(leadOfB, second)).rejects.toThrow("needs a reason");
  await moveTransfer(leadOfB, { ...second, reason: "Full" });

  const now = await morning();
  expect(now.transfers).toMatchObject([
    { status: "arrived", asked: 5, accepted: 4, arrived: 3 },
    { status: "declined", reason: "Full" },
  ]);
  const { settings, state } = (await frozen(now)).request;
  // Four of ten were accepted, beside an assumed ten of ten.
  expect(settings.acceptance).toBe(0.7);
  expect(settings.rules.overrides).toMatchObject([{ kind: "noReceiving", hospital: "B", last: tomorrow }]);
  expect(state.transfers).toEqual([{ date: tomorrow, from: "A", to: "B", patients: 3 }]);
});

test("each end is mailed of the other's steps, and has an hour to answer before anyone is alerted", async () => {
  await expect.poll(() => mailbox.find(leadOfB.person.email, /^Transfer to answer: 5 patients/), SOON).toBeDefined();
  await expect.poll(() => mailbox.find(leadOfA.person.email, /^Transfer accepted: 4 patients/), SOON).toBeDefined();
  expect(mailbox.find(leadOfA.person.email, /^Transfer to answer/)).toBeUndefined();

  const { id: transferId } = await askForTransfer(leadOfB, { groupId, from: "B", to: "A", patients: 1 });
  const unanswered = async (hour) => {
    setClock(platform, tomorrow, hour);
    await watchMornings(platform);
    return (await listAlerts(viewer)).alerts.flatMap(({ lines }) => lines).filter((line) => /not answered/.test(line));
  };
  expect(await unanswered(12.9)).toEqual([]);
  expect(await unanswered(14)).toEqual(["A has not answered: B asks it to take 1 patient."]);
  await moveTransfer(leadOfB, { transferId, status: "cancelled" });
});

test("nurses follow each unit's ratio, and none is assumed", async () => {
  expect((await morning()).hospitals[0].advised.outlook[0].nurses).toBeNull();
  const units = [{ hospital: "A", unit: "ICU", patientsPerNurse: { day: 1, night: 2 } }];
  const settings = {
    ...(await getMorningSettings(viewer, { groupId })),
    patientsPerNurse: { day: 50, night: 50 },
    units,
  };
  await setMorningSettings(planner, { groupId, settings });
  // The ten beds of the ICU are full, and one nurse has the rest.
  expect((await morning()).hospitals[0].advised.outlook[0].nurses.expected).toEqual({ day: 11, night: 6 });
});

test("the scorecard counts what happened, and a later list of units overrules a report", async () => {
  setClock(platform, addDays(today, 2), 7);
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 15 });
  await expect.poll(async () => (await morning()).scorecard?.days, SOON).toBe(2);
  expect((await morning()).scorecard.happened).toEqual({ surgeBedDays: 10, patientDaysWithoutBed: 2, transfers: 3 });

  for (const open of [true, false]) {
    const { units, version } = await getGroupData(planner, { groupId });
    await saveUnits(planner, { groupId, basedOn: version, units: units.with(1, { ...units[1], open }) });
  }
  expect((await morning()).hospitals[0].openBeds).toBe(10);
  const { body } = await exportBrief(leadOfA, { groupId, hospital: "A", date: tomorrow });
  expect((await extractText(new Uint8Array(body), { mergePages: true })).text).toContain("Open Recovery");
});

test("an archived hospital leaves the advice, and comes back with its history", async () => {
  await archiveHospital(planner, { code: "B", archived: true });
  const without = await morning();
  expect(without.hospitals.map(({ code }) => code)).toEqual(["A"]);
  await archiveHospital(planner, { code: "B", archived: false });
  expect((await morning()).hospitals[1].advised.latest.census).toBe(8);
  const { advice, historyIntact, request } = await frozen(without);
  expect(request.state.transfers).toMatchObject([{ to: "B", patients: 3 }]);
  expect([advice.hospitals.length, historyIntact]).toEqual([1, true]);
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

test("advice is not refused by a full queue, cannot be stopped, and is not made under altered terms", async () => {
  const full = {
    ...leadOfA,
    platform: { ...platform, settings: { ...platform.settings, SURGEPLAN_MAX_QUEUED_JOBS: 0 } },
  };
  await enterMorning(full, { groupId, hospital: "A", census: 14 });
  const { advice, authority, hospitals } = await morning();
  expect(hospitals[0].advised.latest.census).toBe(14);
  await expect(stopJob(planner, { jobId: advice.id })).rejects.toThrow("cannot be stopped");

  await asOwner("UPDATE authority SET terms = terms || ' ' WHERE id = $1", [authority.id]);
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 13 });
  await expect.poll(() => asOwner("SELECT FROM job WHERE failure LIKE '%terms were altered%'"), SOON).toHaveLength(1);
  await asOwner("UPDATE authority SET terms = rtrim(terms) WHERE id = $1", [authority.id]);
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 15 });
});

test("a signed reason ends it, and its advice stays on record", async () => {
  const { id: authorityId } = (await morning()).authority;
  await endAuthority(administrator, { authorityId, reason: "The surge is over", password: PASSWORD });
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 9 });
  expect(await getMorning(viewer, { groupId })).toMatchObject({ authority: null, advice: null, updating: false });
  const { authorities } = await getAdviceRecord(auditor, { groupId, date: tomorrow });
  expect(authorities).toMatchObject([{ status: "ended", inForce: { from: today, until: tomorrow } }]);
});

test("beds that could not be staffed under one authority are not relied on under the next", async () => {
  const authorityId = await authorised({ planner, administrator }, groupId);
  const { advice, hospitals } = await morning();
  expect(advice.authorityId).toBe(authorityId);
  // Yesterday, under the authority that has ended, two open beds were reported as unstaffed.
  expect(hospitals[0]).toMatchObject({ openBeds: 10, staffedBeds: 8 });
  expect((await frozen({ advice })).request.state.hospitals[0]).toMatchObject({ hospital: "A", staffedBeds: 8 });
});

test("advice that is altered, moved, dropped or inserted in the database is caught offline", async () => {
  const [{ count }] = await asOwner("SELECT count(*)::int FROM advice");
  expect(await verify()).toMatchObject({ ok: true, advice: count });
  await asOwner("CREATE TABLE kept AS SELECT * FROM advice");
  const one = `WHERE date = '${today}' AND version = 2`;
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
