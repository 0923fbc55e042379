import { MEAN_MEMORY, SPREAD_MEMORY } from "./smoothing.ts";

/** Smooths a subgradient, and measures each part of it against its own recent size (as in Adam). */
export class SmoothedSubgradient {
  private readonly mean: Float64Array;
  private readonly spread: Float64Array;

  constructor(count: number) {
    this.mean = new Float64Array(count);
    this.spread = new Float64Array(count);
  }

  /** Takes in the latest value of one component, and returns a step of about 1 or less. */
  step(i: number, value: number): number {
    this.mean[i]! += MEAN_MEMORY * (value - this.mean[i]!);
    this.spread[i]! += SPREAD_MEMORY * (value * value - this.spread[i]!);
    return this.mean[i]! / Math.sqrt(this.spread[i]! + 1e-9);
  }
}
