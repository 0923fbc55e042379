import { at, type Series, times } from "./series.ts";

/**
 * Ridge regression of several responses on the same rows, by Gauss-Jordan elimination of the normal equations, which
 * the penalty keeps well conditioned. Each row holds its `inputs` predictors and then its responses.
 */
export function ridgeCoefficients(
  rows: readonly Series[],
  inputs: number,
  responses: number,
  penalty: number,
): number[][] {
  const width = inputs + responses;
  const equations = times(inputs, (i) => Float64Array.from({ length: width }, (_, j) => (i === j ? penalty : 0)));
  const addScaled = (to: Float64Array, from: ArrayLike<number>, factor: number): void => {
    for (let j = 0; j < width; j++) to[j] = (to[j] ?? 0) + factor * (from[j] ?? 0);
  };
  for (const [i, equation] of equations.entries()) {
    for (const row of rows) addScaled(equation, row, row[i] ?? 0);
  }
  for (const [i, pivot] of equations.entries()) {
    for (const other of equations) if (other !== pivot) addScaled(other, pivot, -at(other, i) / at(pivot, i));
  }
  return times(responses, (r) => equations.map((equation, i) => at(equation, inputs + r) / at(equation, i)));
}
