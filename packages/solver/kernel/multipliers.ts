import { MEAN_MEMORY, SPREAD_MEMORY } from "../src/bound/smoothing";
import { Floats } from "./instance";

/**
 * Lagrange multipliers, raised by projected subgradient ascent with steps in proportion to their own sizes.
 * Each part of the subgradient is smoothed, and measured against its own recent size (as in Adam).
 */
export class Multipliers {
  readonly values: Floats;
  private readonly mean: Floats;
  private readonly spread: Floats;

  constructor(
    count: i32,
    private readonly scale: f64,
    start: f64,
  ) {
    this.values = new StaticArray<f64>(count).fill(start);
    this.mean = new StaticArray<f64>(count);
    this.spread = new StaticArray<f64>(count);
  }

  ascend(i: i32, violation: f64, stepSize: f64, ceiling: f64): void {
    this.mean[i] += MEAN_MEMORY * (violation - this.mean[i]);
    this.spread[i] += SPREAD_MEMORY * (violation * violation - this.spread[i]);
    const step = (stepSize * (this.scale + this.values[i]) * this.mean[i]) / Math.sqrt(this.spread[i] + 1e-9);
    this.values[i] = max(0, min(ceiling, this.values[i] + step));
  }
}
