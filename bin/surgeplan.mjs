#!/usr/bin/env node
// Surgeplan's TypeScript needs Node 24. On an older Node, this hands over to the one that setup installed.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import module from "node:module";
import { fileURLToPath } from "node:url";

/** @param {string} path */
const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function handOver() {
  const node = [
    `node-${process.platform}-${process.arch}/bin/node`,
    `node-bin-${process.platform}-${process.arch}/bin/node`,
    `node-win-${process.arch}/bin/node.exe`,
  ]
    .map((path) => fromRoot(`node_modules/${path}`))
    .find(existsSync);
  if (!node) {
    console.error("No packaged Node 24 fits this machine. Install Node 24 or later.");
    process.exit(1);
  }
  const child = spawn(node, process.argv.slice(1), { stdio: "inherit" });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("exit", (code) => process.exit(code ?? 1));
}

if (!existsSync(fromRoot("node_modules"))) {
  console.error("Surgeplan is not set up yet. Run: npm run setup");
  process.exit(1);
} else if (Number.parseInt(process.versions.node, 10) < 24) {
  handOver();
} else {
  module.enableCompileCache();
  await import("../apps/cli/src/main.ts");
}
