import { at, times, total } from "@surgeplan/forecasting/math";
import { probit } from "simple-statistics";
import type { Demand } from "../demand.ts";
import { errorLeft } from "./errors.ts";

/** An odd number, so that one is the middle. */
const FUTURES = 7;

/** Equally likely standard normal scores, stretched to keep the variance. */
function evenScores(count: number): number[] {
  const scores = times(count, (slice) => probit((slice + 0.5) / count));
  const deviation = Math.sqrt(total(scores.map((score) => score ** 2)) / count);
  return scores.map((score) => score / deviation);
}

/**
 * Equally likely courses of the surge, lowest first. Each gives the census that will be expected for a day, on the last
 * morning on which beds can still be added for it.
 */
export function futuresOf({ middle, above, below }: Demand, leadDays: number): number[][] {
  return evenScores(FUTURES).map((score) => {
    const errors = score > 0 ? above : below;
    return middle.map((expected, day) => {
      const left = errorLeft({ middle, above: errors }, day, leadDays);
      const news = Math.sqrt(Math.max(0, at(errors, day) ** 2 - left ** 2));
      return Math.max(0, expected + score * news);
    });
  });
}
