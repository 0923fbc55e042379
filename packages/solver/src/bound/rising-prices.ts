import { Slopes } from "./slopes.ts";

/** Prices that climb a noisy gradient, each at a pace set by its own size. */
export class RisingPrices {
  readonly values: Float64Array;
  private readonly slopes: Slopes;
  private readonly scale: number;

  constructor(count: number, scale: number, start: number) {
    this.values = new Float64Array(count).fill(start);
    this.slopes = new Slopes(count);
    this.scale = scale;
  }

  climb(i: number, slope: number, pace: number, ceiling: number): void {
    const step = pace * (this.scale + this.values[i]!) * this.slopes.step(i, slope);
    this.values[i] = Math.max(0, Math.min(ceiling, this.values[i]! + step));
  }
}
