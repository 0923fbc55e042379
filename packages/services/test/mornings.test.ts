// What hospitals report over three mornings, and what follows. Each test goes on from the last.
import { addDays } from "@surgeplan/domain";
import { advise } from "@surgeplan/planning";
import { extractText } from "unpdf";
import { expect, test } from "vitest";
import { listAlerts } from "../src/alerts/index.ts";
import { getAdviceRecord } from "../src/audit/index.ts";
import { getGroupData, saveUnits } from "../src/data/index.ts";
import { exportBrief } from "../src/exports/index.ts";
import {
  enterMorning,
  getMorningSettings,
  reportUnit,
  setMorningSettings,
  takeBackReport,
  watchMornings,
} from "../src/mornings/index.ts";
import { askForTransfer, moveTransfer } from "../src/transfers/index.ts";
import { authorised, installMornings, SOON } from "./advice-steps.ts";
import { saveData, setClock } from "./installation.ts";

const {
  platform,
  asOwner,
  mailbox,
  planner,
  administrator,
  viewer,
  auditor,
  leadOfA,
  leadOfB,
  groupId,
  today,
  tomorrow,
  morning,
  frozen,
} = await installMornings();
await authorised({ planner, administrator }, groupId, { rules: {} });
await morning();
const recovery = { groupId, hospital: "A", unit: "Recovery" };

test("a refusal needs a reason, and the advice is redone around it", async () => {
  const refusal = { ...recovery, kind: "open", done: false };
  await expect(reportUnit(leadOfA, refusal)).rejects.toThrow("Say why");
  await expect(reportUnit(leadOfB, { ...refusal, reason: "Not mine" })).rejects.toMatchObject({ code: "forbidden" });
  await reportUnit(leadOfA, { ...refusal, reason: "No nurses" });
  const { advice, hospitals } = await morning();
  expect(advice.version).toBe(2);
  expect(hospitals[0].advised.beds).toBe(10);
  expect(hospitals[0].tasks).toMatchObject([{ kind: "open", report: { done: false, reason: "No nurses" } }]);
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

test("the daily brief is the day's advice, with what was reported and who signed", async () => {
  const { name, body } = await exportBrief(leadOfA, { groupId, hospital: "A" });
  const text = (await extractText(new Uint8Array(body), { mergePages: true })).text.replaceAll(/\s+/g, " ");
  expect(name).toBe(`Brief for ${today}, A.pdf`);
  for (const words of ["Open Recovery", "No nurses", "signed by administrator", "Advice version 2"]) {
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
  const { id: transferId } = await askForTransfer(leadOfA, { groupId, from: "A", to: "B", patients: 3 });
  for (const status of ["accepted", "arrived"]) await moveTransfer(leadOfB, { transferId, status, patients: 3 });
  await morning();
  setClock(platform, addDays(today, 2), 7);
  await enterMorning(leadOfA, { groupId, hospital: "A", census: 15 });
  await morning();
  // B has reported nothing, so these days cannot be scored. What wider limits would buy is still worked out.
  const undone = () => asOwner("SELECT failure FROM job WHERE kind = 'appraisal' AND status <> 'done'");
  await expect.poll(undone, SOON).toEqual([]);
  expect((await morning()).scorecard).toBeNull();
  await saveData(planner, groupId, { counts: [{ date: tomorrow, hospital: "B", admissions: 1, census: 8 }] });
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
