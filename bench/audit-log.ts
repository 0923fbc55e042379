// `npm run bench audit-log [events]`: a long audit log beside a short one, in the same run.
import { mkdtempSync, rmSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Database } from "@surgeplan/db";
import { migrate } from "@surgeplan/db/migrate";
import { startScratchPostgres } from "@surgeplan/db/scratch";
import { addDays, dateIn, formatNumber } from "@surgeplan/domain";
import { type Actor, openPlatform } from "@surgeplan/services";
import { exportBundle, getLogStatus, listEvents, listFilterChoices } from "@surgeplan/services/audit";
import { createHealthSystem } from "@surgeplan/services/health-systems";
import { inChange } from "../packages/services/src/access/transaction.ts";
import { OBJECTS, PEOPLE, pick, syntheticEvent } from "./audit-log/events.ts";
import { fillLog } from "./audit-log/fill.ts";

const EVENTS = Number(process.argv[2] ?? 1_000_000);
const SHORT = 10_000;
const APPENDS = 300;
const PAGE_LOADS = 7;

await using running = new AsyncDisposableStack();
const folder = mkdtempSync(join(tmpdir(), "surgeplan-bench-"));
running.defer(() => rmSync(folder, { recursive: true }));

/** Each log has a server of its own, so that the short one's indexes are short too. */
async function newLog(name: string, events: number): Promise<Actor> {
  const postgres = await startScratchPostgres();
  running.defer(postgres.stop);
  await migrate(postgres);
  const platform = await openPlatform({ DATABASE_URL: postgres.appUrl, SURGEPLAN_DATA_DIR: folder });
  running.defer(() => platform.db.close());
  const healthSystem = await createHealthSystem(platform, { slug: name, name, timeZone: "UTC", synthetic: true });
  await fillLog(platform, healthSystem, events);
  // Over three years, autovacuum would have done this.
  const owner = new Database(postgres.ownerUrl);
  if (events > 0) await owner.shared((tx) => tx.$executeRaw`ANALYZE`);
  await owner.close();
  return { platform, healthSystem, agent: pick(PEOPLE, 0), roles: ["auditor"] };
}

async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median for each log. They take turns, so that a busy moment slows both. */
async function medians(logs: Actor[], times: number, work: (log: Actor) => Promise<unknown>): Promise<number[]> {
  const samples = new Map(logs.map((log): [Actor, number[]] => [log, []]));
  for (let i = 0; i < times; i++) {
    for (const [log, taken] of samples) taken.push(await milliseconds(() => work(log)));
  }
  return [...samples.values()].map((taken) =>
    pick(
      taken.sort((a, b) => a - b),
      times >> 1,
    ),
  );
}

async function secondsToExport(log: Actor): Promise<string> {
  const path = join(folder, "bundle.jsonl");
  const taken = await milliseconds(async () => writeFile(path, (await exportBundle(log, {})).body));
  return `${formatNumber(taken / 1000, 1)} s`;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

const inMs = (value: number): string => `${formatNumber(value, 2)} ms`;
const [empty, short, long] = [await newLog("empty", 0), await newLog("short", SHORT), await newLog("long", EVENTS)];
const longAgo = addDays(dateIn("UTC", new Date()), -1000);
const PAGES = {
  newest: {},
  "near the start": { before: 100 },
  "one person": { person: pick(PEOPLE, 3).id },
  "one object": { object: pick(OBJECTS, 3).id },
  "a kind with one event": { kind: "health-system.created" },
  "one day long ago": { from: longAgo, until: longAgo },
  "a person and a kind, long ago": { person: pick(PEOPLE, 0).id, kind: "plan.commented", until: longAgo },
};

printRow("", "Empty log", `${formatNumber(SHORT)} events`, `${formatNumber(EVENTS)} events`);
printRow("---", "--:", "--:", "--:");
const appends = await medians([empty, short, long], APPENDS, ({ platform, healthSystem, agent }) =>
  inChange(platform, healthSystem.id, agent, async ({ record }) => record(syntheticEvent(1))),
);
printRow("Append, with its transaction", ...appends.map(inMs));
for (const [name, filter] of Object.entries(PAGES)) {
  const loads = await medians([short, long], PAGE_LOADS, async (log) => [
    await listEvents(log, filter),
    await listFilterChoices(log, undefined),
    await getLogStatus(log, undefined),
  ]);
  printRow(`History page's queries: ${name}`, "", ...loads.map(inMs));
}
printRow("Export the bundle", "", await secondsToExport(short), await secondsToExport(long));
