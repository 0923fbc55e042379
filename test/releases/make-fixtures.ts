// At each release: `npx node test/releases/make-fixtures.ts`. It makes the folder that later releases must open.
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { migrate } from "@surgeplan/db/migrate";
import { startScratchPostgres } from "@surgeplan/db/scratch";
import { fingerprint } from "@surgeplan/ledger";
import { openPlatform } from "@surgeplan/services";
import { rotateSigningKey } from "@surgeplan/services/audit";
import { startWorker } from "../../apps/worker/src/worker.ts";
import { surgeplan } from "../install/command.ts";
import { countRows } from "../install/tables.ts";
import { apiAs, download, evidence } from "./calls.ts";
import { storeMembers, storeSecrets } from "./stored-people.ts";
import { SCENARIO, storeAnalyses, storeData, storePlans } from "./stored-work.ts";

const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const destination = join(import.meta.dirname, version);
assert(!existsSync(destination), `${destination} exists, and a release's fixtures never change`);

await using running = new AsyncDisposableStack();
const scratch = running.adopt(mkdtempSync(join(tmpdir(), "surgeplan-release-")), (path) =>
  rmSync(path, { recursive: true }),
);
const out = join(scratch, version);
mkdirSync(out);
const postgres = running.adopt(await startScratchPostgres(), ({ stop }) => stop());
await migrate(postgres);
const settings = {
  DATABASE_URL: postgres.appUrl,
  DATABASE_OWNER_URL: postgres.ownerUrl,
  SURGEPLAN_DATA_DIR: scratch,
  SURGEPLAN_LOG_LEVEL: "warn",
};
const platform = running.adopt(await openPlatform(settings), ({ db }) => db.close());

const members = await storeMembers(platform);
const { planner, auditor } = members;
const keep = async (file, name, input = {}) => writeFileSync(join(out, file), await download(auditor, name, input));

async function storeWork() {
  await using _worker = { [Symbol.asyncDispose]: (await startWorker(platform)).stop };
  const data = await storeData(planner);
  await storeAnalyses(planner, data);
  return { ...data, runIds: await storePlans(members, data) };
}

const work = await storeWork();
const { groupId, runIds } = work;
await keep("checkpoint.txt", "audit-checkpoint");
const firstKey = fingerprint(platform.keyring.signingKeys().verifierKey);
await rotateSigningKey(platform);

// With no worker left, mail stays in the outbox and this job stays unfinished.
platform.settings.SMTP_URL = "smtp://localhost";
const throwawaySecrets = await storeSecrets(members);
await apiAs(planner).today.setRoutine({ groupId, forecast: true, replan: false });
const { runId: unfinishedRunId } = await apiAs(planner).plans.run({
  groupId,
  name: "Still queued",
  settings: SCENARIO,
});

await keep("problem.json", "problem.json", { runId: runIds.adopted });
await keep("plan.json", "plan.json", { runId: runIds.adopted });
await keep("audit.jsonl", "audit-bundle");
const contents = {
  about: "Synthetic data. Every key, password and token here and in the backup is a throwaway made for this test.",
  ...work,
  unfinishedRunId,
  firstKey,
  throwawaySecrets,
  evidence: await evidence(auditor, work),
  rows: await countRows(postgres.ownerUrl),
  madeAt: new Date(),
};
const empty = Object.keys(contents.rows).filter((table) => !contents.rows[table] && table !== "worker_heartbeat");
assert.deepEqual(empty, [], "Store something in every table");
writeFileSync(join(out, "contents.json"), `${JSON.stringify(contents, null, 2)}\n`);

const { status, stderr } = await surgeplan(["backup", join(out, "throwaway-keys.backup")], settings);
assert.equal(status, 0, stderr);
cpSync(out, destination, { recursive: true });
console.log(`Wrote ${destination}. Run \`npm run format\`, and commit it.`);
