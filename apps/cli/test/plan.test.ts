import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect, test } from "vitest";
import { surgeplan } from "./run-cli.ts";

const folder = mkdtempSync(join(tmpdir(), "surgeplan-plan-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content.constructor === Object ? JSON.stringify(content) : content);
  return join(folder, name);
}

const base = { id: "base", beds: 10, open: true };
const problem = file("problem.json", {
  start: "2026-01-05",
  days: 2,
  hospitals: [
    {
      id: "St. Mary's",
      arrivals: [12, 0],
      stay: [1],
      units: [base, { id: "3 East", beds: 5, level: 1, unitDayCost: 9 }],
    },
    { id: "Łódź", arrivals: [0, 0], stay: [1], units: [base] },
  ],
});
const QUICK = ["--work", "5", "--threads", "1"];

test("plan tells people what to do, why, and what it is worth", () => {
  const { status, stdout } = surgeplan(["plan", problem, ...QUICK, "--transfer-cost", "1", "--explain"]);
  expect(status).toBe(0);
  expect(stdout).toContain("Cost 2, 0 surge bed-days, 2 transfers, no shortage.\nProven optimal.");
  expect(stdout).toMatch(/No transfers +9 +5 +0/);
  expect(stdout).toContain("Without them, St. Mary's would be short of up to 2 beds on 2026-01-05.");
});

test("plan works from users' files, and score agrees on the saved problem", () => {
  const rows = Array.from({ length: 28 }, (_, day) => `2026-02-${String(day + 1).padStart(2, "0")}`).flatMap((date) => [
    `${date},A,3,15`,
    `${date},B,1,5`,
  ]);
  const history = file("history.csv", ["date,hospital,admissions,census", ...rows].join("\n"));
  const header = "hospital,unit,beds,level,open,setup_days,teardown_days,unit_day_cost,conversion_cost";
  const units = file(
    "units.csv",
    [header, "A,1,10,0,yes,0,0,1,0", "A,2,10,1,yes,1,1,2,5", "B,1,20,0,yes,0,0,1,0"].join("\n"),
  );
  const saved = join(folder, "saved.json");
  const dates = ["--start", "2026-02-22", "--days", "5", "--max-transfers", "4"];
  const { stdout } = surgeplan([
    "plan",
    "--history",
    history,
    "--units",
    units,
    ...dates,
    "--save-problem",
    saved,
    "--json",
    ...QUICK,
  ]);
  expect(JSON.parse(readFileSync(saved, "utf8")).transfers.maxTotal).toBe(4);
  const asPowerShellSavesIt = Buffer.from(`\uFEFF${stdout}`, "utf16le");
  const scored = surgeplan(["score", saved, file("plan.json", asPowerShellSavesIt), "--json"]);
  expect(JSON.parse(scored.stdout)).toMatchObject({ faults: [], cost: JSON.parse(stdout).cost });
});

test("plan warns of patients sent to a hospital with no bed, with --json too", () => {
  const bothFull = fileURLToPath(
    new URL("../../../packages/planning/test/fixtures/both-hospitals-full.json", import.meta.url),
  );
  const { stdout, stderr } = surgeplan(["plan", bothFull, "--work", "0.05", "--threads", "1", "--json"]);
  expect(JSON.parse(stdout).cost).toBe(20);
  expect(stderr).toContain('Warning: This plan sends 20 patients to "South" on days when no bed is free');
});

test("score exits with 1 for a plan that breaks a rule", () => {
  const { status, stdout } = surgeplan(["score", problem, file("empty.json", { usable: {}, transfers: [] })]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("3 East at St. Mary's needs a 0 or 1")]);
});

test("frontier prints a point for each budget", () => {
  const { points } = JSON.parse(surgeplan(["frontier", problem, "--budgets", "0,2", "--json", ...QUICK]).stdout);
  expect(points.map(({ surgeBedDays }) => surgeBedDays)).toEqual([5, 0]);
});

const unitDay = ["St. Mary's", "3 East", "2026-01-05", "2026-01-05"];
test.each([
  [
    ["--force-open", ...unitDay, "--force-shut", ...unitDay],
    "2026-01-05 (day 0): 3 East at St. Mary's is forced open but is forced shut",
  ],
  [["--force-open", "Łódź"], "--force-open takes 4 values"],
  [["--staffed-beds", ...unitDay, ""], '--staffed-beds: BEDS must be a number, but is ""'],
  [["--max-occupancy", "96"], "maxOccupancy"],
  [["--seconds", "soon"], "It must be a number"],
  [["--days", "3"], "not both"],
])("bad flags exit with 2 and name the cause: %#", (flags, message) => {
  const { status, stdout, stderr } = surgeplan(["plan", problem, ...flags]);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringContaining(message)]);
});
