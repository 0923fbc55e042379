import { errorFunction, gammaln } from "simple-statistics";

/** The chance that a gamma variable of this shape and scale 1 is at most `x`, by its power series. */
export function gammaCdf(shape: number): (x: number) => number {
  const logGamma = gammaln(shape);
  const certainFrom = shape + 12 * Math.sqrt(shape) + 25;
  return (x) => {
    if (x <= 0) return 0;
    if (x > certainFrom) return 1;
    let term = 1 / shape;
    let sum = term;
    for (let n = 1; term > sum * 1e-10; n++) {
      term *= x / (shape + n);
      sum += term;
    }
    return Math.min(1, sum * Math.exp(shape * Math.log(x) - x - logGamma));
  };
}

/** simple-statistics reads its own from a table of two decimals, which is too coarse to optimise over. */
export function normalCdf(z: number): number {
  return (1 + errorFunction(z / Math.SQRT2)) / 2;
}
