// The innermost loops. They take typed arrays only, which makes them several times faster.

export function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < one.length; i++) sum += (one[i] ?? 0) * (other[i] ?? 0);
  return sum;
}

/** The dot product of `weights` with each run of as many `values`. */
export function slidingDots(weights: Float64Array, values: Float64Array): Float64Array {
  const sums = new Float64Array(values.length - weights.length + 1);
  // Three runs at a time share their reads. A typed array drops what is written past its end.
  for (let first = 0; first < sums.length; first += 3) {
    let [a, b, c] = [0, 0, 0];
    let [x, y] = [values[first] ?? 0, values[first + 1] ?? 0];
    for (let i = 0; i < weights.length; i++) {
      const weight = weights[i] ?? 0;
      const z = values[first + i + 2] ?? 0;
      a += weight * x;
      b += weight * y;
      c += weight * z;
      x = y;
      y = z;
    }
    sums[first] = a;
    sums[first + 1] = b;
    sums[first + 2] = c;
  }
  return sums;
}
