import { syntheticRegion } from "@surgeplan/forecast";

export function csvFile(name, rows) {
  return { name, mimeType: "text/csv", buffer: Buffer.from(rows.map((row) => row.join(",")).join("\n")) };
}

/** The demo's five synthetic hospitals as the files that a planner would hold, with history up to the day before `today`. */
export function syntheticFiles(today, options = {}) {
  const { counts, units } = syntheticRegion({ seed: 7, today, ...options });
  return {
    history: csvFile("history.csv", [
      ["date", "hospital", "admissions", "census"],
      ...counts.map(({ date, hospital, admissions, census }) => [date, hospital, admissions, census]),
    ]),
    units: csvFile("units.csv", [
      ["hospital", "unit", "beds", "level", "setup_days", "teardown_days", "unit_day_cost", "conversion_cost"],
      ...units.map((u) => [
        u.hospital,
        u.unit,
        u.beds,
        u.level,
        u.setupDays,
        u.teardownDays,
        u.unitDayCost,
        u.conversionCost,
      ]),
    ]),
  };
}
