import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addDays, dateIn, ROLES } from "@surgeplan/domain";
import { afterAll, inject } from "vitest";
import { startWorker } from "../../../apps/worker/src/worker.ts";
import { inChange } from "../src/access/transaction.ts";
import { createPatientGroup } from "../src/data/index.ts";
import { saveDataVersion } from "../src/data/save-data-version.ts";
import { adoptDemoPlan } from "../src/demo/adopt-demo-plan.ts";
import { addAccount, createHealthSystem } from "../src/health-systems/index.ts";
import { actorFor, findSignedInPerson, signInWithPassword } from "../src/identity/index.ts";
import { openPlatform } from "../src/index.ts";
import { waitForJob } from "../src/jobs/index.ts";
import { runScenario } from "../src/plans/index.ts";
import { inDatabase, runSql } from "./start-postgres.ts";

export const PASSWORD = "a long test passphrase";

/**
 * A Wednesday far from any holiday, because forecasts know the calendar. It is in the future, because drafts are removed
 * by the database's own clock.
 */
export const TODAY = "2060-03-10";

/** Puts the installation's clock, and its worker's, at this hour of a day. It then runs on from there. */
export function setClock(platform, date, hour) {
  const offset = Date.parse(`${date}T00:00:00Z`) + hour * 3_600_000 - Date.now();
  platform.now = () => new Date(Date.now() + offset);
}

/**
 * A database of this file's own, reached as the restricted role, and a real worker unless told otherwise. Its clock
 * starts at 06:00 on `TODAY`, unless it must keep `realTime` to agree with another program's.
 */
export async function install({ worker = true, realTime = false, env = {} } = {}) {
  const postgres = inject("postgres");
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await runSql(postgres.ownerUrl, `CREATE DATABASE ${name} TEMPLATE migrated`);
  const urls = inDatabase(postgres, name);
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-test-"));
  const environment = { DATABASE_URL: urls.appUrl, SURGEPLAN_DATA_DIR: folder, SURGEPLAN_LOG_LEVEL: "error", ...env };
  const platform = await openPlatform(environment);
  if (!realTime) setClock(platform, TODAY, 6);
  const running = worker ? await startWorker(platform) : undefined;
  afterAll(async () => {
    await running?.stop();
    await platform.db.close();
    rmSync(folder, { recursive: true });
  });
  return { platform, environment, ...urls, asOwner: (sql, values = []) => runSql(urls.ownerUrl, sql, values) };
}

export async function addMember(platform, healthSystem, roles, name = roles.join(" and "), hospitals = []) {
  const email = `${randomUUID()}@${healthSystem.slug}.test`;
  const person = await addAccount(platform, healthSystem.id, { email, name, password: PASSWORD, roles, hospitals });
  return { ...actorFor(platform, person, { healthSystem, roles, hospitals }), person };
}

/** A new health system with a member in each role. */
export async function newHealthSystem(platform) {
  const slug = `system-${randomUUID().slice(0, 8)}`;
  const healthSystem = await createHealthSystem(platform, { slug, name: slug, timeZone: "UTC" });
  const members = {};
  for (const role of ROLES) members[role] = await addMember(platform, healthSystem, [role]);
  return { healthSystem, ...members };
}

export function saveData(actor, groupId, data) {
  return inChange(actor.platform, actor.healthSystem.id, actor.agent, (change) =>
    saveDataVersion(change, groupId, { source: { name: "Synthetic data" }, ...data }),
  );
}

export const unit = (hospital, name, beds, level) => ({
  hospital,
  unit: name,
  beds,
  level,
  open: level === 0,
  setupDays: 0,
  teardownDays: 0,
  bedDayCost: 0,
  unitDayCost: 1 + 4 * level,
  conversionCost: 5,
});

/** Two steady hospitals, with 30 days of counts up to yesterday. A is over its baseline; B has room. */
export async function newGroupWithData(planner) {
  const { id } = await createPatientGroup(planner, { name: randomUUID() });
  const today = dateIn(planner.healthSystem.timeZone, planner.platform.now());
  const counts = Array.from({ length: 30 }, (_, day) => addDays(today, day - 30)).flatMap((date) => [
    { date, hospital: "A", admissions: 3, census: 12 },
    { date, hospital: "B", admissions: 1, census: 4 },
  ]);
  await saveData(planner, id, {
    counts,
    units: [unit("A", "ICU", 10, 0), unit("A", "Recovery", 10, 1), unit("B", "ICU", 20, 0)],
  });
  return id;
}

export const smallScenario = (settings = {}) => ({
  demand: { from: "forecast", caution: { level: "none" } },
  days: 5,
  rules: { keepBaselineOpen: true, transfers: { cost: 0.1, maxTotal: 5 } },
  work: 0.01,
  ...settings,
});

/** Solves a scenario through the queue and the worker, and returns its run id. */
export async function solvedPlan(planner, groupId, settings = {}, name = "A scenario") {
  const { runId } = await runScenario(planner, { groupId, name, settings: smallScenario(settings) });
  const { failure } = await waitForJob(planner, runId);
  if (failure) throw new Error(failure);
  return runId;
}

/** Submits, signs and adopts a solved plan. */
export function adopt({ planner, administrator }, runId) {
  return adoptDemoPlan(planner, administrator, runId, PASSWORD);
}

/** The same installation, with its clock moved on. */
export function later(platform, minutes) {
  return { ...platform, now: () => new Date(platform.now().getTime() + minutes * 60_000) };
}

export async function textOf(download) {
  const { body } = await download;
  return typeof body === "string" ? body : (await Array.fromAsync(body)).join("");
}

/** Signs in with the password, and returns the person as a request would find them. */
export async function signedIn(platform, { email }, more = {}) {
  return findSignedInPerson(platform, await signInWithPassword(platform, { email, password: PASSWORD, ...more }));
}
