import { SmoothedSubgradient } from "./subgradient.ts";

/** Lagrange multipliers, raised by projected subgradient ascent with steps in proportion to their own sizes. */
export class Multipliers {
  readonly values: Float64Array;
  private readonly subgradient: SmoothedSubgradient;
  private readonly scale: number;

  constructor(count: number, scale: number, start: number) {
    this.values = new Float64Array(count).fill(start);
    this.subgradient = new SmoothedSubgradient(count);
    this.scale = scale;
  }

  ascend(i: number, violation: number, stepSize: number, ceiling: number): void {
    const step = stepSize * (this.scale + this.values[i]!) * this.subgradient.step(i, violation);
    this.values[i] = Math.max(0, Math.min(ceiling, this.values[i]! + step));
  }
}
