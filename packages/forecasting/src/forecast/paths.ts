import { BadInput, type ForecastTarget, type QuantileForecast } from "@surgeplan/domain";
import { randomNormal } from "d3-random";
import { quantileFunction } from "../math/quantiles.ts";
import { seededRandom } from "../math/random.ts";
import { at, clamp, type Series, times } from "../math/series.ts";
import { USUAL_STAY } from "../stay/curve.ts";
import { PATHS } from "../tuning.ts";

/** A random walk, scaled so that each day is standard normal: near days are alike, and far days less so. */
export function wanderingScores(days: number, normal: () => number): number[] {
  let position = 0;
  return times(days, (day) => {
    position += normal();
    return position / Math.sqrt(day + 1);
  });
}

/** Draws one hospital's path, given the scores that all hospitals share in it. `quantiles` take a normal score. */
export function pathSampler(
  quantiles: readonly ((score: number) => number)[],
  target: ForecastTarget,
): (shared: Series, normal: () => number) => number[] {
  const days = quantiles.map((quantile, ahead) => {
    const variance = ((quantile(1) - quantile(-1)) / 2) ** 2;
    const byChance = PATHS.dispersion * Math.max(1, quantile(0));
    // Tomorrow's census is mostly today's patients, so its chance builds up as they are replaced.
    const replaced = target === "census" ? 1 - Math.exp((-2 * (ahead + 1)) / USUAL_STAY.meanDays) : 1;
    const chance = clamp((byChance * replaced) / variance, 0, PATHS.mostChance);
    return { quantile, chance };
  });
  return (shared, normal) => {
    const own = wanderingScores(days.length, normal);
    return days.map(({ quantile, chance }, day) => {
      const common = (1 - chance) * PATHS.sharedTrend;
      // A day's chance arrivals are new each day, but the patients among them stay in the census.
      const fresh = target === "admissions" ? chance : 0;
      const score =
        Math.sqrt(common) * at(shared, day) +
        Math.sqrt(1 - common - fresh) * at(own, day) +
        Math.sqrt(fresh) * normal();
      return quantile(clamp(score, -PATHS.mostScore, PATHS.mostScore));
    });
  };
}

/**
 * Futures of the whole system, by a Gaussian copula that keeps each day's quantiles. For each hospital it gives `count`
 * paths over the forecast's days, and the paths of one index belong together. A day's variance is split into chance,
 * which is the hospital's own, and error in the trend, which lasts and is largely shared.
 */
export function samplePaths(
  forecast: QuantileForecast,
  target: ForecastTarget,
  { count, seed }: { count: number; seed: number },
): Map<string, number[][]> {
  const all = forecast.series.filter((series) => series.target === target);
  if (all.length === 0) throw new BadInput(`The forecast has no ${target} to draw paths from.`);
  const normal = randomNormal.source(seededRandom(seed))();
  const days = Math.max(...all.map(({ dates }) => dates.length));
  const shared = times(count, () => wanderingScores(days, normal));
  return new Map(
    all.map(({ hospital, levels, values }) => {
      const quantiles = values.map((day) => quantileFunction(levels, day));
      const draw = pathSampler(quantiles, target);
      return [hospital, shared.map((scores) => draw(scores, normal))];
    }),
  );
}
