// How soon a count brings new advice: for one system of eight hospitals, and for many that load data in one minute.
// `npm run bench mornings [systems]`. One worker, beside PostgreSQL, this process, and for a time a web server and a browser.
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, expect } from "@playwright/test";
import { addDays, type DailyCount, dateIn, type ListedUnit } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";
import { advise } from "@surgeplan/planning";
import type { Platform } from "@surgeplan/services";
import { createPatientGroup, pushCounts, saveUnits } from "@surgeplan/services/data";
import { addAccount } from "@surgeplan/services/health-systems";
import { enterMorning, getMorning } from "@surgeplan/services/mornings";
import { findBrowser } from "../test/browser/find-browser.ts";
import { authorise } from "../test/cluster/authority.ts";
import { Cluster } from "../test/cluster/cluster.ts";
import { addHealthSystem, PASSWORD, type Seeded } from "../test/cluster/health-system.ts";

const SYSTEMS = Number(process.argv[2] ?? 100);
const SAVES = 11;
const SEEDED_AT_ONCE = 5;
const today = dateIn("UTC", new Date());
const yesterday = addDays(today, -1);

/** Five synthetic hospitals, and three more from another seed. */
function eightHospitals(): { counts: DailyCount[]; units: ListedUnit[] } {
  const five = syntheticRegion({ seed: 3, today, historyDays: 180 });
  const more = syntheticRegion({ seed: 4, today, historyDays: 180 });
  const threeOf = <Row extends { hospital: string }>(rows: Row[]): Row[] =>
    rows.filter(({ hospital }) => hospital <= "H3").map((row) => ({ ...row, hospital: `${row.hospital}b` }));
  return { counts: [...five.counts, ...threeOf(more.counts)], units: [...five.units, ...threeOf(more.units)] };
}
const { counts, units } = eightHospitals();

const history = counts.filter(({ date }) => date < yesterday);

/** Signed on a history too short to replay, which would take most of the run. */
async function seed(platform: Platform, slug: string): Promise<Seeded> {
  const staffed = await addHealthSystem(platform, slug);
  const { id: groupId } = await createPatientGroup(staffed.planner, { name: "Intensive care" });
  await saveUnits(staffed.planner, { groupId, basedOn: 0, units });
  await pushCounts(staffed.planner, { groupId, counts: history.filter(({ date }) => date >= addDays(today, -21)) });
  await authorise({ ...staffed, groupId });
  return { ...staffed, groupId };
}

async function secondsFor(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

function summary(seconds: number[]): string {
  const sorted = seconds.toSorted((a, b) => a - b);
  return [sorted[Math.floor(sorted.length / 2)], sorted.at(-1)].map((one) => `${one?.toFixed(2)} s`).join(" | ");
}

await using cluster = await Cluster.create({ REDIS_URL: process.env.REDIS_URL });
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => void cluster[Symbol.asyncDispose]().finally(() => process.exit(1)));
}
await cluster.migrate();
const platform = await cluster.platform();
const worker = await cluster.start("worker");

// A plain query, because this process shares the cores with the worker.
async function untilNone(jobs: string): Promise<void> {
  while ((await cluster.asOwner(`SELECT FROM job WHERE ended_at IS NULL AND ${jobs} LIMIT 1`)).length > 0)
    await sleep(50);
}

const first = await seed(platform, "system-0");
await pushCounts(first.planner, { groupId: first.groupId, counts: history });
const saves: number[] = [];
const alone: number[] = [];
for (let census = 20; census < 20 + SAVES; census++) {
  await untilNone("true");
  alone.push(await secondsFor(() => advise({ counts, units, settings: { rules: { transfers: { maxTotal: 200 } } } })));
  const save = async (): Promise<void> => {
    await enterMorning(first.planner, { groupId: first.groupId, hospital: "H1", census });
    await untilNone("kind = 'advice'");
    const { hospitals } = await getMorning(first.planner, { groupId: first.groupId });
    if (hospitals[0]?.advised?.latest?.census !== census) throw new Error("The advice is not on the new count");
  };
  saves.push(await secondsFor(save));
}
console.log("| Eight hospitals | Median | Slowest |\n|---|--:|--:|");
console.log(`| \`advise\` alone, once loaded | ${summary(alone)} |`);
console.log(`| From saving a count to reading new advice | ${summary(saves)} |`);

/** From a lead's tap on Save until their page shows the next version of the advice. */
async function secondsInABrowser({ id, planner, groupId }: Seeded): Promise<number[]> {
  const lead = { email: "lead@system-0.test", name: "Lead", password: PASSWORD, hospitals: ["H1"] };
  await addAccount(platform, id, { ...lead, roles: ["viewer"] });
  const web = await cluster.start("web");
  await using browser = await chromium.launch({ executablePath: (await findBrowser()) || undefined });
  const page = await browser.newPage({ baseURL: web.url, viewport: { width: 390, height: 844 } });
  const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
  await page.goto("/");
  await page.getByLabel("Email").fill(lead.email);
  await page.getByLabel("Password").fill(lead.password);
  await press("Sign in");
  const seconds: number[] = [];
  for (let save = 0; save < SAVES; save++) {
    await untilNone("true");
    const { advice, hospitals } = await getMorning(planner, { groupId });
    // Near yesterday's, so that the page does not question it.
    const census = Math.round(hospitals[0]?.censusBefore?.patients ?? 0) + (save % 2);
    const stamp = page.getByText(`Advice version ${(advice?.version ?? 0) + 1},`);
    await press("Correct");
    await page.getByLabel("Patients now").fill(String(census));
    const saveAndSee = async (): Promise<void> => {
      await press("Save");
      // By itself, a locator soon looks only every half second.
      await expect.poll(() => stamp.isVisible(), { intervals: [25], timeout: 60_000 }).toBe(true);
    };
    seconds.push(await secondsFor(saveAndSee));
  }
  await web.end("SIGTERM");
  return seconds;
}
console.log(`| From tapping Save to seeing new advice, in a browser | ${summary(await secondsInABrowser(first))} |`);

const systems: Seeded[] = [];
while (systems.length < SYSTEMS) {
  const length = Math.min(SEEDED_AT_ONCE, SYSTEMS - systems.length);
  const slugs = Array.from({ length }, (_, index) => `system-${systems.length + index + 1}`);
  systems.push(...(await Promise.all(slugs.map((slug) => seed(platform, slug)))));
  console.error(`${systems.length} of ${SYSTEMS} systems have signed (${process.uptime().toFixed(0)} s)`);
}
// The rest of the history goes in with no worker, and the jobs that it sets off are dropped.
await worker.end("SIGTERM");
await Promise.all(systems.map(({ planner, groupId }) => pushCounts(planner, { groupId, counts: history })));
await cluster.asOwner("UPDATE job SET status = 'cancelled', ended_at = now() WHERE ended_at IS NULL");
await cluster.asOwner("DELETE FROM pending_job");
await cluster.asOwner("ANALYZE");
await worker.start();

// New data also sets off a forecast, and new advice its appraisal, as they do by default.
const latest = counts.filter(({ date }) => date === yesterday);
const began = new Date();
async function secondsToAdvice(): Promise<number[]> {
  const rows = await cluster.asOwner<{ at: Date }>(
    "SELECT max(issued_at) AS at FROM advice WHERE issued_at > $1 GROUP BY health_system_id",
    [began],
  );
  return rows.map(({ at }) => (at.getTime() - began.getTime()) / 1000);
}
const progress = setInterval(async () => console.error(`${(await secondsToAdvice()).length} have advice`), 10_000);
await Promise.all(systems.map(({ planner, groupId }) => pushCounts(planner, { groupId, counts: latest })));
await untilNone("kind = 'advice'");
clearInterval(progress);
const waits = await secondsToAdvice();
if (waits.length !== SYSTEMS) throw new Error(`Only ${waits.length} of ${SYSTEMS} systems got advice`);
console.log(`| ${SYSTEMS} systems load a day's data at once, until each has advice | ${summary(waits)} |`);
