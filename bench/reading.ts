import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LIMITS } from "@surgeplan/domain";
import { csvOf, xlsxOf, zipBomb } from "./reading/synthetic-files.ts";

const CASES: { name: string; make(): Uint8Array; mode?: "split" }[] = [
  { name: "Baseline: 300,000 lines split at commas, unchecked", make: () => csvOf(300_000), mode: "split" },
  { name: "CSV", make: () => csvOf(100_000) },
  { name: "CSV", make: () => csvOf(300_000) },
  { name: "CSV", make: () => csvOf(1_000_000) },
  { name: "CSV at the row limit", make: () => csvOf(LIMITS.rows) },
  { name: "Workbook", make: () => xlsxOf(100_000) },
  { name: "Workbook", make: () => xlsxOf(300_000) },
  { name: "Over 50 MB", make: () => new Uint8Array(LIMITS.uploadBytes + 1) },
  { name: "CSV over 2 million rows", make: () => csvOf(LIMITS.rows + 1) },
  { name: "Workbook over 2 million rows", make: () => xlsxOf(LIMITS.rows + 5000) },
  { name: "Zip bomb of 600 MB", make: () => zipBomb() },
  { name: "The same, declaring only 100 MB", make: () => zipBomb(100e6) },
];

const measure = fileURLToPath(new URL("reading/measure.ts", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "surgeplan-reading-"));
const path = join(folder, "file");
console.log(
  "| Synthetic file | MB | Result | Seconds | CPU seconds | Added memory, MB | Longest pause, ms |\n|---|--:|--:|--:|--:|--:|--:|",
);
try {
  for (const { name, make, mode = "" } of CASES) {
    writeFileSync(path, make());
    const figures = execFileSync(process.execPath, [measure, path, mode], { encoding: "utf8" }).trim();
    console.log(`| ${name} | ${(statSync(path).size / 1e6).toFixed(1)} | ${figures} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
