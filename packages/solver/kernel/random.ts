// A 64-bit linear congruential generator, with Knuth's constants. Only its high bits are used, which are the good ones.

let state: u64 = 0;

export function seedWith(seed: u32): void {
  state = seed;
  next();
}

function next(): u32 {
  // biome-ignore lint/correctness/noPrecisionLoss: these are 64-bit integers here
  state = state * 6364136223846793005 + 1442695040888963407;
  return u32(state >> 32);
}

/** From 0 up to, but never, 1. */
export function fraction(): f64 {
  return f64(next()) / 4294967296.0;
}

export function below(count: i32): i32 {
  return i32((u64(next()) * u64(count)) >> 32);
}

export function chance(probability: f64): bool {
  return fraction() < probability;
}

export function coinToss(): bool {
  return i32(next()) < 0;
}

export function pick(choices: i32[]): i32 {
  return choices[below(choices.length)];
}

/** 1 half of the time, 2 a quarter of the time, and so on. */
export function smallCount(): i32 {
  return 1 + clz(next());
}

const QUANTILES = 4096;
/** Outside the heap, which is often reset. */
const EXPONENTIALS = memory.data(4 * QUANTILES);
for (let i = 0; i < QUANTILES; i++) store<f32>(EXPONENTIALS + 4 * i, f32(-Math.log((f64(i) + 0.5) / QUANTILES)));

/** With a mean of 1. It comes from a table, since a logarithm takes as long as a move. */
export function exponential(): f64 {
  return load<f32>(EXPONENTIALS + 4 * below(QUANTILES));
}
