import type { Hospital } from "@surgeplan/domain";
import { type ErrorSet, largestError } from "./largest-error.ts";

/** How far each day's worst case lies from the forecast. */
export interface Margin {
  extraCensus: number[];
  fewerArrivals: number[];
}

/** One for each hospital, in order; undefined where demand is taken as certain. */
export type Margins = (Margin | undefined)[];

/** Equations 7 and 8. The forecast is in the set, so a worst case never needs errors of both signs. */
export function marginOf({ uncertainty, census, arrivals, stay }: Hospital): Margin | undefined {
  if (!uncertainty) return undefined;
  const { lower, upper, totalError, rampFactor, rampFloor } = uncertainty;
  const nominal = census ?? arrivals ?? [];
  const widest = Math.max(...upper);
  const errors = (sign: 1 | -1, limit: number[]): ErrorSet => {
    const room = (direction: number): number[] =>
      nominal.map((value, t) => {
        const change = value - (nominal[t - 1] ?? value);
        return rampFactor === undefined ? widest : rampFactor * Math.abs(change) + rampFloor - direction * change;
      });
    return {
      most: nominal.map((value, t) => Math.max(0, sign * (limit[t]! - value))),
      total: totalError === undefined ? Infinity : totalError * nominal.reduce((sum, value) => sum + value, 0),
      rise: room(sign),
      fall: room(-sign),
    };
  };
  const eachDay = (set: ErrorSet, lasting: number[]): number[] =>
    nominal.map((_, day) =>
      largestError(
        set,
        nominal.map((_, t) => (t > day ? 0 : (lasting[day - t] ?? 0))),
      ),
    );
  return {
    extraCensus: eachDay(errors(1, upper), stay ?? [1]),
    fewerArrivals: census ? nominal.map(() => 0) : eachDay(errors(-1, lower), [1]),
  };
}
