// Runs the fault test again and again, until it fails.
// Arguments: the number of runs (20), and "Redis" or "PostgreSQL" (both).
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const [runs = "20", queue = ""] = process.argv.slice(2);
const vitest = [
  join(root, "node_modules/vitest/vitest.mjs"),
  "run",
  "--project",
  "cluster",
  "faults",
  "-t",
  `on ${queue}`,
];

console.log("| Run | Result | Seconds |\n|--:|---|--:|");
for (let run = 1; run <= Number(runs) && !process.exitCode; run++) {
  const began = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, vitest, { cwd: root, encoding: "utf8" });
  const result = /Tests +(.*) \(/.exec(stdout)?.[1]?.replaceAll(" |", ",") ?? "did not run";
  console.log(`| ${run} | ${result} | ${Math.round((performance.now() - began) / 1000)} |`);
  if (status === 0 && result.includes("passed")) continue;
  console.error(stdout, stderr);
  process.exitCode = 1;
}
