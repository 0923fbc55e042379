#!/usr/bin/env node
// Surgeplan needs Node 24. On an older Node, this hands over to the one that was installed with it.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import module from "node:module";
import { join } from "node:path";

/** @param {string} path */
const fromRoot = (path) => new URL(`../${path}`, import.meta.url);

/**
 * @param {string} message
 * @returns {never}
 */
function giveUp(message) {
  console.error(message);
  process.exit(1);
}

function handOver() {
  const { platform, arch } = process;
  const programs = [
    `node-${platform}-${arch}/bin/node`,
    `node-bin-${platform}-${arch}/bin/node`,
    `node-win-${arch}/bin/node.exe`,
  ];
  // npm may have put it in any of the folders that Node searches for packages.
  const folders = module.createRequire(import.meta.url).resolve.paths("any-package") ?? [];
  const node = folders.flatMap((folder) => programs.map((program) => join(folder, program))).find(existsSync);
  if (!node || node === process.execPath) giveUp("No packaged Node 24 fits this machine. Install Node 24 or later.");
  const child = spawn(node, process.argv.slice(1), { stdio: "inherit" });
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on("error", ({ message }) =>
    giveUp(`The packaged Node 24 does not run (${message}). Install Node 24 or later.`),
  );
  child.on("exit", (code) => process.exit(code ?? 1));
}

// A checkout runs its source as it is. A package has only what `npm pack` built from that.
const source = fromRoot("apps/cli/src/main.ts");
const main = existsSync(source) ? source : fromRoot("dist/apps/cli/src/main.js");

if (!existsSync(main)) {
  giveUp(
    "This package was made with npm's scripts switched off, so it was never built. Pack or install it with them on.",
  );
} else if (main === source && !existsSync(fromRoot("apps/cli/node_modules"))) {
  giveUp("Surgeplan is not set up yet. Run: npm run setup");
} else if (Number.parseInt(process.versions.node, 10) < 24) {
  handOver();
} else {
  const { directory } = module.enableCompileCache();
  // The web app, the worker and each job's process learn of the cache from the environment.
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  await import(main.href);
}
