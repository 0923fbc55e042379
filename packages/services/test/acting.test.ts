import { addDays, dateIn, REPLAN_PRICES } from "@surgeplan/domain";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { getOutcome, recordAction } from "../src/actions/index.ts";
import { listEvents } from "../src/audit/index.ts";
import { exportPlanWorkbook } from "../src/exports/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { getPlan, listRuns } from "../src/plans/index.ts";
import { getProposal } from "../src/proposals/index.ts";
import { setRoutine } from "../src/routine/index.ts";
import { getToday } from "../src/today/index.ts";
import { adopt, install, newGroupWithData, newHealthSystem, saveData, solvedPlan, unit } from "./installation.ts";
import { startMailServer } from "./mail-server.ts";

const mailbox = await startMailServer();
afterAll(mailbox.stop);
const { platform } = await install({ env: { SMTP_URL: mailbox.url } });
const members = await newHealthSystem(platform);
const { planner, viewer, administrator, auditor } = members;
const groupId = await newGroupWithData(planner);
const today = dateIn("UTC", platform.now());
const runId = await solvedPlan(planner, groupId, { rules: { keepBaselineOpen: true } });
const opening = { runId, date: today, hospital: "A", kind: "open", subject: "Recovery" };

test("with no plan in force, Today counts only the beds open now, and nothing can be recorded", async () => {
  const { hospitals, plan } = await getToday(viewer, { groupId });
  expect(plan).toBeNull();
  expect(hospitals).toMatchObject([
    { id: "A", openBeds: 10, latest: { census: 12 }, runsOut: { date: today, likelihood: "likely" } },
    { id: "B", openBeds: 20, runsOut: null },
  ]);
  await expect(recordAction(viewer, { ...opening, done: true })).rejects.toThrow("has not been adopted");
});

test("an adopted plan says what to do, and a later record corrects an earlier one", async () => {
  await adopt(members, runId);
  const { hospitals, actions } = await getToday(viewer, { groupId });
  expect(hospitals[0]).toMatchObject({ openBeds: 20, runsOut: null });
  expect(actions).toMatchObject([{ text: "Open Recovery (10 beds)", outcome: null }]);

  await recordAction(viewer, { ...opening, done: false, note: "No nurses\nyet" });
  expect((await getToday(viewer, { groupId })).hospitals[0]).toMatchObject({
    openBeds: 10,
    runsOut: { likelihood: "likely" },
  });
  await recordAction(viewer, { ...opening, done: true });
  expect((await getToday(viewer, { groupId })).hospitals[0].openBeds).toBe(20);
  expect((await getOutcome(auditor, { runId })).actions[0].outcome).toMatchObject({ done: true, recordedBy: "viewer" });
  await expect(recordAction(viewer, { ...opening, subject: "ICU", done: true })).rejects.toMatchObject({
    code: "not-found",
  });
});

test("an export carries the signatures, and is itself an event", async () => {
  const { body } = await exportPlanWorkbook(viewer, { runId });
  expect(strFromU8(unzipSync(body)["xl/sharedStrings.xml"])).toContain("Signed by administrator");
  expect(JSON.stringify(await listEvents(auditor, {}))).toContain("plan.exported");
});

test("a census outside the band alerts people once, and drafts a re-plan without adopting it", async () => {
  await setRoutine(planner, { groupId, forecast: false, replan: true });
  const report = (date, census) =>
    saveData(planner, groupId, {
      counts: [
        { date, hospital: "A", admissions: 9, census },
        { date, hospital: "B", admissions: 1, census: 4 },
      ],
    });
  await report(today, 19);
  expect((await getToday(viewer, { groupId })).departures).toMatchObject([{ hospital: "A", side: "above" }]);
  await expect
    .poll(() => mailbox.find(administrator.person.email, /left the plan's band/)?.text, { timeout: 60_000 })
    .toContain("A had 19 patients");

  const { runs, adopted } = await listRuns(planner, { groupId });
  expect(runs[0]).toMatchObject({ name: expect.stringMatching(/^Re-plan/), status: "draft" });
  expect(adopted.id).toBe(runId);
  await waitForJob(planner, runs[0].id);
  expect((await getPlan(planner, { runId: runs[0].id })).hospitals[0].units[1]).toMatchObject({
    id: "Recovery",
    openBefore: true,
  });

  await report(today, 21);
  expect((await getToday(viewer, { groupId })).hospitals[0].runsOut).toEqual({ date: today, likelihood: "likely" });
  await report(addDays(today, 1), 20);
  expect(JSON.stringify(await listEvents(auditor, {})).match(/plan\.outrun/g)).toHaveLength(1);
});

test("a re-plan starts from what was recorded, not from what the adopted plan asked for", async () => {
  await recordAction(viewer, { ...opening, done: false });
  const replan = await solvedPlan(planner, groupId, { replan: REPLAN_PRICES, work: 0.01 });
  const { hospitals, warnings } = await getPlan(planner, { runId: replan });
  expect(hospitals[0].units[1]).toMatchObject({ id: "Recovery", openBefore: false });
  expect(warnings[0]).toMatch(/^Recovery at "A" starts shut/);
});

test("a look back says why beds are missing at its start, and can start with the units that were needed", async () => {
  const groupId = await newGroupWithData(planner);
  const slow = (name, level) => ({ ...unit("A", name, 10, level), setupDays: 2 });
  await saveData(planner, groupId, { units: [unit("A", "ICU", 10, 0), slow("Theatres", 2), slow("Recovery", 1)] });
  const lookBack = (startReady) =>
    solvedPlan(planner, groupId, { demand: { from: "observed", start: addDays(today, -10), startReady }, work: 0.01 });

  const cold = await getPlan(planner, { runId: await lookBack(false) });
  expect(cold.inWords.shortages).toEqual([expect.stringMatching(/^A is short of up to \d beds on 2 days/)]);
  expect(cold.inWords.causes).toEqual([expect.stringContaining("cannot be prepared in time")]);

  const runId = await lookBack(true);
  const { hospitals, figures } = await getPlan(planner, { runId });
  expect(figures.shortagePatientDays).toBe(0);
  expect(hospitals[0].units.filter(({ openBefore }) => openBefore).map(({ id }) => id)).toEqual(["ICU", "Recovery"]);

  expect(await getProposal(planner, { runId })).toMatchObject({ endedOn: addDays(today, -6), noSigner: null });
  await adopt(members, runId);
  expect(await getToday(viewer, { groupId })).toMatchObject({ plan: null, dormant: { runId } });
});
