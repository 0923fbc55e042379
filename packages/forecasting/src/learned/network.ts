import { dot } from "../math/kernels.ts";
import { at, type Series, times } from "../math/series.ts";
import type { FittedNetwork, Layer } from "./fit-schema.ts";

/** From features to outputs. */
export type Network = (features: Series) => number[];

function denseLayer({ weights, bias }: Layer): (inputs: Float64Array) => number[] {
  const width = bias.length;
  const units = times(width, (unit) =>
    new Float64Array(weights.length / width).map((_, i) => at(weights, i * width + unit)),
  );
  return (inputs) => units.map((unit, u) => at(bias, u) + dot(unit, inputs));
}

function silu(value: number): number {
  return value / (1 + Math.exp(-value));
}

export function networkOf(fitted: FittedNetwork): Network {
  const bounded = denseLayer(fitted.bounded);
  const unbounded = denseLayer(fitted.unbounded);
  const output = denseLayer(fitted.output);
  return (features) => {
    const inputs = new Float64Array(features);
    return output(new Float64Array(bounded(inputs).map(Math.tanh).concat(unbounded(inputs).map(silu))));
  };
}
