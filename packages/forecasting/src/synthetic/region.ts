import { addDays, type DailyCount, dayNumber, type IsoDate, type ListedUnit } from "@surgeplan/domain";
import { randomGamma, randomPoisson } from "d3-random";
import { seededRandom } from "../math/random.ts";
import { at, rounded, times, total } from "../math/series.ts";
import { censusFrom } from "../stay/census.ts";
import { stayCurve } from "../stay/curve.ts";
import { FIVE_HOSPITALS, type Profile, TWO_HOSPITALS } from "./profiles.ts";

export interface SyntheticOptions {
  seed: number;
  today: IsoDate;
  /** Five hospitals under unequal strain, or a small system of two. */
  size?: "five" | "two";
  historyDays?: number;
  /** Days from today on to include as well, to see how a forecast or plan turned out. */
  futureDays?: number;
}

export interface SyntheticRegion {
  hospitals: { id: string; name: string; latitude: number; longitude: number }[];
  units: ListedUnit[];
  counts: DailyCount[];
}

/** Peaks are in days from today; heights are relative to the surge that is under way. */
const WAVES = [
  { peak: -318, width: 17, height: 0.75 },
  { peak: -215, width: 14, height: 0.35 },
  { peak: -118, width: 18, height: 0.55 },
  { peak: 4, width: 16, height: 1 },
];
const BETWEEN_WAVES = 0.1;
/** Sunday first. */
const WEEKDAY_FACTORS = [0.85, 1.1, 1.08, 1.04, 1.02, 1.03, 0.88];
const STAY_SPREAD = 0.75;
const WARM_UP_DAYS = 60;
/** Open sea, so that no real place is implied. */
const CENTRE = { latitude: 40, longitude: -40 };
const KM_PER_DEGREE = 111.2;

function surgeOn(day: number): number {
  return (
    BETWEEN_WAVES + total(WAVES.map(({ peak, width, height }) => height * Math.exp(-(((day - peak) / width) ** 2) / 2)))
  );
}

function admissionsAtPeak({ units, peakStrain, meanStayDays }: Profile): number {
  const baselineBeds = total(units.map(([beds, level]) => (level === 0 ? beds : 0)));
  const stay = stayCurve({ family: "gamma", meanDays: meanStayDays, spread: STAY_SPREAD });
  const surge = times(120, (day) => surgeOn(day - 70));
  return (peakStrain * baselineBeds) / Math.max(...censusFrom(surge, stay));
}

/** Admits patients one by one and keeps each for a stay of their own. Each hospital draws from its own stream. */
function simulateCounts(id: string, profile: Profile, seed: number, options: Required<SyntheticOptions>): DailyCount[] {
  const random = seededRandom(seed);
  const poisson = randomPoisson.source(random);
  const stayLength = randomGamma.source(random)(STAY_SPREAD ** -2, profile.meanStayDays * STAY_SPREAD ** 2);
  const scale = admissionsAtPeak(profile);
  const counts: DailyCount[] = [];
  let discharges: number[] = [];
  for (let day = -options.historyDays - WARM_UP_DAYS; day < options.futureDays; day++) {
    const date = addDays(options.today, day);
    const weekday = at(WEEKDAY_FACTORS, (dayNumber(date) + 4) % 7);
    const admissions = poisson(scale * surgeOn(day - profile.delay) * weekday)();
    discharges.push(...times(admissions, () => day + random() + stayLength()));
    discharges = discharges.filter((time) => time > day + 1);
    if (day >= -options.historyDays) counts.push({ date, hospital: id, admissions, census: discharges.length });
  }
  return counts;
}

/** Surge units are open as far as last night's census, with a little room, needs them. */
function listUnits(hospital: string, { units }: Profile, census: number): ListedUnit[] {
  return units.map(([beds, level], k) => ({
    hospital,
    unit: `${level === 0 ? "ICU" : "Surge unit"} ${units.slice(0, k + 1).filter(([, l]) => l > 0 === level > 0).length}`,
    beds,
    level,
    open: level === 0 || total(units.slice(0, k).map(([earlier]) => earlier)) < census * 1.1 + 1,
    setupDays: level === 0 ? 1 : 2,
    teardownDays: 1,
    bedDayCost: 0,
    unitDayCost: rounded((beds * (level + 1)) / 10),
    conversionCost: beds,
  }));
}

/** Invented intensive care data: earlier waves, and a history that ends yesterday with a surge under way. */
export function syntheticRegion(options: SyntheticOptions): SyntheticRegion {
  const { seed, today, size = "five", historyDays = 365, futureDays = 0 } = options;
  const region: SyntheticRegion = { hospitals: [], units: [], counts: [] };
  for (const [h, profile] of (size === "five" ? FIVE_HOSPITALS : TWO_HOSPITALS).entries()) {
    const id = `H${h + 1}`;
    const counts = simulateCounts(id, profile, seed * 16 + h, { seed, today, size, historyDays, futureDays });
    const [east, north] = profile.offset;
    region.hospitals.push({
      id,
      name: profile.name,
      latitude: rounded(CENTRE.latitude + north / KM_PER_DEGREE, 4),
      longitude: rounded(CENTRE.longitude + east / KM_PER_DEGREE / Math.cos((CENTRE.latitude * Math.PI) / 180), 4),
    });
    region.units.push(...listUnits(id, profile, counts[historyDays - 1]?.census ?? 0));
    region.counts.push(...counts);
  }
  return region;
}
