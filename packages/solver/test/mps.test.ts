import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { exportMps } from "../src/index.ts";
import { parse } from "./solve-here.ts";

const folder = mkdtempSync(join(tmpdir(), "surgeplan-mps-"));
afterAll(() => rmSync(folder, { recursive: true }));
const isMissing = (program) => Boolean(spawnSync(program, ["-quit"]).error);

// The baseline unit is a constant of 4 × 7 = 28; the annex adds 3 × 2 and its conversion 5.
const OPTIMUM = 39;
const units = [
  { id: "base", beds: 10, open: true, unitDayCost: 7 },
  { id: "annex", beds: 5, level: 1, unitDayCost: 3, conversionCost: 5, minOpenDays: 2 },
];
const problem = parse({ days: 4, keepBaselineOpen: true, hospitals: [{ id: "A", census: [8, 12, 8, 8], units }] });
const mps = await exportMps(problem, 0);
const path = join(folder, "problem.mps");
writeFileSync(path, mps);

test("the objective has no right-hand side, whose sign readers disagree on", () => {
  const [, objective] = mps.match(/^ N +(\S+)/m);
  const sides = mps.slice(mps.indexOf("\nRHS"), mps.indexOf("\nBOUNDS"));
  expect(sides).not.toContain(objective);
  expect(mps).toMatch(new RegExp(`constant +${objective} +\\d`));
});

test.skipIf(isMissing("glpsol"))("GLPK finds the optimum", () => {
  execFileSync("glpsol", ["--freemps", path, "--output", join(folder, "glpk.txt")]);
  expect(readFileSync(join(folder, "glpk.txt"), "utf8")).toMatch(new RegExp(`Objective: +\\S+ = ${OPTIMUM} `));
});

test.skipIf(isMissing("cbc"))("CBC finds the optimum", () => {
  expect(execFileSync("cbc", [path, "solve"], { encoding: "utf8" })).toMatch(
    new RegExp(`Objective value: +${OPTIMUM}\\.0`),
  );
});
