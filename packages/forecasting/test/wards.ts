import { addDays, type DailyCount, type ListedUnit } from "@surgeplan/domain";

export const START = "2026-01-01";

type Values = (number | null)[];

export function countsOf(hospital: string, admissions: Values, census: Values): DailyCount[] {
  return Array.from({ length: Math.max(admissions.length, census.length) }, (_, day) => ({
    date: addDays(START, day),
    hospital,
    admissions: admissions[day] ?? null,
    census: census[day] ?? null,
  }));
}

export function unitOf(hospital: string, beds = 50): ListedUnit {
  const costs = { bedDayCost: 0, unitDayCost: 1, conversionCost: 0 };
  return { hospital, unit: "Ward", beds, level: 0, open: true, setupDays: 0, teardownDays: 0, ...costs };
}

export const repeat = <Value>(value: Value, days: number): Value[] => Array(days).fill(value);
export const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
