// `npm run bench audit-verify [events]`: `surgeplan audit verify` on a long synthetic bundle, beside shorter ones.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AUDIT_KINDS, formatNumber } from "@surgeplan/domain";
import {
  BUNDLE_FORMAT,
  hashEvent,
  keyPairFrom,
  type LogEvent,
  MerkleTree,
  signCheckpoint,
  writeLine,
} from "@surgeplan/ledger";
import { PEOPLE, pick, syntheticEvent } from "./audit-log/events.ts";

const EVENTS = Number(process.argv[2] ?? 1_000_000);
const PER_CHECKPOINT = 1000;
const BIN = join(import.meta.dirname, "../bin/surgeplan.mjs");
const REPORT_USAGE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

function* bundle(events: number): Generator<string> {
  const origin = "surgeplan/synthetic";
  const { signerKey, verifierKey } = keyPairFrom("surgeplan", randomBytes(32));
  const tree = new MerkleTree();
  const lines = [writeLine({ type: "header", format: BUNDLE_FORMAT, origin, events, keys: [{ key: verifierKey }] })];
  let previous: string | null = null;
  for (let number = 1; number <= events; number++) {
    const { kind, object, before = null, after } = syntheticEvent(number);
    const event: LogEvent = {
      ...{ version: 1, number, previous, kind, before, after },
      at: new Date(number * 60_000).toISOString(),
      actor: pick(PEOPLE, number),
      object: { type: AUDIT_KINDS[kind].object, ...object },
    };
    previous = hashEvent(event);
    tree.append(previous);
    lines.push(writeLine({ type: "event", event, hash: previous }));
    if (number % PER_CHECKPOINT > 0 && number < events) continue;
    const note = signCheckpoint({ origin, size: number, root: tree.root }, signerKey);
    yield `${[...lines.splice(0), writeLine({ type: "checkpoint", note })].join("\n")}\n`;
  }
}

const folder = mkdtempSync(join(tmpdir(), "surgeplan-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const path = join(folder, "bundle.jsonl");

console.log("| Events | Bundle | Time to verify | CPU time | Peak memory |\n| --: | --: | --: | --: | --: |");
for (const events of [EVENTS / 100, EVENTS / 10, EVENTS].map(Math.ceil)) {
  await writeFile(path, bundle(events));
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [
    "--import",
    REPORT_USAGE,
    BIN,
    "audit",
    "verify",
    path,
  ]);
  if (status !== 0) throw new Error(`The bundle did not verify: ${stdout}${stderr}`);
  const { userCPUTime, systemCPUTime, maxRSS }: NodeJS.ResourceUsage = JSON.parse(String(stderr));
  const cells = [
    formatNumber(events),
    `${formatNumber(statSync(path).size / 1e6)} MB`,
    `${formatNumber((performance.now() - start) / 1000, 1)} s`,
    `${formatNumber((userCPUTime + systemCPUTime) / 1e6, 1)} s`,
    `${formatNumber(maxRSS / 1024)} MB`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
