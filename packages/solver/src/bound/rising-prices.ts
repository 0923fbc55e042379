const SLOPE_MEMORY = 0.2;
const SPREAD_MEMORY = 0.02;

/** Prices that climb a noisy gradient, each at a pace set by its own size and recent slopes (as in Adam). */
export class RisingPrices {
  readonly values: Float64Array;
  private readonly slope: Float64Array;
  private readonly spread: Float64Array;
  private readonly scale: number;

  constructor(count: number, scale: number, start: number) {
    this.values = new Float64Array(count).fill(start);
    this.slope = new Float64Array(count);
    this.spread = new Float64Array(count);
    this.scale = scale;
  }

  climb(i: number, slope: number, pace: number, ceiling: number): void {
    this.slope[i]! += SLOPE_MEMORY * (slope - this.slope[i]!);
    this.spread[i]! += SPREAD_MEMORY * (slope * slope - this.spread[i]!);
    const step = (pace * (this.scale + this.values[i]!) * this.slope[i]!) / Math.sqrt(this.spread[i]! + 1e-9);
    this.values[i] = Math.max(0, Math.min(ceiling, this.values[i]! + step));
  }
}
