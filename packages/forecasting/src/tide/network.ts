// TiDE (Das and others, 2023).
// jax-js frees an array when it is used, so every use but the last takes `.ref`.
import { nn, numpy as np, random } from "@jax-js/jax";
import { QUANTILE_LEVELS } from "@surgeplan/domain";
import { probit } from "simple-statistics";
import { ATTRIBUTES, type Batch, LOOKBACK_DAYS, type Shape } from "./windows.ts";

const WIDTH = { projectionHidden: 8, projected: 3, hidden: 48, decoded: 4, temporalHidden: 16 };
const DROPOUT = 0.3;
/** A new network forecasts no change, with about this error on the scale of logarithms. */
const STARTING_ERROR = 0.3;

type Dense = { weights: np.Array; bias: np.Array };
type Block = { hidden: Dense; output: Dense; skip: np.Array };
export type Network = Record<"projection" | "encoder" | "decoder" | "temporal", Block> & { residual: np.Array };
export type Inputs = Record<"past" | "features" | "attribute", np.Array>;

export function newNetwork({ horizon, features }: Shape, normal: () => number): Network {
  const matrix = (rows: number, columns: number, gain: number): np.Array =>
    np.array(
      Float32Array.from({ length: rows * columns }, () => (gain * normal()) / Math.sqrt(rows)),
      { shape: [rows, columns] },
    );
  const block = (inputs: number, hidden: number, outputs: number, gain = 1, bias = np.zeros([outputs])): Block => ({
    hidden: { weights: matrix(inputs, hidden, 1), bias: np.zeros([hidden]) },
    output: { weights: matrix(hidden, outputs, gain), bias },
    skip: matrix(inputs, outputs, gain),
  });
  const encoded = LOOKBACK_DAYS + ATTRIBUTES + (LOOKBACK_DAYS + horizon) * WIDTH.projected;
  const startingBand = np.array(QUANTILE_LEVELS.map((level) => STARTING_ERROR * probit(level)));
  return {
    projection: block(features, WIDTH.projectionHidden, WIDTH.projected, 0.5),
    encoder: block(encoded, WIDTH.hidden, WIDTH.hidden, 0.5),
    decoder: block(WIDTH.hidden, WIDTH.hidden, horizon * WIDTH.decoded, 0.3),
    temporal: block(
      WIDTH.decoded + WIDTH.projected + ATTRIBUTES,
      WIDTH.temporalHidden,
      QUANTILE_LEVELS.length,
      0.02,
      startingBand,
    ),
    residual: matrix(LOOKBACK_DAYS, horizon, 0),
  };
}

export function inputsOf({ size, past, features, attribute }: Batch, shape: Shape): Inputs {
  return {
    past: np.array(past, { shape: [size, LOOKBACK_DAYS] }),
    features: np.array(features, { shape: [size * (LOOKBACK_DAYS + shape.horizon), shape.features] }),
    attribute: np.array(attribute, { shape: [size, ATTRIBUTES] }),
  };
}

function dense({ weights, bias }: Dense, x: np.Array): np.Array {
  return np.dot(x, weights).add(bias);
}

function dropout(x: np.Array, key: np.Array | undefined): np.Array {
  return key ? x.mul(random.bernoulli(key, 1 - DROPOUT, x.shape).astype(np.float32)).mul(1 / (1 - DROPOUT)) : x;
}

function residualBlock({ hidden, output, skip }: Block, x: np.Array, key?: np.Array): np.Array {
  return dropout(dense(output, nn.relu(dense(hidden, x.ref))), key).add(np.dot(x, skip));
}

/** Quantiles, as [window, day ahead, level]. With a `key`, dropout is on. */
export function predict(
  network: Network,
  { past, features, attribute }: Inputs,
  { horizon }: Shape,
  key?: np.Array,
): np.Array {
  const size = past.shape[0] ?? 0;
  const [encoderKey, decoderKey] = key ? [...random.split(key, 2)] : [];
  const projected = residualBlock(network.projection, features).reshape([
    size,
    LOOKBACK_DAYS + horizon,
    WIDTH.projected,
  ]);
  const flat = np.concatenate([past.ref, attribute.ref, projected.ref.reshape([size, -1])], 1);
  // Only the wide encoding is normalised: over a narrow output, layer norm would erase the signal.
  const encoded = nn.standardize(residualBlock(network.encoder, flat, encoderKey), -1);
  const decoded = residualBlock(network.decoder, encoded, decoderKey).reshape([size, horizon, WIDTH.decoded]);
  const ahead = projected.slice([], [LOOKBACK_DAYS, LOOKBACK_DAYS + horizon]);
  const daily = np.concatenate(
    [decoded, ahead, np.broadcastTo(attribute.reshape([size, 1, ATTRIBUTES]), [size, horizon, ATTRIBUTES])],
    2,
  );
  const quantiles = residualBlock(network.temporal, daily.reshape([size * horizon, -1])).reshape([size, horizon, -1]);
  return quantiles.add(np.dot(past, network.residual).reshape([size, horizon, 1]));
}
