// One morning beside its forecast alone, and the replay command beside weekly plans. The data is synthetic.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DailyCount, ListedUnit } from "@surgeplan/domain";
import { forecast, syntheticRegion } from "@surgeplan/forecasting";
import { advise, OUTLOOK_DAYS } from "@surgeplan/planning";
import { printHeader, printRow } from "../forecast/reference.ts";

const TODAY = "2026-01-15";
const UNITS_EACH = 25;
const TRANSFERS = { cost: 2, maxPerHospitalDay: 3 };

function system(hospitals: number, futureDays = 0): { counts: DailyCount[]; units: ListedUnit[] } {
  const counts: DailyCount[] = [];
  const units: ListedUnit[] = [];
  for (let h = 0; h < hospitals; h++) {
    const region = syntheticRegion({ seed: h, today: TODAY, size: "two", futureDays });
    const hospital = `H${h + 1}`;
    const own = region.counts.filter((count) => count.hospital === "H1");
    counts.push(...own.map((count) => ({ ...count, hospital })));
    for (let k = 0; k < UNITS_EACH; k++) {
      const beds = 2 + (k % 3);
      const level = Math.floor(k / 5);
      const costs = { bedDayCost: 0, unitDayCost: (beds * (level + 1)) / 10, conversionCost: beds };
      units.push({
        hospital,
        unit: `Ward ${k + 1}`,
        beds,
        level,
        open: k < 8,
        setupDays: 2,
        teardownDays: 1,
        ...costs,
      });
    }
  }
  return { counts, units };
}

async function seconds(work: () => unknown): Promise<string> {
  const began = performance.now();
  await work();
  return ((performance.now() - began) / 1000).toFixed(2);
}

async function timeReplayCommand(): Promise<void> {
  const { counts, units } = system(8, 42);
  const folder = mkdtempSync(join(tmpdir(), "surgeplan-bench-"));
  const write = (name: string, header: string, rows: unknown[][]): string => {
    writeFileSync(join(folder, name), [header, ...rows.map((row) => row.join())].join("\n"));
    return join(folder, name);
  };
  const history = write(
    "history.csv",
    "date,hospital,admissions,census",
    counts.map((one) => [one.date, one.hospital, one.admissions, one.census]),
  );
  const header = "hospital,unit,beds,level,open,setup_days,teardown_days,unit_day_cost,conversion_cost";
  const rows = units.map((one) => [
    one.hospital,
    one.unit,
    one.beds,
    one.level,
    one.open,
    2,
    1,
    one.unitDayCost,
    one.conversionCost,
  ]);
  const files = ["--history", history, "--units", write("units.csv", header, rows)];
  const command = [
    join(import.meta.dirname, "../../bin/surgeplan.mjs"),
    "replay",
    ...files,
    "--start",
    "2025-12-04",
    "--days",
    "84",
  ];
  const run = (policy: string): unknown =>
    execFileSync(process.execPath, [...command, "--max-transfers", "300", "--policy", policy], { stdio: "ignore" });
  try {
    printHeader(["The replay command, 84 days of 8 hospitals", "Morning advice, s", "Weekly robust plans, s"]);
    printRow(["With the yardsticks", await seconds(() => run("adaptive")), await seconds(() => run("robust"))]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measureSpeed(): Promise<void> {
  const settings = { rules: { transfers: TRANSFERS } };
  await advise({ ...system(2), settings });
  printHeader(["Hospitals", "Units", "One morning, s", "Its forecast alone, s", "Peak memory, MB"], 0);
  for (const hospitals of [8, 200]) {
    const { counts, units } = system(hospitals);
    const morning = await seconds(() => advise({ counts, units, settings }));
    const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
    const alone = await seconds(() => forecast({ counts, settings: { days: OUTLOOK_DAYS } }));
    printRow([hospitals, units.length, morning, alone, megabytes]);
  }
  await timeReplayCommand();
}
