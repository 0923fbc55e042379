import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { syntheticRegion } from "@surgeplan/forecasting";
import { writeCsv, writeHistory } from "@surgeplan/formats";
import { afterAll, expect, it } from "vitest";
import { wavesOf } from "../../../packages/forecasting/test/wards.ts";
import { surgeplan } from "./run-cli.ts";

const folder = mkdtempSync(join(tmpdir(), "surgeplan-forecasting-"));
afterAll(() => rmSync(folder, { recursive: true }));
const file = (name: string) => join(folder, name);

const region = syntheticRegion({ seed: 1, today: "2026-01-01", size: "two", historyDays: 60, futureDays: 21 });
const named = (id: string) => (id === "H1" ? "St. Mary's, Łódź" : "01");
const history = file("history.csv");
writeFileSync(history, writeHistory(region.counts.map((count) => ({ ...count, hospital: named(count.hospital) }))));
const unitRows = region.units.map((u) => [named(u.hospital), u.unit, u.beds, u.level, u.open, 0, u.unitDayCost]);
writeFileSync(
  file("units.csv"),
  writeCsv([["hospital", "unit", "beds", "level", "open", "setup_days", "unit_day_cost"], ...unitRows]),
);
const files = ["--history", history, "--units", file("units.csv"), "--start", "2026-01-01", "--days", "14"];

it("warns of late reports on standard error, unless overruled", () => {
  const late = join(import.meta.dirname, "../../../packages/forecasting/test/fixtures/reports/late-admissions.csv");
  const { stderr } = surgeplan(["forecast", late, "--summary", "--as-reported", "East"]);
  expect(stderr).toMatch(/^Warning: At "North", 2026-01-1\d to 2026-01-14: .*incomplete/m);
  expect(stderr).not.toMatch(/At "East"/);
  expect(stderr).toMatch(/^Warning: As asked, the counts of "East" are used as reported/m);
});

it("takes a latitude and another patient group, and names what is wrong with either", () => {
  writeFileSync(file("icu.csv"), writeHistory(wavesOf(60, 0)));
  writeFileSync(file("wards.csv"), writeHistory(wavesOf(400, 7)));
  const run = (...flags: string[]) => surgeplan(["forecast", file("icu.csv"), "--days", "7", ...flags]);
  const runs = [run(), run("--latitude", "-34"), run("--other-group", file("wards.csv"))];
  expect(runs.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(new Set(runs.map(({ stdout }) => stdout)).size).toBe(3);
  expect(run("--latitude", "100").stderr).toMatch(/from -90 to 90/);
  expect(run("--other-group", file("wards.csv"), "--model", "pooled").stderr).toMatch(/does not use --other-group/);
});

it("prints a forecast as Hubverse CSV, and a backtest writes the same one", () => {
  const { status, stdout } = surgeplan(["forecast", history, "--as-of", "2025-12-31", "--days", "14"]);
  const lines = stdout.trimEnd().split("\n");
  expect([status, lines.length]).toEqual([0, 1 + 2 * 2 * 14 * 23]);
  expect(lines[0]).toBe("reference_date,location,target,horizon,target_end_date,output_type,output_type_id,value");
  expect(lines[1]).toMatch(/^2025-12-31,01,admissions,1,2026-01-01,quantile,0.01,[\d.]+$/);

  const scored = surgeplan([
    "backtest",
    history,
    "--from",
    "2025-12-31",
    "--to",
    "2025-12-31",
    "--out",
    file("all.csv"),
  ]);
  expect(scored.stdout).toMatch(/Census\n +Days ahead +WIS +MAE +MSE +sMAPE[\s\S]*All, no change/);
  expect(readFileSync(file("all.csv"), "utf8")).toBe(stdout);
});

it("plans from a forecast, measures the plan's risk, and buys it down", () => {
  const [problem, plan, forecast] = [file("problem.json"), file("plan.json"), file("forecast.csv")];
  const saving = ["--save-problem", problem, "--save-forecast", forecast];
  const planned = surgeplan([
    "plan",
    ...files,
    "--forecast",
    "--caution",
    "none",
    ...saving,
    "--work",
    "0.05",
    "--json",
  ]);
  writeFileSync(plan, planned.stdout);
  const risk = JSON.parse(surgeplan(["stress", problem, plan, "--forecast", forecast, "--json"]).stdout);
  expect(risk.expectedOverflowHospitalDays).toBeGreaterThan(1);

  const limited = surgeplan(["stress", problem, plan, "--forecast", forecast, "--max-risk", "0.25", "--work", "0.05"]);
  expect(limited.stdout).toMatch(/As given[\s\S]*With the limit/);

  const worse = surgeplan([
    "plan",
    ...files,
    "--forecast-file",
    forecast,
    "--scale",
    "1.3",
    "--work",
    "0.05",
    "--json",
  ]);
  expect(JSON.parse(worse.stdout).surgeBedDays).toBeGreaterThan(JSON.parse(planned.stdout).surgeBedDays);
});

it("plans ahead from the day after the last count, unless it is told the day", () => {
  const undated = files.toSpliced(files.indexOf("--start"), 2);
  const ahead = ["--forecast", "--model", "baseline", "--max-shortage", "0", "--save-problem", file("ahead.json")];
  expect(surgeplan(["mps", ...undated, ...ahead]).status).toBe(0);
  expect(JSON.parse(readFileSync(file("ahead.json"), "utf8")).start).toBe("2026-01-22");
  expect(surgeplan(["plan", ...undated])).toMatchObject({ status: 2, stderr: expect.stringContaining("--start") });
});

it("says that caution does nothing to a replay of the advice", () => {
  const flags = ["--days", "2", "--work", "0.01", "--policy", "adaptive", "--caution", "high"];
  expect(surgeplan(["replay", ...files, ...flags]).stderr).toContain("has no level of caution");
});

it("replays a surge beside the rule and hindsight", () => {
  const { stdout } = surgeplan(["replay", ...files, "--max-transfers", "5", "--work", "0.02"]);
  expect(stdout).toMatch(/caution none +\d[\s\S]*90\/70 rule +\d[\s\S]*Hindsight +\d/);
});

it.each([
  [["forecast", history, "--days", "57"], /days: .*56/],
  [["forecast", history, "--as-of", "2025-11-08"], /needs 14 days/],
  [["plan", ...files, "--caution", "high"], /need --forecast/],
])("exits with 2 and names the cause (%#)", (args, cause) => {
  const { status, stdout, stderr } = surgeplan(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(cause);
});
