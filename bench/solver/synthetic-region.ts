import { type Problem, type ProblemFile, problemSchema } from "@surgeplan/domain";
import { Random } from "../../packages/solver/src/search/random.ts";

const LEVELS = 5;
const WARM_UP_DAYS = 40;

export interface Region {
  hospitals: number;
  unitsEach: number;
  days: number;
  seed: number;
  /** Scales the waves. At 1 a hospital's peak fills up to two thirds of its beds. */
  surge?: number;
}

/** A synthetic region. Each hospital meets one wave, at its own time and height, with units priced by level. */
export function syntheticRegion({ hospitals, unitsEach, days, seed, surge = 1 }: Region): Problem {
  const random = new Random(seed);
  const between = (low: number, high: number): number => low + (high - low) * random.fraction();
  const scale = unitsEach / 25;
  const hospital = (index: number): ProblemFile["hospitals"][number] => {
    const units = Array.from({ length: unitsEach }, (_, k) => {
      const [beds, level] = [10 + 2 * random.below(11), Math.floor((LEVELS * k) / unitsEach)];
      const unitDayCost = Number((0.1 * beds * (level + 1)).toFixed(1));
      return {
        id: `U${k + 1}`,
        beds,
        level,
        open: level === 0,
        setupDays: 2,
        teardownDays: 1,
        unitDayCost,
        conversionCost: beds,
      };
    });
    const typicalStay = between(8, 12);
    const stay = Array.from({ length: WARM_UP_DAYS }, (_, d) =>
      Number(Math.exp(-(((d + 0.5) / typicalStay) ** 1.2)).toFixed(4)),
    );
    const [peakDay, width, height] = [days * between(0.3, 0.6), between(9, 15), between(60, 340) / typicalStay];
    const admitted = (day: number): number =>
      3 * scale + surge * scale * height * Math.exp(-(((day - peakDay) / width) ** 2) / 2);
    const arrivals = Array.from({ length: days }, (_, day) => Math.round(admitted(day) * between(0.75, 1.25)));
    const carryover = arrivals.map((_, day) =>
      stay.reduce((sum, share, d) => (d > day ? sum + share * admitted(day - d) : sum), 0),
    );
    let covered = 0;
    for (const unit of units) {
      unit.open ||= covered < 1.4 * (carryover[0] ?? 0) + 20;
      covered += unit.beds;
    }
    const location = { latitude: between(40, 43), longitude: between(-42, -38) };
    return { id: `H${index + 1}`, arrivals, stay, carryover, location, units };
  };
  return problemSchema.parse({
    start: "2026-01-05",
    days,
    maxOccupancy: 0.96,
    keepBaselineOpen: true,
    transfers: { cost: 2, maxPerHospitalDay: 6, maxTotal: 30 * hospitals },
    hospitals: Array.from({ length: hospitals }, (_, index) => hospital(index)),
  });
}
