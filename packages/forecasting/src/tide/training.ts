import { defaultDevice, grad, init, jit, nn, numpy as np, random, tree } from "@jax-js/jax";
import { QUANTILE_LEVELS } from "@surgeplan/domain";
import { randomNormal } from "d3-random";
import { seededRandom } from "../math/random.ts";
import { type Descent, descend, rateAt, startDescent } from "../neural/adam.ts";
import { checkpoint, type RunOptions } from "../progress.ts";
import { TIDE } from "../tuning.ts";
import { type Inputs, inputsOf, type Network, newNetwork, predict } from "./network.ts";
import type { Batch, Shape } from "./windows.ts";

const STEPS_BETWEEN_CHECKPOINTS = 10;

/** Quantiles for each window, day ahead and level, flat in that order. */
export type Predictor = (batch: Batch) => ArrayLike<number>;

type Examples = Inputs & Record<"future" | "mask", np.Array>;
type State = Descent<Network>;

function pinballLoss(network: Network, { future, mask, ...inputs }: Examples, shape: Shape, key: np.Array): np.Array {
  const error = future.sub(predict(network, inputs, shape, key));
  return error.ref
    .mul(np.array([...QUANTILE_LEVELS]))
    .add(nn.relu(error.neg()))
    .mul(mask)
    .mean();
}

/** Holds the weights outside WebAssembly memory, so that a predictor needs no disposing. */
function predictorOf(network: Network, shape: Shape): Predictor {
  const saved = tree.map((array: np.Array) => {
    const dimensions = array.shape;
    const values = Float32Array.from(array.dataSync());
    return () => np.array(values, { shape: dimensions });
  }, network);
  return (batch) =>
    predict(
      tree.map((load: () => np.Array) => load(), saved),
      inputsOf(batch, shape),
      shape,
    ).dataSync();
}

/** Trains one network for each source of batches. They share a shape, so the training step is compiled once. */
export async function train(
  sources: ((random: () => number) => Batch)[],
  { shape, steps, seed }: { shape: Shape; steps: number; seed: number },
  options: RunOptions,
): Promise<Predictor[]> {
  await init("wasm");
  defaultDevice("wasm");
  const advance = jit((state: State, examples: Examples, key: np.Array, rate: np.Array): State => {
    const gradient = grad((network: Network) => pinballLoss(network, examples, shape, key))(tree.ref(state.network));
    return descend(state, gradient, rate, TIDE.weightDecay);
  });
  const predictors: Predictor[] = [];
  let state: State | undefined;
  try {
    for (const nextBatch of sources) {
      const uniform = seededRandom(seed);
      const network = newNetwork(shape, randomNormal.source(uniform)());
      state = startDescent(network);
      for (let step = 0; step < steps; step++) {
        if (step % STEPS_BETWEEN_CHECKPOINTS === 0) {
          await checkpoint(options, (predictors.length + step / steps) / sources.length, "Training TiDE");
        }
        const batch = nextBatch(uniform);
        const daily = (values: Batch["mask"]): np.Array => np.array(values, { shape: [batch.size, shape.horizon, 1] });
        const examples = { ...inputsOf(batch, shape), future: daily(batch.future), mask: daily(batch.mask) };
        state = advance(
          state,
          examples,
          random.key(Math.floor(uniform() * 2 ** 31)),
          np.array(rateAt(step, steps, TIDE.learningRate)),
        );
        // jax-js queues work until a result is read, and each step on an ever longer queue is slower than the last.
        state.network.temporal.output.bias.ref.dataSync();
      }
      predictors.push(predictorOf(tree.ref(state.network), shape));
      tree.dispose(state);
      state = undefined;
    }
  } finally {
    tree.dispose(state);
    advance.dispose();
  }
  return predictors;
}
