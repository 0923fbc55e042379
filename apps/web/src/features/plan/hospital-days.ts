import { datesFrom, type IsoDate } from "@surgeplan/domain";
import type { PlannedHospital, PlanSketch } from "@surgeplan/services/plans";

export interface HospitalDay {
  hospital: PlannedHospital;
  date: IsoDate;
  censusBefore: number;
  census: number;
  plannedCensus: number;
  usableBeds: number;
  shortage: number;
}

export function daysOf(hospital: PlannedHospital, { start, days }: PlanSketch["figures"]): HospitalDay[] {
  return datesFrom(start, days).map((date, day) => ({
    hospital,
    date,
    censusBefore: hospital.censusBefore[day] ?? 0,
    census: hospital.census[day] ?? 0,
    plannedCensus: hospital.plannedCensus[day] ?? 0,
    usableBeds: hospital.usableBeds[day] ?? 0,
    shortage: hospital.shortage[day] ?? 0,
  }));
}
