import { z } from "zod";

/** The days ahead that the network forecasts. Days between them are interpolated. */
export const KNOTS = [1, 2, 3, 4, 5, 6, 7, 14, 21, 28];
export const FEATURES = 170;
/** For each of the two targets at each knot: the median, then the logarithms of the spreads below and above it. */
export const OUTPUTS = 3 * 2 * KNOTS.length;

/** `weights` has a row for each input, and in it an entry for each output. */
const layerSchema = z.object({ weights: z.array(z.number()), bias: z.array(z.number()) });
export type Layer = z.output<typeof layerSchema>;

function takes(inputs: number, { weights, bias }: Layer): boolean {
  return weights.length === inputs * bias.length;
}

/** One hidden layer in two halves. Units that level off suit the medians, and units that keep growing suit the spreads. */
const networkSchema = z
  .object({ bounded: layerSchema, unbounded: layerSchema, output: layerSchema })
  .refine(
    ({ bounded, unbounded, output }) =>
      takes(FEATURES, bounded) &&
      takes(FEATURES, unbounded) &&
      takes(bounded.bias.length + unbounded.bias.length, output) &&
      output.bias.length === OUTPUTS,
    "the network was fitted for other features or outputs; fit it again",
  );
export type FittedNetwork = z.output<typeof networkSchema>;

/** Everything that the combined model has learned from other health systems. scripts/fit.ts writes it. */
export const fitSchema = z.object({
  /** The data that it has seen. */
  sources: z.array(z.string()),
  /** The logarithm of general wards' census over its usual level, on each day around Christmas. */
  christmasDip: z.array(z.number()),
  network: networkSchema,
});
export type Fit = z.output<typeof fitSchema>;
