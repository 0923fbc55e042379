import { randomNormal } from "d3-random";
import { times } from "../math/series.ts";

export type Random = () => number;

export function logUniform(random: Random, least: number, most: number): number {
  return least * (most / least) ** random();
}

/** A smooth random path of this standard deviation, which forgets where it was over about `memory` days. */
export function wandering(random: Random, days: number, deviation: number, memory: number): number[] {
  const normal = randomNormal.source(random)();
  const kept = Math.exp(-1 / memory);
  let value = deviation * normal();
  return times(days, () => {
    value = kept * value + deviation * Math.sqrt(1 - kept ** 2) * normal();
    return value;
  });
}
