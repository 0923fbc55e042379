// Runs Vitest and Playwright side by side: each spends much of its time waiting, for a database or for a page.
import { spawn } from "node:child_process";
import { once } from "node:events";

const browserTests = spawn("playwright test", { shell: true, stdio: ["ignore", "pipe", "pipe"] });
const otherTests = spawn("vitest run", { shell: true, stdio: "inherit" });
const endings = Promise.all([browserTests, otherTests].map((child) => once(child, "close")));

// Playwright's report is held back until Vitest's is over, so that the two do not mix.
/** @type {Buffer[]} */
const held = [];
let holding = true;
for (const stream of [browserTests.stdout, browserTests.stderr]) {
  stream.on("data", (text) => (holding ? held.push(text) : process.stdout.write(text)));
}
await once(otherTests, "close");
holding = false;
process.stdout.write(Buffer.concat(held));

const codes = (await endings).map(([code]) => code);
process.exitCode = codes.every((code) => code === 0) ? 0 : 1;
