import { cautionLevelSchema, replay } from "@surgeplan/planning";
import { hasReference, printHeader, printRow, referenceCounts, referenceUnits } from "./forecast/reference.ts";

const DAYS = 84;
const SURGES = [
  {
    name: "North London",
    file: "north-london",
    start: "2020-12-07",
    transfers: { cost: 2, maxPerHospitalDay: 6, maxTotal: 300 },
  },
  {
    name: "Île-de-France",
    file: "ile-de-france-icu",
    start: "2020-09-28",
    transfers: { cost: 1, maxPerHospitalDay: 3, maxTotal: 120 },
  },
];

if (hasReference("the replay benchmark")) {
  printHeader(["Surge", "Way of planning", "Surge bed-days", "Transfers", "Patient-days without a bed", "Openings"], 2);
  for (const { name, file, start, transfers } of SURGES) {
    const [counts, units] = [await referenceCounts(`${file}.csv`), await referenceUnits(`${file}-units.csv`)];
    const rules = { maxOccupancy: 0.96, transfers };
    const settings = {
      start,
      days: DAYS,
      rules,
      caution: { level: "none" as const },
      compare: cautionLevelSchema.options,
    };
    for (const way of (await replay({ counts, units, settings })).ways) {
      printRow([name, way.label, way.surgeBedDays, way.transfers, way.patientDaysWithoutBed, way.openings]);
    }
  }
}
