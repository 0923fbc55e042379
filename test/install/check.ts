// `npm run check-install [way…]` installs the last commit as a user would, uses it, and prints times and sizes.
// It needs a registry and several minutes. test/browser/package.spec.ts is its quick cousin in `npm test`.
import assert from "node:assert/strict";
import {
  appendFileSync,
  chmodSync,
  chownSync,
  copyFileSync,
  mkdtempSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, expect } from "@playwright/test";
import { findBrowser } from "../browser/find-browser.ts";
import { shellIn } from "./shell.ts";
import { useDemo } from "./use-demo.ts";
import { useLibrary } from "./use-library.ts";

const ROOT = resolve(import.meta.dirname, "../..");
const NOBODY = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : undefined;

const scratch = mkdtempSync(join(tmpdir(), "surgeplan-install-"));
chmodSync(scratch, 0o755);
process.on("SIGINT", () => process.exit(130));

// The caches start empty, as on a new machine. Later ways find what earlier ones fetched.
const env = {
  npm_config_cache: join(scratch, "npm"),
  XDG_DATA_HOME: join(scratch, "share"),
  XDG_CACHE_HOME: join(scratch, "cache"),
};
const browser = await chromium.launch({ executablePath: await findBrowser() });

const report = (step, figure) => console.log(`| ${step} | ${figure} |`);

async function timed(step, work) {
  const began = performance.now();
  const result = await work();
  report(step, `${((performance.now() - began) / 1000).toFixed(1)} s`);
  return result;
}

function newFolder(owner = undefined) {
  const folder = mkdtempSync(join(scratch, "folder-"));
  chmodSync(folder, 0o755);
  if (owner) chownSync(folder, owner.uid, owner.gid);
  return folder;
}

function freshClone() {
  const folder = newFolder();
  shellIn(scratch).run("git", "clone", "--quiet", "--no-hardlinks", ROOT, folder);
  return folder;
}

let setUpClone: string | undefined;
let tarball: string | undefined;

async function start() {
  setUpClone = freshClone();
  const shell = shellIn(setUpClone, { env });
  for (const step of ["`npm start` on a fresh clone", "`npm start` again"]) {
    await using server = await timed(step, () => shell.serve("npm", "start"));
    assert.equal((await fetch(`${server.url}/api/health`)).status, 200);
  }
}

async function dev() {
  const clone = setUpClone ?? freshClone();
  const shell = shellIn(clone, { env });
  await using server = await timed("`npm run dev`", () => shell.serve("npm", "run", "dev"));
  await useDemo(browser, server.url);

  appendFileSync(join(clone, "apps/worker/src/worker.ts"), 'console.error("An edited worker");');
  await expect.poll(server.said, { timeout: 120_000 }).toContain("An edited worker");
  writeFileSync(
    join(clone, "apps/web/src/app/api/health/route.ts"),
    'export const GET = () => new Response("Edited");',
  );
  await expect.poll(async () => (await fetch(`${server.url}/api/health`)).text(), { timeout: 120_000 }).toBe("Edited");
  shell.run("git", "checkout", "--", "apps/worker/src", "apps/web/src");
  assert.equal(shell.run("git", "status", "--porcelain"), "");
}

/** The clone is deleted afterwards, so that nothing installed can lean on it. */
async function pack() {
  const clone = setUpClone ?? freshClone();
  const shell = shellIn(clone, { env });
  const step = `\`npm pack\` on a clone that is ${setUpClone ? "" : "not "}set up`;
  const [{ filename }] = JSON.parse(
    await timed(step, () => shell.run("npm", "pack", "--json", "--pack-destination", scratch)),
  );
  assert.equal(shell.run("git", "status", "--porcelain"), "");
  const path = join(scratch, filename);
  report("The tarball", `${(statSync(path).size / 1e6).toFixed(0)} MB`);
  assert(!shell.run("tar", "-xOzf", path).includes(scratch), "The tarball names the folder that it was built in");
  rmSync(clone, { recursive: true });
  setUpClone = undefined;
  return path;
}

/** Root runs it as `nobody`, who cannot write to the package. */
async function use(way, surgeplan) {
  const home = newFolder(NOBODY);
  const asUser = (more = {}) => shellIn(home, { user: NOBODY, env: { HOME: home, ...more } });
  const shell = asUser();
  copyFileSync(join(ROOT, "test/releases/0.1.0/problem.json"), join(home, "problem.json"));
  const plan = await timed(`${way}: \`plan --seconds 1\``, () =>
    shell.run(surgeplan, "plan", "problem.json", "--seconds", "1", "--json"),
  );
  assert(JSON.parse(plan).cost > 0);
  {
    await using demo = await timed(`${way}: the first \`serve --demo\``, () =>
      shell.serve(surgeplan, "serve", "--demo"),
    );
    await useDemo(browser, demo.url);
    shell.run(surgeplan, "backup", "demo.backup");
  }
  const restored = asUser({ SURGEPLAN_DATA_DIR: "restored" });
  restored.run(surgeplan, "restore", "demo.backup");
  assert.match(restored.run(surgeplan, "admin", "systems"), /^demo\t/m);

  const real = asUser({ SURGEPLAN_DATA_DIR: "real" });
  await using server = await timed(`${way}: the first \`serve\``, () => real.serve(surgeplan, "serve"));
  const invitation = real.run(surgeplan, "admin", "create-system", "north", "--owner", "owner@north.test");
  assert.match(await (await fetch(invitation)).text(), /owner@north\.test/);
  assert.equal((await fetch(`${server.url}/api/health`)).status, 200);
}

async function install(way, source, flags = []) {
  const folder = newFolder();
  const global = flags.includes("--global");
  const shell = shellIn(folder, { env });
  await timed(`${way}: \`npm install\``, () =>
    shell.run("npm", "install", ...flags, ...(global ? ["--prefix", folder] : []), source),
  );
  report(`${way}: on disk`, `${Number.parseInt(shell.run("du", "-sm", "."), 10)} MB`);
  if (!global) await timed(`${way}: a program that imports it`, () => useLibrary(folder));
  await use(way, join(folder, global ? "bin/surgeplan" : "node_modules/.bin/surgeplan"));
  rmSync(folder, { recursive: true });
}

async function fromTarball(way, flags = []) {
  tarball ??= await pack();
  await install(way, tarball, flags);
}

const fromGit = (way, flags = []) => install(way, `git+${pathToFileURL(freshClone())}`, flags);

const WAYS = {
  start,
  dev,
  tarball: () => fromTarball("Tarball"),
  "global-tarball": () => fromTarball("Tarball, global", ["--global"]),
  "no-scripts": () => fromTarball("Tarball, no scripts", ["--ignore-scripts"]),
  git: () => fromGit("Git URL"),
  "global-git": () => fromGit("Git URL, global", ["--global"]),
};

try {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : ["start", "tarball", "git"];
  for (const name of chosen) assert(Object.hasOwn(WAYS, name), `Choose from: ${Object.keys(WAYS).join(", ")}`);
  const versions = ["node", "npm"].map((program) => `${program} ${shellIn(scratch).run(program, "--version")}`);
  console.log(`With ${versions.join(" and ")}.\n\n| Step | Measured |\n| --- | ---: |`);
  for (const name of chosen) await WAYS[name]();
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}
