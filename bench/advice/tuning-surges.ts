// Surges to tune the advice on. None shares a hospital-day with the nine on which it is scored.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { addDays, type DailyCount, type IsoDate, type ListedUnit, type TransferRules } from "@surgeplan/domain";
import { seededRandom, total } from "@surgeplan/forecasting/math";
import { referenceCounts } from "../forecast/reference.ts";

export interface Surge {
  name: string;
  counts: DailyCount[];
  units: ListedUnit[];
  start: IsoDate;
  days: number;
  transfers?: TransferRules;
}

const WARDS = { small: [4, 6, 6, 8, 8, 10], middling: [8, 10, 12, 14, 16, 20], large: [18, 22, 24, 28, 32, 36] };

interface Recipe {
  file: string;
  start: IsoDate;
  days: number;
  wards: keyof typeof WARDS;
  /** The hospitals are the first seven whose peak census is in this range, and that are not taken yet. */
  peak: [number, number];
}

/** No NHS trust is taken twice in one round. */
const ROUNDS: Recipe[][] = [
  [
    { file: "nhs-england.csv", start: "2020-10-05", days: 84, wards: "large", peak: [150, 900] },
    { file: "nhs-england.csv", start: "2020-10-12", days: 84, wards: "middling", peak: [60, 200] },
    { file: "nhs-england.csv", start: "2020-12-07", days: 84, wards: "large", peak: [280, 900] },
    { file: "nhs-england.csv", start: "2020-12-14", days: 84, wards: "large", peak: [150, 400] },
    { file: "nhs-england.csv", start: "2020-12-14", days: 84, wards: "middling", peak: [50, 160] },
    { file: "slovenia.csv", start: "2020-11-09", days: 84, wards: "middling", peak: [40, 900] },
    { file: "slovenia.csv", start: "2021-03-08", days: 84, wards: "middling", peak: [25, 900] },
    { file: "slovenia-icu.csv", start: "2020-11-16", days: 84, wards: "small", peak: [6, 900] },
    { file: "slovenia-icu.csv", start: "2021-03-08", days: 84, wards: "small", peak: [6, 900] },
    { file: "ile-de-france-icu.csv", start: "2020-12-21", days: 70, wards: "middling", peak: [20, 900] },
    { file: "belgium.csv", start: "2020-10-05", days: 84, wards: "large", peak: [100, 1500] },
    { file: "belgium.csv", start: "2022-06-06", days: 84, wards: "middling", peak: [40, 400] },
    { file: "nhs-flu-2022-23.csv", start: "2022-12-05", days: 70, wards: "middling", peak: [60, 300] },
    { file: "nhs-flu-2022-23.csv", start: "2022-12-05", days: 70, wards: "middling", peak: [30, 90] },
  ],
  [
    { file: "nhs-england.csv", start: "2020-09-28", days: 84, wards: "large", peak: [130, 900] },
    { file: "nhs-england.csv", start: "2020-10-05", days: 84, wards: "large", peak: [100, 900] },
    { file: "nhs-england.csv", start: "2020-10-12", days: 84, wards: "middling", peak: [70, 200] },
    { file: "nhs-england.csv", start: "2020-10-19", days: 84, wards: "middling", peak: [50, 200] },
    { file: "nhs-england.csv", start: "2020-10-05", days: 84, wards: "middling", peak: [50, 200] },
    { file: "nhs-england.csv", start: "2020-10-12", days: 84, wards: "small", peak: [20, 80] },
  ],
  [
    { file: "nhs-england.csv", start: "2020-11-30", days: 84, wards: "large", peak: [250, 900] },
    { file: "nhs-england.csv", start: "2020-12-07", days: 84, wards: "large", peak: [200, 900] },
    { file: "nhs-england.csv", start: "2020-12-07", days: 84, wards: "large", peak: [180, 900] },
    { file: "nhs-england.csv", start: "2020-12-14", days: 84, wards: "large", peak: [150, 900] },
    { file: "nhs-england.csv", start: "2020-12-21", days: 84, wards: "large", peak: [130, 900] },
    { file: "nhs-england.csv", start: "2020-12-14", days: 84, wards: "middling", peak: [90, 250] },
    { file: "nhs-england.csv", start: "2020-12-21", days: 84, wards: "middling", peak: [60, 250] },
    { file: "belgium.csv", start: "2021-02-22", days: 70, wards: "large", peak: [100, 900] },
    { file: "belgium.csv", start: "2021-10-04", days: 70, wards: "large", peak: [100, 900] },
    { file: "belgium.csv", start: "2022-03-21", days: 70, wards: "large", peak: [100, 900] },
    { file: "belgium.csv", start: "2022-09-12", days: 70, wards: "middling", peak: [40, 400] },
    { file: "belgium.csv", start: "2020-07-20", days: 70, wards: "middling", peak: [20, 900] },
    { file: "slovenia.csv", start: "2020-09-28", days: 84, wards: "middling", peak: [20, 900] },
    { file: "slovenia.csv", start: "2022-01-03", days: 84, wards: "middling", peak: [20, 900] },
    { file: "slovenia.csv", start: "2022-06-20", days: 84, wards: "small", peak: [20, 900] },
    { file: "slovenia.csv", start: "2022-09-19", days: 84, wards: "small", peak: [20, 900] },
    { file: "slovenia-icu.csv", start: "2020-10-05", days: 84, wards: "small", peak: [6, 900] },
    { file: "slovenia-icu.csv", start: "2022-01-03", days: 84, wards: "small", peak: [6, 900] },
    { file: "ile-de-france-icu.csv", start: "2020-07-20", days: 70, wards: "small", peak: [10, 900] },
    { file: "nhs-flu-2022-23.csv", start: "2022-11-28", days: 70, wards: "middling", peak: [70, 300] },
    { file: "nhs-flu-2022-23.csv", start: "2022-11-28", days: 70, wards: "middling", peak: [50, 300] },
    { file: "nhs-flu-2022-23.csv", start: "2022-12-05", days: 70, wards: "small", peak: [40, 300] },
    { file: "nhs-flu-2022-23.csv", start: "2022-11-28", days: 70, wards: "small", peak: [30, 300] },
    { file: "nhs-flu-2022-23.csv", start: "2022-11-28", days: 70, wards: "small", peak: [25, 300] },
  ],
];
const RECIPES = ROUNDS.flatMap((recipes, round) => recipes.map((recipe) => ({ ...recipe, round })));
const HOSPITALS = 7;
const HISTORY_DAYS = 365;

/**
 * Where a hospital's list of wards ends. Wards that always hold the peak tell a secret: a census near their end is about
 * to fall. A chance of outgrowing them can only be scored against an end that was drawn without sight of the surge.
 */
export type Ceiling = "above the peak" | "blind";

/**
 * Wards drawn at random: baseline to 20–70% of the peak, and four surge levels to 110–160%. A blind ceiling is 1.5 to 12
 * times the first day's census and a ward. Costs are as in the nine.
 */
function unitsOf(
  hospital: string,
  census: number[],
  sizes: number[],
  ceiling: Ceiling,
  random: () => number,
): ListedUnit[] {
  const peak = Math.max(...census);
  const first = census[0] ?? 0;
  const baselineShare = 0.2 + 0.5 * random();
  const allShare = 1.1 + 0.5 * random();
  const levelShare = (allShare - baselineShare) / 4;
  const most = ceiling === "blind" ? 1.5 * 8 ** random() * (first + Math.min(...sizes)) : allShare * peak;
  const units: ListedUnit[] = [];
  for (let below = 0; below < most || units.length < 4; ) {
    const beds = sizes[Math.floor(random() * sizes.length)] ?? 0;
    const level = Math.max(0, Math.min(4, Math.ceil(((below + beds / 2) / peak - baselineShare) / levelShare)));
    const baseline = units.length === 0 || level === 0;
    units.push({
      hospital,
      unit: `${hospital}-${units.length + 1}`,
      beds,
      level: baseline ? 0 : level,
      open: baseline || below < 1.15 * first,
      setupDays: 2,
      teardownDays: 1,
      bedDayCost: 0,
      unitDayCost: (beds * (baseline ? 1 : level + 1)) / 10,
      conversionCost: beds,
    });
    below += beds;
  }
  return units;
}

/** A hospital that starts or stops reporting seems to fill or empty overnight, which no advice could meet. */
function isSound(census: number[]): boolean {
  return census.every((patients, day) => {
    const before = census[day - 1] ?? patients;
    return Math.min(before, patients) > 0 || Math.max(before, patients) < 10;
  });
}

/** A tenth of the admissions in all, and half of a mean day's from one hospital. */
function transfersOf(during: DailyCount[]): TransferRules | undefined {
  const admitted = total(during.map(({ admissions }) => admissions ?? 0));
  if (admitted === 0) return undefined;
  const maxPerHospitalDay = Math.max(2, Math.round(admitted / during.length / 2));
  return { cost: 2, maxTotal: Math.round(admitted / 10), maxPerHospitalDay };
}

/** The NHS trusts of the scored surges, which are left out on every date. */
function scoredTrusts(): Set<string> {
  const folder = join(process.env.SURGEPLAN_REFERENCE_DIR ?? "", "cases", "surges");
  const rows = readdirSync(folder).flatMap((name) => readFileSync(join(folder, name, "units.csv"), "utf8").split("\n"));
  return new Set(rows.map((row) => row.split(",")[0] ?? ""));
}

export async function tuningSurges(ceiling: Ceiling = "above the peak"): Promise<Surge[]> {
  const scored = scoredTrusts();
  const taken = new Set<string>();
  const files = new Map<string, DailyCount[]>();
  const surges: Surge[] = [];
  for (const [index, { file, start, days, wards, peak, round }] of RECIPES.entries()) {
    const all = files.get(file) ?? (await referenceCounts(file));
    files.set(file, all);
    const end = addDays(start, days);
    const within = all.filter(({ date }) => date >= start && date < end);
    const chosen = [...Map.groupBy(within, ({ hospital }) => hospital)]
      .map(([id, rows]) => ({ id, rows, census: rows.flatMap(({ census }) => census ?? []) }))
      .filter(({ id }) => !file.startsWith("nhs") || !(scored.has(id) || taken.has([round, file, id].join())))
      .filter(({ rows, census }) => census.length > 0.9 * days && isSound(census) && rows[0]?.census != null)
      .filter(({ census }) => Math.max(...census) >= peak[0] && Math.max(...census) <= peak[1])
      .slice(0, HOSPITALS);
    for (const { id } of chosen) taken.add([round, file, id].join());
    const ids = new Set(chosen.map(({ id }) => id));
    const from = addDays(start, -HISTORY_DAYS);
    const random = seededRandom(index);
    surges.push({
      name: `${file.replace(".csv", "")} ${start} ${peak[0]}`,
      counts: all.filter(({ date, hospital }) => ids.has(hospital) && date >= from && date < end),
      units: chosen.flatMap(({ id, census }) => unitsOf(id, census, WARDS[wards], ceiling, random)),
      start,
      days,
      transfers: transfersOf(chosen.flatMap(({ rows }) => rows)),
    });
  }
  return surges;
}
