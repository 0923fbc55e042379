// Builds what `npm pack` would, and gives it only what npm would install beside it. `npm run check-install` does the
// real thing, which is too slow for here.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { shellIn } from "../install/shell.ts";
import { useDemo } from "../install/use-demo.ts";
import { useLibrary } from "../install/use-library.ts";

function layOutPackage(folder) {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
    const installed = join("node_modules", name);
    if (!existsSync(installed)) continue;
    mkdirSync(dirname(join(folder, installed)), { recursive: true });
    symlinkSync(realpathSync(installed), join(folder, installed));
  }
  const home = join(folder, "node_modules/surgeplan");
  for (const path of ["bin", "package.json"]) cpSync(path, join(home, path), { recursive: true });
  execFileSync(process.execPath, ["--no-warnings", "scripts/package/build.ts", join(home, "dist")]);
  return join(home, "bin/surgeplan.mjs");
}

test("the package solves, is a typed library, and serves the whole platform, away from the checkout", async ({
  browser,
}) => {
  test.slow();
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-package-"));
  try {
    const surgeplan = layOutPackage(folder);
    const shell = shellIn(folder);
    expect(shell.run("node", surgeplan, "--version")).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
    const problem = realpathSync("test/releases/0.1.0/problem.json");
    expect(JSON.parse(shell.run("node", surgeplan, "plan", problem, "--seconds", "1", "--json")).cost).toBeGreaterThan(
      0,
    );
    useLibrary(folder);
    const demo = await shell.serve("node", surgeplan, "serve", "--demo");
    await useDemo(browser, demo.url).finally(demo[Symbol.asyncDispose]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
