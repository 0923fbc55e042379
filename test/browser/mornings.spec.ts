// Fourteen mornings of a surge on one signature, on an installation of its own whose clock the test moves.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addDays, datesFrom, describeUnitAction, formatDate } from "@surgeplan/domain";
import { verifyBundle } from "@surgeplan/ledger";
import { advise } from "@surgeplan/planning";
import { exportAdvice, exportBundle } from "@surgeplan/services/audit";
import { createPatientGroup, pushCounts, saveUnits } from "@surgeplan/services/data";
import { addAccount } from "@surgeplan/services/health-systems";
import { getMorning, reportUnit } from "@surgeplan/services/mornings";
import { setRoutine } from "@surgeplan/services/routine";
import { Cluster } from "../cluster/cluster.ts";
import { addHealthSystem, PASSWORD } from "../cluster/health-system.ts";
import { until } from "../cluster/service.ts";
import { expectSoundPage, onAPhone, PHONE_IN_THE_DARK } from "./checks.ts";
import { card, enterPassword, expect, test } from "./people.ts";
import { lookAgain } from "./steps.ts";
import { surge } from "./surges.ts";

const SLOW = { timeout: 120_000 };
const FOREVER = String(60 * 24 * 60);
const DAYS = { lateFeed: 4, correction: 7, transfer: 9 };

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function install(held) {
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-clock-"));
  held.defer(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "offset");
  writeFileSync(file, "0");
  const settings = { SURGEPLAN_IDLE_MINUTES: FOREVER, SURGEPLAN_SIGN_IN_MINUTES: FOREVER };
  const cluster = held.use(await Cluster.create(settings));
  await cluster.migrate();
  const platform = await cluster.platform();
  const moved = { CLOCK_OFFSET_FILE: file, NODE_OPTIONS: `--import=${new URL("moved-clock.mjs", import.meta.url)}` };
  const [web] = await Promise.all([cluster.start("web", moved), cluster.start("worker", moved)]);
  const dawn = (date) => {
    const offset = Date.parse(`${date}T07:00:00Z`) - Date.now();
    writeFileSync(`${file}.next`, String(offset));
    renameSync(`${file}.next`, file);
    platform.now = () => new Date(Date.now() + offset);
  };
  return { platform, url: web.url, dawn };
}

test("a surge is handled for 14 mornings on one signature", async ({ openBrowser }) => {
  test.slow();
  await using held = new AsyncDisposableStack();
  const { platform, url, dawn } = await install(held);
  const { start, counts, units } = await surge();
  const [ours, neighbour] = new Set(units.map(({ hospital }) => hospital));
  dawn(start);
  const system = await addHealthSystem(platform, "north");
  const { planner: feed, administrator: auditor } = system;
  // A lead must land on the group that their hospital is in, which is not the first.
  await createPatientGroup(feed, { name: "Children" });
  const { id: groupId } = await createPatientGroup(feed, { name: "Intensive care" });
  await setRoutine(feed, { groupId, forecast: false, replan: false });
  await saveUnits(feed, { groupId, basedOn: 0, units });
  const signIn = async (name, options = {}) => {
    const page = await openBrowser({ baseURL: url, ...options });
    await page.goto("/");
    await enterPassword(page, `${name}@north.test`, PASSWORD);
    await expect(page).toHaveURL(/\/s\/north/);
    return page;
  };
  const leadOf = async (hospital, name) => {
    const account = { email: `${name}@north.test`, name, password: PASSWORD, roles: ["viewer"], hospitals: [hospital] };
    await addAccount(platform, system.id, account);
    return signIn(name, PHONE_IN_THE_DARK);
  };
  let fedUntil = "";
  const feedBefore = async (date) => {
    await pushCounts(feed, { groupId, counts: counts.filter((count) => count.date >= fedUntil && count.date < date) });
    fedUntil = date;
  };
  const settled = () =>
    until("the advice is up to date", async () => {
      const morning = await getMorning(feed, { groupId });
      return !morning.updating && morning;
    });
  await feedBefore(start);

  await test.step("a planner proposes an authority, and an administrator signs it", async () => {
    const planner = await signIn("planner");
    await planner.goto(`/s/north?group=${groupId}`);
    await planner.getByRole("link", { name: "Set up morning advice" }).click();
    await planner.getByLabel("Most transfers in all").fill("40");
    await expectSoundPage(planner);
    await press(planner, "See what to expect");
    await expect(card(planner, "On your own history")).toContainText("The margin rule", SLOW);
    await press(planner, "Submit for approval");
    await expect(card(planner, "Approval")).toContainText("Needs 1 signature");

    const signer = await signIn("administrator");
    await signer.getByRole("link", { name: /^Review Surge from/ }).click();
    await expect(card(signer, "The method and its limits")).toContainText("At most 40 in all");
    await onAPhone(signer, expectSoundPage);
    await press(signer, "Approve");
    await signer.getByLabel("Your password").fill(PASSWORD);
    await press(signer, "Sign and approve");
    await expect(card(signer, "Approval")).toContainText("In force");
  });

  const lead = await leadOf(ours, "lead");
  await expect(lead).toHaveURL(/\/morning/);
  const toDo = card(lead, "To do today");
  const showsLatest = async () => {
    const morning = await settled();
    const stamp = lead.getByText(`Advice version ${morning.advice.version}, ${formatDate(morning.date)}`);
    await lookAgain(lead, (soon) => expect(stamp).toBeVisible(soon));
    return morning;
  };
  const enterCensus = async (census, { doubted = false } = {}) => {
    await lead.getByLabel("Patients now").fill(String(census));
    await press(lead, "Save");
    if (doubted) {
      await expect(card(lead, "This morning")).toContainText("Is that right?");
      await press(lead, "Yes, save it");
    }
    await expect(card(lead, "This morning")).toContainText(new RegExp(`\\D${census} patients? in`));
    return showsLatest();
  };

  async function adviseOnOldData() {
    await lead.reload();
    await press(lead, "Advise on the data so far");
    await expect(lead.getByText("This advice rests on old data")).toBeVisible(SLOW);
  }

  async function mistypeAndCorrect(census) {
    const mistaken = await enterCensus(census + 100, { doubted: true });
    await press(lead, "Correct");
    const { advice, hospitals } = await enterCensus(census);
    expect(advice.version).toBe(mistaken.advice.version + 1);
    expect(hospitals[0].advised.latest.census).toBe(census);
  }

  async function askAndBeDeclined() {
    await press(lead, "Ask for another transfer");
    await lead.getByLabel("To", { exact: true }).selectOption(neighbour);
    await lead.getByRole("dialog").getByRole("button", { name: "Ask" }).click();
    await expect(card(lead, "Transfers")).toContainText("Asked");
    const other = await leadOf(neighbour, "neighbour");
    await other.getByRole("button", { name: /^Decline/ }).click();
    await other.getByLabel("Why not?").fill("No <b>nurses</b>");
    await press(other, "Decline");
    await expect(card(other, "Transfers")).toContainText("Declined");
    const { hospitals } = await settled();
    expect(hospitals.flatMap(({ advised }) => advised.sends).filter(({ to }) => to === neighbour)).toEqual([]);
    await lead.reload();
    await expect(card(lead, "Transfers")).toContainText("neighbour: No <b>nurses</b>");
    await expectSoundPage(lead);
  }

  async function confirmByMistake(task) {
    await press(lead, `Done: ${describeUnitAction(task)}`);
    await press(lead, `Undo: ${describeUnitAction(task)}`);
    await expect(toDo.getByRole("button", { name: `Cannot do: ${describeUnitAction(task)}` })).toBeVisible();
    await showsLatest();
  }

  async function refuse(task) {
    await confirmByMistake(task);
    await press(lead, `Cannot do: ${describeUnitAction(task)}`);
    await lead.getByLabel("Why can it not be done?").fill("The ward is flooded");
    await press(lead, "Redo the advice");
    await expect(toDo).toContainText("The ward is flooded");
    await showsLatest();
    return task;
  }

  /** The advice is what `advise` gives on its stored inputs, and those are what was fed and done. */
  async function checkAdvice({ advice: { id } }, date, expectedUnits) {
    const { request, advice } = JSON.parse(String((await exportAdvice(auditor, { adviceId: id })).body));
    expect(await advise(request)).toEqual(advice);
    const yesterday = (all) =>
      Object.fromEntries(all.filter((one) => one.date === addDays(date, -1)).map((one) => [one.hospital, one]));
    expect(yesterday(request.counts)).toEqual(yesterday(counts));
    const statuses = (all) => all.map(({ hospital, unit, status }) => [hospital, unit, status]).sort();
    if (expectedUnits) expect(statuses(request.state.units)).toEqual(statuses(expectedUnits));
    return advice;
  }

  /** The signer's figure, over all hospitals. */
  const expectedPeak = ({ hospitals }) =>
    hospitals.reduce((total, { outlook }) => total + Math.max(...outlook.map(({ census }) => census.middle)), 0);

  const peaks = [];
  let refused = null;
  let unitsTomorrow = null;
  for (const [day, date] of datesFrom(start, 14).entries()) {
    await test.step(`the morning of ${date}`, async () => {
      if (day > 0) dawn(date);
      if (day === DAYS.lateFeed) await adviseOnOldData();
      if (day > 0) await feedBefore(date);
      const { census } = (await showsLatest()).hospitals[0];
      await expect(lead.getByText("This advice rests on old data")).toHaveCount(0);
      if (day === DAYS.correction) await mistypeAndCorrect(census.patients + 2);
      if (day === DAYS.transfer) await askAndBeDeclined();
      const adding = (await settled()).hospitals[0].tasks.find(({ kind }) => kind === "beginPreparing");
      if (adding && !refused) refused = await refuse(adding);

      const morning = await settled();
      const advice = await checkAdvice(morning, date, unitsTomorrow);
      unitsTomorrow = advice.unitsTomorrow;
      peaks.push(expectedPeak(advice));
      if (process.env.SURGEPLAN_TEST_SURGE)
        await lead.screenshot({ path: test.info().outputPath(`${date}.png`), fullPage: true });
      for (const { hospital, actions } of advice.hospitals) {
        for (const { kind, unit, beds, reason } of actions) {
          if (hospital !== ours) {
            await reportUnit(feed, { groupId, hospital, unit, kind, done: true });
            continue;
          }
          const item = toDo.getByRole("listitem").filter({ hasText: describeUnitAction({ kind, unit, beds }) });
          await expect(item).toContainText(reason);
          await item.getByRole("button", { name: /^Done/ }).click();
          await expect(item).toContainText("Done lead");
        }
      }
    });
  }

  await test.step("what to expect never doubled or halved from one morning to the next", () => {
    const leaps = peaks.slice(1).map((peak, day) => Math.max(peak / peaks[day], peaks[day] / peak));
    expect(Math.max(...leaps)).toBeLessThan(2);
  });

  await test.step("an auditor finds each morning, and the bundle proves them", async () => {
    expect(refused).not.toBeNull();
    const page = await signIn("administrator");
    await page.goto(`/s/north/audit/in-force?group=${groupId}&date=${addDays(start, DAYS.transfer)}`);
    await expect(card(page, "What was done")).toContainText("No <b>nurses</b>");
    await expect(page.getByText("I have reviewed this method and its limits")).toHaveCount(1);
    await onAPhone(page, expectSoundPage);
    const lines = (await Array.fromAsync((await exportBundle(auditor, {})).body)).join("").split("\n");
    const verdict = await verifyBundle(lines);
    expect(verdict).toMatchObject({ ok: true });
    expect(verdict.advice).toBeGreaterThan(14);
    expect(lines.filter((line) => line.includes('"kind":"authority.approved"'))).toHaveLength(1);
  });
});
