import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { importFaults } from "../../scripts/imports/faults.ts";
import { readImportGraph } from "../../scripts/imports/import-graph.ts";
import { ROOT, writeInto } from "../../scripts/package/checkout.ts";

function checkout(files) {
  const root = mkdtempSync(join(tmpdir(), "surgeplan-imports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const name of ["solver", "forecasting", "planning", "db"]) {
    const manifest = { name: `@surgeplan/${name}`, exports: { ".": "./src/index.ts" } };
    writeInto(join(root, `packages/${name}/package.json`), JSON.stringify(manifest));
    writeInto(join(root, `packages/${name}/src/index.ts`), "");
  }
  for (const [path, text] of Object.entries(files)) writeInto(join(root, path), text);
  return root;
}

const faultsOf = (files) => importFaults(readImportGraph(checkout(files)));

test("imports that follow the layers pass", () => {
  expect(faultsOf({ "packages/planning/src/a.ts": 'import { solve } from "@surgeplan/solver";' })).toEqual([]);
});

test.each([
  ["packages/forecasting", 'import { solve } from "@surgeplan/solver";', "forecasting may not import solver"],
  ["packages/forecasting", 'import type { P } from "@surgeplan/planning";', "forecasting may not import planning"],
  ["packages/solver", 'export * from "../../forecasting/src/index.ts";', "solver may not import forecasting"],
  ["packages/solver", 'await import("@surgeplan/planning");', "solver may not import planning"],
  ["apps/web", 'import "@surgeplan/db";', "web may not import db"],
  ["packages/unlisted", 'import "@surgeplan/db";', "unlisted may not import db"],
])("in %s, %s is refused", (folder, line, fault) => {
  expect(faultsOf({ [`${folder}/src/a.ts`]: line })).toEqual([expect.stringContaining(fault)]);
});

test("a cycle through the pages' alias is found", () => {
  const files = { "apps/web/src/a.tsx": 'import { B } from "~/b";', "apps/web/src/b.ts": 'import { A } from "./a";' };
  expect(faultsOf(files)).toEqual([expect.stringContaining("A cycle")]);
});

test("a cycle of types alone fails the command, which names its files", () => {
  const root = checkout({
    "packages/solver/src/a.ts": 'import type { B } from "./b.ts";',
    "packages/solver/src/b.ts": 'export type { A } from "./a.ts";',
  });
  const { status, stderr } = spawnSync(process.execPath, [join(ROOT, "scripts/imports/check.ts"), root]);
  expect(status).toBe(1);
  expect(String(stderr)).toContain("solver/src/a.ts → packages/solver/src/b.ts → packages/solver/src/a.ts");
});
