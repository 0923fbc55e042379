// `npm run bench records limit` also reads as many records as the limits allow, which needs 3 GB of disk.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, truncateSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RECORD_LIMITS } from "@surgeplan/formats";
import { adtMessages, encounters } from "./records/synthetic-records.ts";

const folder = mkdtempSync(join(tmpdir(), "surgeplan-records-"));
const path = join(folder, "file");

function measure(name: string, mode = ""): void {
  const script = join(import.meta.dirname, "records/measure.ts");
  const figures = execFileSync(process.execPath, [script, path, mode], { encoding: "utf8" }).trim();
  console.log(`| ${name} | ${Math.round(statSync(path).size / 1e6)} | ${figures} |`);
}

console.log("| Synthetic file | MB | Result | Seconds | CPU seconds | Peak memory, MB |\n|---|--:|--:|--:|--:|--:|");
try {
  await writeFile(path, adtMessages(100_000));
  measure("100,000 ADT messages");
  await writeFile(path, adtMessages(1_000_000));
  measure("1,000,000 ADT messages");
  measure("Baseline: the same, only split into fields", "split");
  truncateSync(path, statSync(path).size - 100);
  measure("The same, cut short");
  await writeFile(path, encounters(250_000));
  measure("250,000 FHIR Encounters");
  if (process.argv.includes("limit")) {
    await writeFile(path, adtMessages(RECORD_LIMITS.messages));
    measure("ADT messages at the limit");
    await writeFile(path, adtMessages(10_000), { flag: "a" });
    measure("ADT messages past the limit");
    await writeFile(path, encounters(RECORD_LIMITS.resources));
    measure("FHIR Encounters at the limit");
  }
} finally {
  rmSync(folder, { recursive: true });
}
