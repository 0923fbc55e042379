// Runs Vitest and Playwright side by side: each spends much of its time waiting, for a database or for a page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { constants, setPriority } from "node:os";

// Jobs lower their own priority. Unless everything else is as low, other tests starve them until they time out.
setPriority(constants.priority.PRIORITY_LOW);

/** @param {string} command */
async function run(command) {
  const child = spawn(command, { shell: true, stdio: ["ignore", "pipe", "pipe"] });
  /** @type {Buffer[]} */
  const report = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => report.push(text));
  const [code] = await once(child, "close");
  console.log(`${command}: ${code === 0 ? "passed" : "FAILED"}`);
  return { failed: code !== 0, report: Buffer.concat(report) };
}

console.log("Running the tests. Their reports follow when both suites have ended.");
const suites = await Promise.all(["playwright test", "vitest run"].map(run));
// A failure is printed last, where the end of a log shows it.
for (const { report } of suites.toSorted((a, b) => Number(a.failed) - Number(b.failed))) process.stdout.write(report);
process.exitCode = suites.some(({ failed }) => failed) ? 1 : 0;
