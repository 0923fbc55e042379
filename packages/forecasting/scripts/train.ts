// jax-js frees an array when it is used, so every use but the last takes `.ref`.
import { defaultDevice, grad, init, jit, nn, numpy as np, tree } from "@jax-js/jax";
import { randomNormal } from "d3-random";
import { probit } from "simple-statistics";
import { FEATURES, type FittedNetwork, KNOTS, type Layer, OUTPUTS } from "../src/learned/fit-schema.ts";
import { heavyTailed } from "../src/learned/learned-model.ts";
import { seededRandom } from "../src/math/random.ts";
import { at, isKnown, rounded, total } from "../src/math/series.ts";
import { TARGETS } from "../src/models/model.ts";
import { type Descent, descend, rateAt, startDescent } from "../src/neural/adam.ts";
import type { Example } from "./examples.ts";

/** Shallow, briefly trained, strongly decayed and fed noisy features: the data holds only some dozens of waves. */
export const TRAINING = {
  /** Of each half of the hidden layer. */
  width: 64,
  steps: 3500,
  batch: 256,
  rate: 0.004,
  weightDecay: 0.7,
  inputNoise: 0.25,
};
const LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95];
const FORECASTS = OUTPUTS / 3;
/** The census of the first four days decides the advice. The first week's admissions have many knots, and need less each. */
const IMPORTANCE = TARGETS.flatMap((target) =>
  KNOTS.map((ahead) => (target === "census" ? (ahead <= 4 ? 3 : 1) : ahead < 7 ? 0.4 : 1)),
);

type Dense = Record<keyof Layer, np.Array>;
type Network = Record<keyof FittedNetwork, Dense>;
type Batch = Record<"features" | "changes" | "weights", np.Array>;

export interface Pool {
  examples: readonly Example[];
  share: number;
}

function newNetwork(normal: () => number): Network {
  const { width } = TRAINING;
  const layer = (inputs: number, outputs: number, gain: number): Dense => {
    const weights = Float32Array.from({ length: inputs * outputs }, () => (gain * normal()) / Math.sqrt(inputs));
    return { weights: np.array(weights, { shape: [inputs, outputs] }), bias: np.zeros([outputs]) };
  };
  return {
    bounded: layer(FEATURES, width, 0.7),
    unbounded: layer(FEATURES, width, 0.7),
    output: layer(2 * width, OUTPUTS, 0.1),
  };
}

function pinballLoss(network: Network, { features, changes, weights }: Batch): np.Array {
  const through = ({ weights, bias }: Dense, x: np.Array): np.Array => np.dot(x, weights).add(bias);
  const halves = [np.tanh(through(network.bounded, features.ref)), nn.silu(through(network.unbounded, features))];
  const outputs = through(network.output, np.concatenate(halves, 1));
  const part = (index: number): np.Array => outputs.ref.slice([], [index * FORECASTS, (index + 1) * FORECASTS]);
  const residual = changes.sub(part(0));
  const spreads = { below: np.exp(part(1)), above: np.exp(part(2)) };
  const losses = LEVELS.map((level) => {
    const deviation = heavyTailed(probit(level));
    const error = residual.ref.sub((deviation < 0 ? spreads.below : spreads.above).ref.mul(deviation));
    return error.ref.mul(level).add(nn.relu(error.neg()));
  });
  tree.dispose([outputs, residual, spreads]);
  return losses
    .reduce((sum, loss) => sum.add(loss))
    .mul(weights)
    .mean();
}

/** Draws a pool by its share, and an example within it by its stake. */
function samplerOf(pools: readonly Pool[], random: () => number): () => Example | undefined {
  const examples = pools.flatMap((pool) => pool.examples);
  let sum = 0;
  const cumulative = pools.flatMap((pool) => {
    const stakes = pool.examples.map(({ stake }) => stake);
    const scale = pool.share / total(stakes);
    return stakes.map((stake) => {
      sum += stake * scale;
      return sum;
    });
  });
  return () => {
    const drawn = random() * sum;
    let low = 0;
    for (let high = examples.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (at(cumulative, middle) < drawn) low = middle + 1;
      else high = middle;
    }
    return examples[low];
  };
}

function batchOf(draw: () => Example | undefined, random: () => number): Batch {
  const size = TRAINING.batch;
  const features = new Float32Array(size * FEATURES);
  const changes = new Float32Array(size * FORECASTS);
  for (let row = 0; row < size; row++) {
    const example = draw();
    features.set(example?.features ?? [], row * FEATURES);
    changes.set(example?.changes ?? [], row * FORECASTS);
  }
  const rows = (values: Float32Array<ArrayBuffer>): np.Array =>
    np.array(values, { shape: [size, values.length / size] });
  return {
    features: rows(features.map((feature) => feature + TRAINING.inputNoise * Math.sqrt(12) * (random() - 0.5))),
    changes: rows(changes.map((change) => change || 0)),
    weights: rows(changes.map((change, i) => (isKnown(change) ? at(IMPORTANCE, i % FORECASTS) : 0))),
  };
}

export async function trainNetwork(pools: readonly Pool[], seed: number): Promise<FittedNetwork> {
  await init("wasm");
  defaultDevice("wasm");
  const random = seededRandom(seed);
  const draw = samplerOf(pools, random);
  const advance = jit((state: Descent<Network>, batch: Batch, rate: np.Array): Descent<Network> => {
    const gradient = grad((network: Network) => pinballLoss(network, batch))(tree.ref(state.network));
    return descend(state, gradient, rate, TRAINING.weightDecay);
  });
  let state = startDescent(newNetwork(randomNormal.source(random)()));
  for (let step = 0; step < TRAINING.steps; step++) {
    state = advance(state, batchOf(draw, random), np.array(rateAt(step, TRAINING.steps, TRAINING.rate)));
    // jax-js queues work until a result is read.
    state.network.output.bias.ref.dataSync();
  }
  advance.dispose();
  const numbers = (array: np.Array): number[] => Array.from(array.dataSync(), (value) => rounded(value));
  const saved = ({ weights, bias }: Dense): Layer => ({ weights: numbers(weights), bias: numbers(bias) });
  const { bounded, unbounded, output } = state.network;
  return { bounded: saved(bounded), unbounded: saved(unbounded), output: saved(output) };
}
