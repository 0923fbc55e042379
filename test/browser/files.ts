import { datesFrom } from "@surgeplan/domain";
import { syntheticRegion } from "@surgeplan/forecasting";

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

/** Three steady weeks from `start`. The first hospital is over its baseline, and the others have room. */
export function steadyFiles(hospitals, start) {
  const counts = hospitals.flatMap((name, h) =>
    datesFrom(start, 21).map((date) => [date, name, h ? 1 : 3, h ? 4 : 12]),
  );
  const units = hospitals.flatMap((name) => [
    [name, name, 10, 0, 1],
    [name, "<u>spare</u>", 10, 1, 20],
  ]);
  return {
    history: csvFile("history.csv", [["date", "hospital", "admissions", "census"], ...counts]),
    units: csvFile("units.csv", [["hospital", "unit", "beds", "level", "unit_day_cost"], ...units]),
  };
}
