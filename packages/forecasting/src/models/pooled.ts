import { at, meanOver, times, total } from "../math/series.ts";
import { POOLED } from "../tuning.ts";
import type { HospitalSituation, Situation } from "./situation.ts";
import { currentLevel, exponentiallyWeightedSum } from "./trend.ts";

function shareOf({ recent }: HospitalSituation, { system }: Situation): number {
  const days = recent.admissions.length;
  const memory = POOLED.shareMemory * Math.sqrt(10 / (meanOver(recent.admissions, days - 14, days) + 0.5));
  const own = exponentiallyWeightedSum(days, memory, (day) => at(recent.admissions, day));
  const all = exponentiallyWeightedSum(days, memory, (day) => at(system.admissions.values, day));
  return (own + 0.2) / (all + 1);
}

/** Each hospital's share of the system's admissions. */
function shares(situation: Situation): number[] {
  const asShares = (values: number[]): number[] => {
    const sum = total(values);
    return values.map((value) => value / sum);
  };
  const admitted = asShares(situation.hospitals.map((hospital) => shareOf(hospital, situation)));
  const turnover = situation.hospitals.map(
    ({ recent, stay }) => ((recent.census.at(-1) ?? Number.NaN) + 0.5) / stay.meanDays,
  );
  if (turnover.some(Number.isNaN)) return admitted;
  return asShares(turnover).map((share, h) => at(admitted, h) + POOLED.weightOfCensusShare * (share - at(admitted, h)));
}

/** Expected admissions for each hospital and day ahead: its share of the system's level, grown at a fading rate. */
export function pooledAdmissions(situation: Situation, days: number): number[][] {
  const { admissions, growth } = situation.system;
  const damping = growth > 0 ? POOLED.damping.rise : POOLED.damping.decline;
  let level = currentLevel(admissions, POOLED.levelMemory, growth);
  const system = times(days, (ahead) => {
    level *= Math.exp(growth * Math.exp(-damping * (ahead + 1)));
    return level * admissions.weekday(admissions.values.length + ahead);
  });
  return shares(situation).map((share) => system.map((patients) => share * patients));
}
