import { at, clamp, type Series, total } from "../math/series.ts";
import { TREND } from "../tuning.ts";

/** Counts, and how busy each day usually is. */
export interface Counts {
  values: Series;
  weekday: (day: number) => number;
}

/** Sums `term` over the latest days, with weights that fall by a factor of e every `memory` days. `age` is 0 or less. */
export function exponentiallyWeightedSum(
  days: number,
  memory: number,
  term: (day: number, age: number) => number,
): number {
  const fade = Math.exp(-1 / memory);
  let sum = 0;
  for (let age = 0, weight = 1; age > -Math.min(days, TREND.days); age--, weight *= fade) {
    sum += weight * term(days - 1 + age, age);
  }
  return sum;
}

/** Growth per day by a Poisson regression on the latest days. `ridgePenalty` pulls it towards 0 when counts are small. */
function growthRate({ values, weekday }: Counts, memory: number, ridgePenalty: number): number {
  const patients = exponentiallyWeightedSum(values.length, memory, (day) => at(values, day));
  const ages = exponentiallyWeightedSum(values.length, memory, (day, age) => age * at(values, day));
  let growth = 0;
  for (let round = 0; round < 4; round++) {
    const moment = (power: number): number =>
      exponentiallyWeightedSum(
        values.length,
        memory,
        (day, age) => age ** power * weekday(day) * Math.exp(growth * age),
      );
    const mass = moment(0);
    const meanAge = moment(1) / mass;
    const step =
      (ages - patients * meanAge - ridgePenalty * growth) /
      (patients * (moment(2) / mass - meanAge ** 2) + ridgePenalty);
    growth = clamp(growth + step, -TREND.fastestGrowth, TREND.fastestGrowth);
  }
  return growth;
}

/** The count that an average weekday would have had on the last day, given the growth that led up to it. */
export function currentLevel({ values, weekday }: Counts, memory: number, growth: number): number {
  return (
    exponentiallyWeightedSum(values.length, memory, (day) => at(values, day)) /
    exponentiallyWeightedSum(values.length, memory, (day, age) => weekday(day) * Math.exp(growth * age))
  );
}

export function systemGrowth(admissions: Counts, census: Counts): number {
  const recent = growthRate(admissions, TREND.admissions.memory, TREND.admissions.ridgePenalty);
  const lasting = growthRate(admissions, TREND.lasting.memory, TREND.lasting.ridgePenalty);
  const inBeds = total(census.values) > 0 ? growthRate(census, TREND.census.memory, TREND.census.ridgePenalty) : recent;
  return TREND.admissions.weight * recent + TREND.census.weight * inBeds + TREND.lasting.weight * lasting;
}
