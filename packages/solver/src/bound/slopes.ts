const SLOPE_MEMORY = 0.2;
const SPREAD_MEMORY = 0.02;

/** Smooths a noisy gradient, and measures each part of it against its own recent size (as in Adam). */
export class Slopes {
  private readonly mean: Float64Array;
  private readonly spread: Float64Array;

  constructor(count: number) {
    this.mean = new Float64Array(count);
    this.spread = new Float64Array(count);
  }

  /** Takes in the latest slope, and returns a step of about 1 or less. */
  step(i: number, slope: number): number {
    this.mean[i]! += SLOPE_MEMORY * (slope - this.mean[i]!);
    this.spread[i]! += SPREAD_MEMORY * (slope * slope - this.spread[i]!);
    return this.mean[i]! / Math.sqrt(this.spread[i]! + 1e-9);
  }
}
