import { at, type Series, times } from "./series.ts";

/** For each predictor, its sums of products with every predictor and then with every response. */
export type NormalEquations = number[][];

function addScaled(to: number[], from: Series, factor: number): void {
  for (let j = 0; j < to.length; j++) to[j] = (to[j] ?? 0) + factor * (from[j] ?? 0);
}

export function noEquations(predictors: number, responses: number): NormalEquations {
  return times(predictors, () => times(predictors + responses, () => 0));
}

/** `row` holds an observation's predictors and then its responses. */
export function addRow(equations: NormalEquations, row: Series, weight: number): void {
  for (const [i, equation] of equations.entries()) addScaled(equation, row, weight * at(row, i));
}

export function addEquations(equations: NormalEquations, others: NormalEquations): void {
  for (const [i, equation] of equations.entries()) addScaled(equation, others[i] ?? [], 1);
}

/**
 * Each response's coefficients by ridge regression, shrunk towards its own in `prior`. The penalty keeps the equations
 * well conditioned, so Gauss-Jordan elimination needs no pivoting.
 */
export function ridgeCoefficients(observed: NormalEquations, penalty: number, prior: readonly Series[]): number[][] {
  const predictors = observed.length;
  const equations = observed.map((sums, i) => {
    const pull = [...times(predictors, (j) => Number(i === j)), ...prior.map((slopes) => at(slopes, i))];
    return sums.map((sum, j) => sum + penalty * at(pull, j));
  });
  for (const [i, pivot] of equations.entries()) {
    for (const other of equations) if (other !== pivot) addScaled(other, pivot, -at(other, i) / at(pivot, i));
  }
  return prior.map((_, r) => equations.map((equation, i) => at(equation, predictors + r) / at(equation, i)));
}
